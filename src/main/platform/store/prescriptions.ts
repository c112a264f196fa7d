import { addDays, dateOf } from '../../../shared/basics/calendar';
import { fold } from '../../../shared/basics/folding';
import type { IsoDate } from '../../../shared/basics/units';
import type { Corrections } from '../../../shared/records/corrections';
import type { OwnField } from '../../../shared/records/own-fields';
import type { Prescription, PrescriptionKey } from '../../../shared/records/prescription';
import type { Warning } from '../../../shared/warnings/requisition';
import type { StoreContext } from './context';
import type { Store } from './database';
import { PATIENT_STORAGE } from './patients';
import { SqlTable } from './table';
import { everyWordInOrOfPatient } from './word-search';

export interface PrescriptionRecord extends Prescription {
  corrections: Corrections;
  /** The coordinator's reason for each warning that was accepted. */
  accepted: Partial<Record<Warning['kind'], string>>;
  /** Some export has listed it, so its absence from a later one means something. */
  imported: boolean;
  importId: number | null;
  seriesId: number | null;
  /** What was changed for this date alone, so that changes to its series pass those fields by. */
  ownFields: OwnField[];
  /** Cancelled only for as long as its series is paused. */
  paused: boolean;
  /** Cancelled only for as long as it is none of its series' dates. */
  dropped: boolean;
  /** Cancelled, and since asked for again. The coordinator has yet to say which holds. */
  rebooked: boolean;
  /** The sites of the export that first listed it. */
  listedWith: string[];
}

export interface DaySummary {
  date: IsoDate;
  hasPrescriptions: boolean;
  planned: boolean;
}

const PRESCRIPTION = {
  date: 'plain',
  requisition: 'plain',
  ...PATIENT_STORAGE,
  lat: 'plain',
  lon: 'plain',
  precision: 'plain',
  mappedMunicipality: 'plain',
  siteId: 'plain',
  journey: 'plain',
  appointment: 'plain',
  end: 'plain',
  endAssumed: 'flag',
  mobility: 'plain',
  ambulance: 'flag',
  companions: 'plain',
  individual: 'flag',
  isolation: 'flag',
  oxygen: 'flag',
  ventilator: 'flag',
  notes: 'plain',
  treatment: 'plain',
  requestedAt: 'plain',
  cancelled: 'flag',
} as const;

const PRESCRIPTION_FIELDS = Object.keys(PRESCRIPTION) as (keyof Prescription)[];
const RECORD = {
  ...PRESCRIPTION,
  corrections: 'json',
  accepted: 'json',
  imported: 'flag',
  importId: 'plain',
  seriesId: 'plain',
  ownFields: 'json',
  paused: 'flag',
  dropped: 'flag',
  rebooked: 'flag',
  listedWith: 'json',
} as const;
const RECORDS = new SqlTable<PrescriptionRecord>('prescriptions', RECORD);
const SEARCHABLE = new SqlTable<PrescriptionRecord & { searchText: string }>('prescriptions', {
  ...RECORD,
  searchText: 'plain',
});

/** The dates with prescriptions, found by leaping from each to the next, which spares reading years of rows. */
const EACH_DATE = `WITH RECURSIVE dates (date) AS (
  SELECT min(date) FROM prescriptions
  UNION ALL SELECT (SELECT min(date) FROM prescriptions WHERE date > dates.date) FROM dates WHERE date IS NOT NULL)`;

/** For a record whose being cancelled, or not, has just been settled for that date. */
export const NOT_STOPPED = { paused: false, dropped: false, rebooked: false };

export function newRecord(prescription: Prescription): PrescriptionRecord {
  return {
    ...prescription,
    corrections: {},
    accepted: {},
    imported: false,
    importId: null,
    seriesId: null,
    ownFields: [],
    ...NOT_STOPPED,
    listedWith: [],
  };
}

export function prescriptionOf(record: Prescription): Prescription {
  return Object.fromEntries(
    PRESCRIPTION_FIELDS.map((field) => [field, record[field]]),
  ) as unknown as Prescription;
}

export function readRecord(
  store: Store,
  { date, requisition }: PrescriptionKey,
): PrescriptionRecord | undefined {
  return RECORDS.select(store, 'WHERE date = ? AND requisition = ?', date, requisition).at(0);
}

/** Cancelled ones too. */
export function readRecordsOn(store: Store, date: IsoDate): PrescriptionRecord[] {
  return RECORDS.select(store, 'WHERE date = ? ORDER BY requisition', date);
}

/** Those to be carried on the date. */
export function readPrescriptions(store: Store, date: IsoDate): Prescription[] {
  return readRecordsOn(store, date)
    .filter((record) => !record.cancelled)
    .map(prescriptionOf);
}

export function readRecordsOfSeries(store: Store, seriesId: number): PrescriptionRecord[] {
  return RECORDS.select(store, 'WHERE series_id = ? ORDER BY date', seriesId);
}

export function readRecordsOfPatient(store: Store, patientNumber: string): PrescriptionRecord[] {
  return RECORDS.select(store, 'WHERE patient_number = ? ORDER BY date', patientNumber);
}

