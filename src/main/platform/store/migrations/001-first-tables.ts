export const firstTables = `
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
  `;
