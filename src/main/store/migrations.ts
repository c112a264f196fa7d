/** Migration n takes a store from version n - 1 to n. A released one is never edited: add another. */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE settings (
    key TEXT PRIMARY KEY,
    value TEXT NOT NULL CHECK (json_valid(value))
  ) STRICT;

  CREATE TABLE sites (
    id TEXT PRIMARY KEY,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    municipality TEXT NOT NULL,
    lat REAL NOT NULL,
    lon REAL NOT NULL,
    usual_minutes INTEGER,
    treatment TEXT
  ) STRICT;

  CREATE TABLE bases (
    id TEXT PRIMARY KEY,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    lat REAL NOT NULL,
    lon REAL NOT NULL
  ) STRICT;

  CREATE TABLE vehicles (
    id TEXT PRIMARY KEY,
    position INTEGER NOT NULL,
    plate TEXT NOT NULL,
    class TEXT NOT NULL CHECK (class IN ('vdtd', 'ambulance')),
    base TEXT NOT NULL REFERENCES bases DEFERRABLE INITIALLY DEFERRED,
    shift TEXT NOT NULL,
    layouts TEXT NOT NULL,
    weekdays_off TEXT NOT NULL,
    dates_off TEXT NOT NULL,
    drivers TEXT NOT NULL,
    inem_certificate TEXT NOT NULL
  ) STRICT;

  -- import_id marks the rows that the last import wrote and that nobody has edited since.
  CREATE TABLE patients (
    patient_number TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    phone TEXT NOT NULL,
    address TEXT NOT NULL,
    postcode TEXT NOT NULL,
    locality TEXT NOT NULL,
    municipality TEXT NOT NULL,
    coordinates TEXT,
    corrections TEXT NOT NULL,
    as_of TEXT,
    import_id INTEGER,
    search_text TEXT NOT NULL
  ) STRICT;

  CREATE TABLE series (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    requisition TEXT NOT NULL,
    patient_number TEXT NOT NULL REFERENCES patients,
    transport TEXT NOT NULL,
    weekdays TEXT NOT NULL,
    "from" TEXT NOT NULL,
    until TEXT NOT NULL,
    pauses TEXT NOT NULL
  ) STRICT;

  -- Each keeps its own copy of the patient's details: one may be collected elsewhere on some day, and a past
  -- day must not change when they move.
  CREATE TABLE prescriptions (
    date TEXT NOT NULL,
    requisition TEXT NOT NULL,
    patient_number TEXT NOT NULL REFERENCES patients,
    name TEXT NOT NULL,
    phone TEXT NOT NULL,
    address TEXT NOT NULL,
    postcode TEXT NOT NULL,
    locality TEXT NOT NULL,
    municipality TEXT NOT NULL,
    coordinates TEXT,
    lat REAL NOT NULL,
    lon REAL NOT NULL,
    precision TEXT NOT NULL,
    mapped_municipality TEXT,
    site_id TEXT NOT NULL REFERENCES sites DEFERRABLE INITIALLY DEFERRED,
    journey TEXT NOT NULL CHECK (journey IN ('round', 'outward', 'return')),
    appointment INTEGER CHECK (appointment IS NOT NULL OR journey = 'return'),
    "end" INTEGER CHECK ("end" IS NOT NULL OR journey = 'outward'),
    end_assumed INTEGER NOT NULL,
    mobility TEXT NOT NULL CHECK (mobility IN ('walking', 'wheelchair', 'stretcher')),
    ambulance INTEGER NOT NULL,
    companions INTEGER NOT NULL,
    individual INTEGER NOT NULL,
    isolation INTEGER NOT NULL,
    oxygen INTEGER NOT NULL,
    ventilator INTEGER NOT NULL,
    notes TEXT NOT NULL,
    treatment TEXT,
    requested_at TEXT,
    cancelled INTEGER NOT NULL,
    paused INTEGER NOT NULL,
    series_id INTEGER REFERENCES series,
    detached INTEGER NOT NULL,
    corrections TEXT NOT NULL,
    accepted TEXT NOT NULL,
    imported INTEGER NOT NULL,
    import_id INTEGER,
    PRIMARY KEY (date, requisition)
  ) STRICT;
  CREATE INDEX prescriptions_by_site ON prescriptions (site_id);
  CREATE INDEX prescriptions_by_patient ON prescriptions (patient_number, date);
  CREATE INDEX prescriptions_by_requisition ON prescriptions (requisition, date);
  CREATE INDEX prescriptions_by_series ON prescriptions (series_id) WHERE series_id IS NOT NULL;

  -- Fixed and dismissed rows are kept, so that the same row in a later export is not raised again.
  CREATE TABLE held_rows (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    state TEXT NOT NULL CHECK (state IN ('open', 'fixed', 'dismissed')),
    file_name TEXT NOT NULL,
    sheet TEXT NOT NULL,
    line INTEGER NOT NULL,
    requisition TEXT NOT NULL,
    name TEXT NOT NULL,
    date TEXT,
    reason TEXT NOT NULL,
    cells TEXT NOT NULL,
    fix TEXT
  ) STRICT;

  CREATE TABLE imports (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    file_name TEXT NOT NULL,
    written INTEGER NOT NULL,
    undo TEXT NOT NULL
  ) STRICT;

  CREATE TABLE profiles (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    mapping TEXT NOT NULL
  ) STRICT;

  CREATE TABLE pins (
    address_key TEXT PRIMARY KEY,
    lat REAL NOT NULL,
    lon REAL NOT NULL
  ) STRICT;

  CREATE TABLE map_data (
    kind TEXT PRIMARY KEY,
    file_name TEXT NOT NULL,
    count INTEGER NOT NULL,
    data TEXT NOT NULL
  ) STRICT;

  -- A plan keeps the setup and the day that it was made for, so later changes cannot alter its prices or times.
  CREATE TABLE plans (
    date TEXT PRIMARY KEY,
    setup TEXT NOT NULL,
    day TEXT NOT NULL,
    plan TEXT NOT NULL
  ) STRICT;
  `,
  `
  UPDATE settings SET value = json_insert(value, '$.travel.slowerPercent', 10) WHERE key = 'terms';
  UPDATE plans SET setup = json_insert(setup, '$.travel.slowerPercent', 10);
  `,
  `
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
  `,
  `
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
  `,
  `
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
  `,
];
