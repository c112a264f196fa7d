export const weekOfChanges = `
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
  `;
