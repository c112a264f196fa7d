export const ledger = `
  UPDATE settings SET value = json_insert(value, '$.maxMoveMinutes', 60) WHERE key = 'terms';
  UPDATE plans SET setup = json_insert(setup, '$.maxMoveMinutes', 60);

  CREATE TABLE ledger (
    date TEXT PRIMARY KEY,
    is_published INTEGER NOT NULL,
    services TEXT NOT NULL
  ) STRICT;

  -- These can be corrected without a change to the plan.
  CREATE TRIGGER ledger_follows_corrections AFTER UPDATE ON prescriptions
  WHEN (old.patient_number, old.municipality, old.mapped_municipality)
    IS NOT (new.patient_number, new.municipality, new.mapped_municipality)
  BEGIN
    DELETE FROM ledger WHERE date = new.date;
  END;
  `;
