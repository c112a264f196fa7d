export const auditAndRetention = `
  CREATE TABLE audit (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    at TEXT NOT NULL,
    account TEXT NOT NULL,
    person TEXT NOT NULL,
    action TEXT NOT NULL,
    "values" TEXT,
    date TEXT,
    patient_number TEXT,
    requisition TEXT,
    change TEXT,
    search_text TEXT NOT NULL
  ) STRICT;
  CREATE INDEX audit_by_time ON audit (at);
  CREATE INDEX audit_by_age ON audit (coalesce(date, at)) WHERE patient_number IS NOT NULL;
  CREATE INDEX audit_by_patient ON audit (patient_number) WHERE patient_number IS NOT NULL;

  -- All that is left of a day past the retention period. Unlike the ledger, it cannot be written again.
  CREATE TABLE archive (
    date TEXT PRIMARY KEY,
    is_published INTEGER NOT NULL,
    services TEXT NOT NULL
  ) STRICT;

  -- When a requisition that is still in use was first used, where that day has been anonymised.
  CREATE TABLE first_uses (
    requisition TEXT PRIMARY KEY,
    date TEXT NOT NULL
  ) STRICT;

  ALTER TABLE held_rows ADD held_on TEXT;
  UPDATE held_rows SET held_on = date('now', 'localtime');

  -- Searching reads only this index, which is a fraction of the table.
  ALTER TABLE prescriptions ADD search_text TEXT NOT NULL DEFAULT '';
  UPDATE prescriptions SET search_text = fold(requisition);
  CREATE INDEX prescriptions_in_brief ON prescriptions (date, cancelled, search_text, patient_number);
  `;
