import { fold } from '../../../shared/basics/folding';
import type { SavedSeries } from '../../../shared/records/series-terms';
import type { Store } from '../../platform/store/database';
import { type HeldRecord, readEveryHeldRow } from '../../platform/store/held-rows';
import type { PatientRecord } from '../../platform/store/patients';
import { type PrescriptionRecord, readRecordsOfPatient } from '../../platform/store/prescriptions';
import { readSeriesOfPatient } from '../../platform/store/series';
import { requirePatient } from '../records/patients';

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
