import type { SavedSeries } from '../../shared/series-terms';
import { fold } from '../../shared/text';
import { requirePatient } from '../records/patients';
import type { Store } from '../store/database';
import { type HeldRecord, readEveryHeldRow } from '../store/held-rows';
import type { PatientRecord } from '../store/patients';
import { type PrescriptionRecord, readRecordsOfPatient } from '../store/prescriptions';
import { readSeriesOfPatient } from '../store/series';

/** The records that are one patient's, which an export and an erasure must agree on. */
export interface Holdings {
  patient: PatientRecord;
  prescriptions: PrescriptionRecord[];
  series: SavedSeries[];
  held: HeldRecord[];
}

export function holdingsOf(store: Store, patientNumber: string): Holdings {
  const patient = requirePatient(store, patientNumber);
  const prescriptions = readRecordsOfPatient(store, patientNumber);
  const names = new Set([patient, ...prescriptions].map(({ name }) => fold(name)));
  const requisitions = new Set(prescriptions.map(({ requisition }) => requisition));
  // A held row may be held for its very number. A namesake with a number of their own is someone else.
  const isTheirs = ({ cells, name, requisition }: HeldRecord): boolean => {
    const [number, isNamed] = [fold(cells.patientNumber), names.has(fold(name))];
    return (
      number === fold(patientNumber) ||
      (requisitions.has(requisition) ? isNamed || !number : isNamed && !number)
    );
  };
  return {
    patient,
    prescriptions,
    series: readSeriesOfPatient(store, patientNumber),
    held: readEveryHeldRow(store).filter(isTheirs),
  };
}
