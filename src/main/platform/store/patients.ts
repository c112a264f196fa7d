import { searchWords } from '../../../shared/basics/folding';
import type { IsoDate } from '../../../shared/basics/units';
import type { Corrections } from '../../../shared/records/corrections';
import type { Patient } from '../../../shared/records/prescription';
import type { Store } from './database';
import { SqlTable } from './table';
import { everyWordIn } from './word-search';

export interface PatientRecord extends Patient {
  corrections: Corrections;
  /** The date of the imported prescription that these details came from. An older one does not replace them. */
  asOf: IsoDate | null;
  importId: number | null;
}

export const PATIENT_STORAGE = {
  patientNumber: 'plain',
  name: 'plain',
  phone: 'plain',
  address: 'plain',
  postcode: 'plain',
  locality: 'plain',
  municipality: 'plain',
  coordinates: 'json',
} as const;

const RECORD = { ...PATIENT_STORAGE, corrections: 'json', asOf: 'plain', importId: 'plain' } as const;
const PATIENTS = new SqlTable<PatientRecord>('patients', RECORD);
const SEARCHABLE = new SqlTable<PatientRecord & { searchText: string }>('patients', {
  ...RECORD,
  searchText: 'plain',
});

export function readPatients(store: Store, numbers: readonly string[]): Map<string, PatientRecord> {
  const found = PATIENTS.select(
    store,
    'WHERE patient_number IN (SELECT value FROM json_each(?))',
    JSON.stringify(numbers),
  );
  return new Map(found.map((patient) => [patient.patientNumber, patient]));
}

export function searchPatients(store: Store, query: string, most: number): PatientRecord[] {
  const { sql, parameters } = everyWordIn('search_text', query);
  return PATIENTS.select(store, `WHERE ${sql} ORDER BY search_text LIMIT :most`, { ...parameters, most });
}

export function savePatients(store: Store, patients: readonly PatientRecord[]): void {
  for (const patient of patients) {
    const { name, patientNumber, phone, address, postcode, locality, municipality } = patient;
    const searchText = searchWords(
      [name, patientNumber, phone.replaceAll(' ', ''), address, postcode, locality, municipality].join(' '),
    ).join(' ');
    SEARCHABLE.save(store, { ...patient, searchText });
  }
}

/** Those who have since been given a prescription by hand stay. */
export function deletePatientsOfImport(store: Store, importId: number): void {
  store
    .prepare(
      `DELETE FROM patients WHERE import_id = ?
       AND patient_number NOT IN (SELECT patient_number FROM prescriptions UNION SELECT patient_number FROM series)`,
    )
    .run(importId);
}

/** By patient number. */
export function readPatientNames(store: Store): Map<string, string> {
  return new Map(
    store.prepare<[], [string, string]>('SELECT patient_number, name FROM patients').raw().all(),
  );
}

export function readDatesOf(store: Store, patientNumber: string): IsoDate[] {
  return store
    .prepare<[string], IsoDate>('SELECT DISTINCT date FROM prescriptions WHERE patient_number = ?')
    .pluck()
    .all(patientNumber);
}
