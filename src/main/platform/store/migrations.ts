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
  `
  ALTER TABLE prescriptions ADD own_fields TEXT NOT NULL DEFAULT '[]';
  ALTER TABLE prescriptions ADD dropped INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE prescriptions ADD rebooked INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE prescriptions ADD listed_with TEXT NOT NULL DEFAULT '[]';
  ALTER TABLE series ADD earlier TEXT NOT NULL DEFAULT '[]';

  -- Coming dates that were moved or imported under a standing prescription's requisition belong to it.
  UPDATE prescriptions SET series_id = series.id, detached = 1 FROM series
    WHERE series_id IS NULL AND date >= date('now', 'localtime')
    AND series.requisition = prescriptions.requisition AND series.patient_number = prescriptions.patient_number;
  UPDATE prescriptions SET own_fields = (SELECT json_group_array(field) FROM (
      SELECT 'siteId' AS field WHERE site_id IS NOT transport ->> 'siteId' UNION ALL
      SELECT 'journey' AS field WHERE journey IS NOT transport ->> 'journey' UNION ALL
      SELECT 'appointment' AS field WHERE appointment IS NOT transport ->> 'appointment' UNION ALL
      SELECT 'mobility' AS field WHERE mobility IS NOT transport ->> 'mobility' UNION ALL
      SELECT 'ambulance' AS field WHERE ambulance IS NOT transport ->> 'ambulance' UNION ALL
      SELECT 'companions' AS field WHERE companions IS NOT transport ->> 'companions' UNION ALL
      SELECT 'individual' AS field WHERE individual IS NOT transport ->> 'individual' UNION ALL
      SELECT 'isolation' AS field WHERE isolation IS NOT transport ->> 'isolation' UNION ALL
      SELECT 'oxygen' AS field WHERE oxygen IS NOT transport ->> 'oxygen' UNION ALL
      SELECT 'ventilator' AS field WHERE ventilator IS NOT transport ->> 'ventilator' UNION ALL
      SELECT 'notes' AS field WHERE notes IS NOT transport ->> 'notes' UNION ALL
      SELECT 'treatment' WHERE treatment IS NOT NULL AND treatment IS NOT transport ->> 'treatment' UNION ALL
      SELECT 'end' WHERE NOT end_assumed AND "end" % 1440 IS NOT (transport ->> 'end') % 1440 UNION ALL
      SELECT 'date' WHERE NOT instr(weekdays, strftime('%w', date))))
    FROM series WHERE series.id = series_id AND (detached OR imported) AND date >= date('now', 'localtime');
  ALTER TABLE prescriptions DROP detached;
  CREATE INDEX prescriptions_rebooked ON prescriptions (date) WHERE rebooked;

  -- The prescriptions that a step changed along with the plan.
  ALTER TABLE plan_steps ADD trips TEXT NOT NULL DEFAULT '[]';

  -- A trip taken off a coming plan remembers the time that it was cancelled for.
  UPDATE plans SET log = json_set(log, '$.decided', json((
      SELECT json_group_array(json_object('requisition', requisition, 'subject', 'time ' || way, 'value',
        '' || CASE way WHEN 'outward' THEN appointment ELSE "end" END))
      FROM json_each(log, '$.withdrawn') AS gone, (SELECT 'outward' AS way UNION SELECT 'return'), prescriptions
      WHERE prescriptions.date = plans.date AND requisition = gone.value ->> 'requisition'
        AND gone.value ->> 'journey' IN ('round', way))))
    WHERE date >= date('now', 'localtime');

  -- Each printing and each tick is now a row of its own, so that what someone still holds can be told.
  ALTER TABLE issued RENAME TO issued_before;
  CREATE TABLE issued (
    id INTEGER PRIMARY KEY,
    date TEXT NOT NULL,
    kind TEXT NOT NULL CHECK (kind IN ('sheet', 'sheetTold', 'times', 'told', 'lost')),
    key TEXT NOT NULL,
    patient_number TEXT,
    version INTEGER NOT NULL,
    content TEXT NOT NULL
  ) STRICT;
  INSERT INTO issued (date, kind, key, patient_number, version, content)
    SELECT date, kind, key,
      (SELECT patient_number FROM prescriptions WHERE kind != 'sheet' AND date = issued_before.date AND requisition = key),
      version, content
    FROM issued_before WHERE content != '' ORDER BY date, kind, key;
  DROP TABLE issued_before;
  CREATE INDEX issued_by_date ON issued (date);

  -- A cancelled trip is no longer due, and a second way home no longer counts as a second saving.
  DROP TRIGGER ledger_follows_corrections;
  CREATE TRIGGER ledger_follows_corrections AFTER UPDATE ON prescriptions
  WHEN (old.patient_number, old.municipality, old.mapped_municipality, old.cancelled, old.journey)
    IS NOT (new.patient_number, new.municipality, new.mapped_municipality, new.cancelled, new.journey)
  BEGIN
    DELETE FROM ledger WHERE date = new.date;
  END;
  DELETE FROM ledger WHERE date IN (SELECT date FROM plans WHERE instr(log, '"leftGroup":true'))
    OR EXISTS (SELECT 1 FROM prescriptions
      WHERE date = ledger.date AND cancelled AND instr(services, json_quote(requisition)));

  -- Earlier erasures left the distances to the home in the plans.
  INSERT INTO settings SELECT 'hasEarlierErasures', 'true' FROM audit WHERE action = 'patientErased' LIMIT 1;
  `,
];
