// An order to a carrier is one more kind of thing that has left the office. SQLite cannot alter a CHECK in place.
export const issuedOrders = `
  ALTER TABLE issued RENAME TO issued_before;
  CREATE TABLE issued (
    id INTEGER PRIMARY KEY,
    date TEXT NOT NULL,
    kind TEXT NOT NULL CHECK (kind IN ('sheet', 'sheetTold', 'times', 'told', 'lost', 'order')),
    key TEXT NOT NULL,
    patient_number TEXT,
    version INTEGER NOT NULL,
    content TEXT NOT NULL
  ) STRICT;
  INSERT INTO issued SELECT * FROM issued_before;
  DROP TABLE issued_before;
  CREATE INDEX issued_by_date ON issued (date);
  `;
