import type { Corrections } from '../../shared/corrections';
import type { Prescription, PrescriptionKey } from '../../shared/prescription';
import type { Warning } from '../../shared/rules/requisition';
import type { IsoDate } from '../../shared/units';
import type { Store } from './database';
import { hasEveryWord, PATIENT_STORAGE, wordsParameter } from './patients';
import { Table } from './table';

export interface PrescriptionRecord extends Prescription {
  corrections: Corrections;
  /** The coordinator's reason for each warning that was accepted. */
  accepted: Partial<Record<Warning['kind'], string>>;
  /** Some export has listed it, so its absence from a later one means something. */
  imported: boolean;
  importId: number | null;
  seriesId: number | null;
  /** Edited by itself, so changes to its series pass it by. */
  detached: boolean;
  /** Cancelled only for as long as its series is paused. */
  paused: boolean;
}

export interface DaySummary {
  date: IsoDate;
  prescriptions: number;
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
const RECORDS = new Table<PrescriptionRecord>('prescriptions', {
  ...PRESCRIPTION,
  corrections: 'json',
  accepted: 'json',
  imported: 'flag',
  importId: 'plain',
  seriesId: 'plain',
  detached: 'flag',
  paused: 'flag',
});

export function newRecord(prescription: Prescription): PrescriptionRecord {
  return {
    ...prescription,
    corrections: {},
    accepted: {},
    imported: false,
    importId: null,
    seriesId: null,
    detached: false,
    paused: false,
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

export function readRecordsOfImport(store: Store, importId: number): PrescriptionRecord[] {
  return RECORDS.select(store, 'WHERE import_id = ?', importId);
}

/** Those that an edit may still reach: all but the past days that were planned. */
export function readOpenRecords(store: Store, today: IsoDate, patientNumber?: string): PrescriptionRecord[] {
  const isOpen = '(date >= ? OR date NOT IN (SELECT date FROM plans))';
  return patientNumber === undefined
    ? RECORDS.select(store, `WHERE ${isOpen}`, today)
    : RECORDS.select(store, `WHERE ${isOpen} AND patient_number = ?`, today, patientNumber);
}

export function readRoughRecords(store: Store, from: IsoDate): PrescriptionRecord[] {
  return RECORDS.select(
    store,
    "WHERE date >= ? AND NOT cancelled AND precision NOT IN ('pin', 'coordinates', 'house') ORDER BY date",
    from,
  );
}

export function searchRecords(
  store: Store,
  query: string,
  from: IsoDate,
  most: number,
): PrescriptionRecord[] {
  const text =
    "fold(requisition) || ' ' || (SELECT search_text FROM patients WHERE patient_number = prescriptions.patient_number)";
  const rest = `WHERE date >= :from AND ${hasEveryWord(text)} ORDER BY date, requisition LIMIT :most`;
  return RECORDS.select(store, rest, { ...wordsParameter(query), from, most });
}

/** By requisition, for those of the date: the first day on which it was used. */
export function readFirstUses(store: Store, date: IsoDate): Map<string, IsoDate> {
  const query = `SELECT requisition, min(date) FROM prescriptions
                 WHERE NOT cancelled AND requisition IN (SELECT requisition FROM prescriptions WHERE date = ?) GROUP BY requisition`;
  return new Map(store.prepare<[IsoDate], [string, IsoDate]>(query).raw().all(date));
}

export function saveRecords(store: Store, records: readonly PrescriptionRecord[]): void {
  for (const record of records) RECORDS.save(store, record);
}

export function deleteRecord(store: Store, { date, requisition }: PrescriptionKey): void {
  store.prepare('DELETE FROM prescriptions WHERE date = ? AND requisition = ?').run(date, requisition);
}

export function deleteRecordsOfImport(store: Store, importId: number): void {
  store.prepare('DELETE FROM prescriptions WHERE import_id = ?').run(importId);
}

export function listDays(store: Store): DaySummary[] {
  return store
    .prepare<[], Omit<DaySummary, 'planned'> & { planned: number }>(
      `SELECT date, sum(count) AS prescriptions, date IN (SELECT date FROM plans) AS planned
       FROM (SELECT date, count(*) AS count FROM prescriptions WHERE NOT cancelled GROUP BY date
             UNION ALL SELECT date, 0 FROM held_rows WHERE date IS NOT NULL AND state = 'open')
       GROUP BY date ORDER BY date`,
    )
    .all()
    .map((row) => ({ ...row, planned: Boolean(row.planned) }));
}
