import type { Prescription } from '../../shared/prescription';
import type { IsoDate } from '../../shared/units';
import type { Store } from './database';

const FLAGS = ['ambulance', 'individual', 'isolation', 'oxygen', 'ventilator'] as const;
type Flag = (typeof FLAGS)[number];
type PrescriptionRow = Omit<Prescription, Flag> & Record<Flag, number>;

export interface DaySummary {
  date: IsoDate;
  prescriptions: number;
  planned: boolean;
}

export function readPrescriptions(store: Store, date: IsoDate): Prescription[] {
  return store
    .prepare<[IsoDate], PrescriptionRow>(
      `SELECT requisition, date, patient_number AS patientNumber, name, phone, address, postcode, locality,
              municipality, lat, lon, site_id AS siteId, journey, appointment_minute AS appointment,
              end_minute AS "end", mobility, ambulance, companions, individual, isolation, oxygen, ventilator, notes
       FROM prescriptions JOIN patients ON number = patient_number
       WHERE date = ? ORDER BY requisition`,
    )
    .all(date)
    .map((row) => ({ ...row, ...flagsAs(Boolean, row) }));
}

export function savePrescriptions(store: Store, prescriptions: readonly Prescription[]): void {
  const savePatient = store.prepare(
    'INSERT INTO patients VALUES (:patientNumber, :name) ON CONFLICT DO UPDATE SET name = excluded.name',
  );
  const savePrescription = store.prepare(
    `REPLACE INTO prescriptions VALUES (
       :date, :requisition, :patientNumber, :phone, :address, :postcode, :locality, :municipality, :lat, :lon, :siteId,
       :journey, :appointment, :end, :mobility, :ambulance, :companions, :individual, :isolation, :oxygen,
       :ventilator, :notes)`,
  );
  store.transaction(() => {
    for (const prescription of prescriptions) {
      savePatient.run(prescription);
      savePrescription.run({ ...prescription, ...flagsAs(Number, prescription) });
    }
  })();
}

/** Names by patient number, for those of `numbers` that are known. */
export function readPatientNames(store: Store, numbers: readonly string[]): Map<string, string> {
  const query = 'SELECT number, name FROM patients WHERE number IN (SELECT value FROM json_each(?))';
  return new Map(store.prepare<[string], [string, string]>(query).raw().all(JSON.stringify(numbers)));
}

export function listDays(store: Store): DaySummary[] {
  return store
    .prepare<[], Omit<DaySummary, 'planned'> & { planned: number }>(
      `SELECT date, sum(count) AS prescriptions, date IN (SELECT date FROM plans) AS planned
       FROM (SELECT date, count(*) AS count FROM prescriptions GROUP BY date
             UNION ALL SELECT date, 0 FROM held_rows WHERE date IS NOT NULL)
       GROUP BY date ORDER BY date`,
    )
    .all()
    .map((row) => ({ ...row, planned: Boolean(row.planned) }));
}

/** SQLite has no booleans. */
function flagsAs<Value>(
  convert: (flag: unknown) => Value,
  source: Record<Flag, unknown>,
): Record<Flag, Value> {
  return Object.fromEntries(FLAGS.map((flag) => [flag, convert(source[flag])])) as Record<Flag, Value>;
}
