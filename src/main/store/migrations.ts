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
    lon REAL NOT NULL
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
    base_id TEXT NOT NULL REFERENCES bases DEFERRABLE INITIALLY DEFERRED,
    shift_from TEXT NOT NULL,
    shift_until TEXT NOT NULL,
    layouts TEXT NOT NULL CHECK (json_valid(layouts))
  ) STRICT;

  CREATE TABLE patients (
    number TEXT PRIMARY KEY,
    name TEXT NOT NULL
  ) STRICT;

  -- The address and phone are the prescription's, since a patient may be collected elsewhere on another day.
  CREATE TABLE prescriptions (
    date TEXT NOT NULL,
    requisition TEXT NOT NULL,
    patient_number TEXT NOT NULL REFERENCES patients,
    phone TEXT NOT NULL,
    address TEXT NOT NULL,
    postcode TEXT NOT NULL,
    locality TEXT NOT NULL,
    municipality TEXT NOT NULL,
    lat REAL NOT NULL,
    lon REAL NOT NULL,
    site_id TEXT NOT NULL REFERENCES sites DEFERRABLE INITIALLY DEFERRED,
    journey TEXT NOT NULL CHECK (journey IN ('round', 'outward', 'return')),
    appointment_minute INTEGER CHECK (appointment_minute IS NOT NULL OR journey = 'return'),
    end_minute INTEGER CHECK (end_minute IS NOT NULL OR journey = 'outward'),
    mobility TEXT NOT NULL CHECK (mobility IN ('walking', 'wheelchair', 'stretcher')),
    ambulance INTEGER NOT NULL,
    companions INTEGER NOT NULL,
    individual INTEGER NOT NULL,
    isolation INTEGER NOT NULL,
    oxygen INTEGER NOT NULL,
    ventilator INTEGER NOT NULL,
    notes TEXT NOT NULL,
    PRIMARY KEY (date, requisition)
  ) STRICT;
  CREATE INDEX prescriptions_by_site ON prescriptions (site_id);
  CREATE INDEX prescriptions_by_patient ON prescriptions (patient_number);

  CREATE TABLE held_rows (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    file_name TEXT NOT NULL,
    line INTEGER NOT NULL,
    requisition TEXT NOT NULL,
    name TEXT NOT NULL,
    date TEXT,
    reason TEXT NOT NULL CHECK (json_valid(reason))
  ) STRICT;
  CREATE INDEX held_rows_by_requisition ON held_rows (requisition, name);

  -- A plan keeps the setup and the day that it was made for, so later changes cannot alter its prices or times.
  CREATE TABLE plans (
    date TEXT PRIMARY KEY,
    setup TEXT NOT NULL CHECK (json_valid(setup)),
    day TEXT NOT NULL CHECK (json_valid(day)),
    plan TEXT NOT NULL CHECK (json_valid(plan))
  ) STRICT;
  `,
];
