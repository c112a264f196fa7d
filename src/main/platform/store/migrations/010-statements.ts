export const statements = `
  -- What carriers refused or missed. The rows that exist are of days without carriers.
  ALTER TABLE ledger ADD COLUMN failures TEXT;
  ALTER TABLE archive ADD COLUMN failures TEXT;

  CREATE TABLE statements (
    -- Never given twice, since another window may still show a statement that was deleted.
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    -- Its id in the setup, and no reference: a statement outlasts its carrier.
    carrier TEXT,
    name TEXT NOT NULL,
    month TEXT NOT NULL,
    file_name TEXT NOT NULL,
    saved_at TEXT NOT NULL,
    revision TEXT NOT NULL,
    unreadable TEXT NOT NULL
  ) STRICT;

  CREATE TABLE statement_lines (
    statement INTEGER NOT NULL REFERENCES statements ON DELETE CASCADE,
    id INTEGER NOT NULL,
    place TEXT NOT NULL,
    date TEXT NOT NULL,
    amount INTEGER NOT NULL,
    platform INTEGER,
    requisitions TEXT NOT NULL,
    service INTEGER,
    plate TEXT NOT NULL,
    start INTEGER,
    "end" INTEGER,
    fixed TEXT,
    UNIQUE (statement, id)
  ) STRICT;
  CREATE INDEX statement_lines_by_date ON statement_lines (date);

  CREATE TABLE statement_answers (
    statement INTEGER NOT NULL REFERENCES statements ON DELETE CASCADE,
    line INTEGER NOT NULL,
    subject TEXT NOT NULL,
    state TEXT NOT NULL,
    note TEXT NOT NULL,
    billed INTEGER,
    due INTEGER,
    PRIMARY KEY (statement, line, subject)
  ) STRICT;
  `;
