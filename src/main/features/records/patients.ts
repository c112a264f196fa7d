import { Refusal } from '../../../shared/messages/refusal';
import { changeBetween } from '../../../shared/records/audit';
import {
  afterEdit,
  agreeOn,
  differingParts,
  fieldsOf,
  PATIENT_PARTS,
} from '../../../shared/records/corrections';
import type { Patient } from '../../../shared/records/prescription';
import type { Site } from '../../../shared/setup/setup';
import type { Locator } from '../../platform/places/locator';
import { withPostcodeApart } from '../../platform/places/postcode';
import { audit } from '../../platform/store/audit';
import type { StoreContext } from '../../platform/store/context';
import type { Store } from '../../platform/store/database';
import { type PatientRecord, readPatients, savePatients } from '../../platform/store/patients';
import { type PrescriptionRecord, readOpenRecords, saveRecords } from '../../platform/store/prescriptions';
import { requireSetup } from '../../platform/store/setup';
import { TripsInUse } from './trips-in-use';

export function requirePatient(store: Store, patientNumber: string): PatientRecord {
  const patient = readPatients(store, [patientNumber]).get(patientNumber);
  if (!patient) throw new Refusal('record.gone');
  return patient;
}

/** Saves a patient typed by hand. The parts that changed reach all their open prescriptions. */
export function savePatient(context: StoreContext, locator: Locator, entered: Patient, isNew: boolean): void {
  const { store } = context;
  const patient = withPostcodeApart(entered);
  const { sites } = requireSetup(store);
  const old = readPatients(store, [patient.patientNumber]).get(patient.patientNumber);
  if (old && isNew) throw new Refusal('patient.exists', { number: old.patientNumber, name: old.name });
  locator.require(patient, sites);

  const before: Partial<Patient> = old ?? { phone: '' };
  const corrections = afterEdit(PATIENT_PARTS, before, patient, old?.corrections ?? {});
  const edited = differingParts<Patient>(PATIENT_PARTS, before, patient);
  if (edited.length === 0) return;
  store.transaction(() => {
    savePatients(store, [{ ...patient, corrections, asOf: old?.asOf ?? null, importId: null }]);
    const { patientNumber } = patient;
    if (old) audit(context, { action: 'patientEdited', patientNumber, change: changeBetween(old, patient) });
    else audit(context, { action: 'patientAdded', patientNumber });
    const trips = new TripsInUse(context);
    const open = readOpenRecords(context, patient.patientNumber).filter((record) => !trips.isOver(record));
    const updated = open.map((record) => {
      const changed = {
        ...record,
        ...fieldsOf(edited, patient),
        importId: null,
      };
      return { ...changed, ...locator.require(changed, sites) };
    });
    saveRecords(store, updated);
  })();
}

/** A trip that had a patient's former details, with the new ones. Null where it has nothing to follow. */
export function following(
  record: PrescriptionRecord,
  before: Patient,
  after: Patient,
  locator: Locator,
  sites: readonly Site[],
): PrescriptionRecord | null {
  const parts = differingParts<Patient>(PATIENT_PARTS, before, after).filter((part) =>
    agreeOn(part, record, before),
  );
  if (parts.length === 0) return null;
  const changed = { ...record, ...fieldsOf(parts, after) };
  const placed = parts.includes('home') ? locator.locate(changed, sites) : changed;
  return 'reason' in placed ? null : { ...changed, ...placed };
}