export function readRecordsOfImport(store: Store, importId: number): PrescriptionRecord[] {
  return RECORDS.select(store, 'WHERE import_id = ?', importId);
}

/** Those that an edit may still reach: all but the past days that were planned. */
export function readOpenRecords({ store, now }: StoreContext, patientNumber?: string): PrescriptionRecord[] {
  const isOpen = `date IN (${EACH_DATE} SELECT date FROM dates WHERE date >= ? OR date NOT IN (SELECT date FROM plans))`;
  return patientNumber === undefined
    ? RECORDS.select(store, `WHERE ${isOpen}`, dateOf(now))
    : RECORDS.select(store, `WHERE ${isOpen} AND patient_number = ?`, dateOf(now), patientNumber);
}

/** The live and the cancelled, from a date on. */
export function readRecordsFrom(
  store: Store,
  from: IsoDate,
  column: 'patient_number' | 'requisition',
  values: readonly string[],
): PrescriptionRecord[] {
  const rest = `WHERE ${column} IN (SELECT value FROM json_each(?)) AND date >= ? ORDER BY date`;
  return RECORDS.select(store, rest, JSON.stringify(values), from);
}

/** The live trips, on the days before and after a date, of those who travel on it. */
export function readRecordsAround(store: Store, date: IsoDate): PrescriptionRecord[] {
  const rest = `WHERE date IN (?, ?) AND NOT cancelled
    AND patient_number IN (SELECT patient_number FROM prescriptions WHERE date = ?)`;
  return RECORDS.select(store, rest, addDays(date, -1), addDays(date, 1), date);
}

export function readRoughRecords(store: Store, from: IsoDate): PrescriptionRecord[] {
  return RECORDS.select(
    store,
    "WHERE date >= ? AND NOT cancelled AND precision NOT IN ('pin', 'coordinates', 'house') ORDER BY date",
    from,
  );
}

/** Those with every word in their requisition or their patient's details: the soonest, or the latest if past days count. */
export function searchRecords(
  { store, now }: StoreContext,
  query: string,
  from: IsoDate,
  most: number,
): PrescriptionRecord[] {
  const { sql, parameters } = everyWordInOrOfPatient('prescriptions', query);
  const order = `ORDER BY date ${from < dateOf(now) ? 'DESC' : 'ASC'}`;
  const found = `SELECT rowid FROM prescriptions INDEXED BY prescriptions_in_brief WHERE date >= :from AND ${sql} ${order} LIMIT :most`;
  return RECORDS.select(store, `WHERE rowid IN (${found}) ${order}, requisition`, {
    ...parameters,
    from,
    most,
  });
}

/** Brings the index that searches read into memory, which would otherwise fall to the first of them. */
export function warmSearch(store: Store): void {
  store.prepare('SELECT max(search_text) FROM prescriptions INDEXED BY prescriptions_in_brief').get();
}

/** By requisition, for those of the date: the first day on which it was used. */
export function readFirstUses(store: Store, date: IsoDate): Map<string, IsoDate> {
  const query = `SELECT requisition, coalesce(
                   (SELECT date FROM first_uses WHERE requisition = own.requisition),
                   (SELECT date FROM prescriptions WHERE requisition = own.requisition AND NOT cancelled ORDER BY date LIMIT 1))
                 FROM prescriptions AS own WHERE date = ? AND NOT cancelled`;
  return new Map(store.prepare<[IsoDate], [string, IsoDate]>(query).raw().all(date));
}

export function saveRecords(store: Store, records: readonly PrescriptionRecord[]): void {
  for (const record of records) SEARCHABLE.save(store, { ...record, searchText: fold(record.requisition) });
}

export function deleteRecord(store: Store, { date, requisition }: PrescriptionKey): void {
  store.prepare('DELETE FROM prescriptions WHERE date = ? AND requisition = ?').run(date, requisition);
}

/** The dates that have a prescription or a held row, and the coming ones whose last trip is cancelled but not forgotten. */
export function listDays({ store, now }: StoreContext): DaySummary[] {
  return store
    .prepare<object, [IsoDate, number, number]>(
      `${EACH_DATE}
       SELECT date, max(isLive), date IN (SELECT date FROM plans)
       FROM (SELECT date, 1 AS isLive FROM dates
             WHERE EXISTS (SELECT 1 FROM prescriptions WHERE date = dates.date AND NOT cancelled)
             UNION ALL SELECT date, 0 FROM held_rows WHERE date IS NOT NULL AND state = 'open'
             UNION ALL SELECT date, 0 FROM plans WHERE date >= :recent
             UNION ALL SELECT DISTINCT date, 0 FROM issued WHERE date >= :recent
             UNION ALL SELECT date, 0 FROM prescriptions WHERE rebooked AND date >= :recent)
       GROUP BY date ORDER BY date`,
    )
    .raw()
    .all({ recent: addDays(dateOf(now), -1) })
    .map(([date, isLive, planned]) => ({ date, hasPrescriptions: isLive === 1, planned: planned === 1 }));
}
