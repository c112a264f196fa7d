export const publishing = `
  UPDATE plans SET day = json_insert(day, '$.wishes', json('[]'));
  ALTER TABLE plans ADD revision TEXT NOT NULL DEFAULT '';
  ALTER TABLE plans ADD demand TEXT;
  ALTER TABLE plans ADD published_at TEXT;
  ALTER TABLE plans ADD log TEXT NOT NULL DEFAULT '{"rides":{},"actuals":{},"ready":[],"withdrawn":[]}';

  -- Whole earlier states of a day's plan, as deflated JSON. A state is null where the day had no plan.
  CREATE TABLE plan_steps (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    date TEXT NOT NULL,
    side TEXT NOT NULL CHECK (side IN ('undo', 'redo')),
    step TEXT NOT NULL,
    state BLOB NOT NULL
  ) STRICT;
  CREATE INDEX plan_steps_by_date ON plan_steps (date, side);

  CREATE TABLE wishes (
    kind TEXT NOT NULL CHECK (kind IN ('together', 'apart', 'vehicle')),
    patient TEXT NOT NULL,
    other TEXT NOT NULL,
    PRIMARY KEY (kind, patient, other)
  ) STRICT;

  -- What has left the office, on paper or by phone. No undo can call it back.
  CREATE TABLE issued (
    date TEXT NOT NULL,
    kind TEXT NOT NULL CHECK (kind IN ('sheet', 'times', 'told')),
    key TEXT NOT NULL,
    version INTEGER NOT NULL,
    content TEXT NOT NULL,
    PRIMARY KEY (date, kind, key)
  ) STRICT;
  `;
