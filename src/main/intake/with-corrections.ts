import { today } from '../../shared/calendar';
import {
  agreeOn,
  fieldsOf,
  ORDER_PARTS,
  type Part,
  PATIENT_PARTS,
  reconcile,
  type Reconciled,
} from '../../shared/corrections';
import { type Order, type Patient, patientOf } from '../../shared/prescription';
import { isRetimed } from '../records/prescriptions';
import type { PatientRecord } from '../store/patients';
import type { PrescriptionRecord } from '../store/prescriptions';

interface Corrected {
  order: Order;
  /** For the patient's own record. */
  person: Patient;
  ofOrder: Reconciled<Order>;
  ofPatient: Reconciled<Patient>;
}

/** An export's row, with what was corrected by hand on its earlier version and on its patient. */
export function withCorrections(
  exported: Order,
  old: PrescriptionRecord | undefined,
  patient: PatientRecord | undefined,
  prefersExport: boolean,
): Corrected {
  const ofOrder = reconcile<Order>(
    ORDER_PARTS,
    old ?? exported,
    old?.corrections ?? {},
    exported,
    prefersExport,
  );
  const corrections = patient?.corrections ?? {};
  const ofPatient = reconcile<Patient>(
    PATIENT_PARTS,
    patient ?? exported,
    corrections,
    patientOf(exported),
    prefersExport,
  );
  const isBookedAnew = !!old && old.date >= today() && isRetimed(old, ofOrder.merged);
  const unreached = old && patient && !isBookedAnew ? partsUnreached(exported, old, patient) : [];
  for (const part of unreached) ofPatient.corrections[part] = corrections[part];
  ofPatient.conflicts = ofPatient.conflicts.filter((part) => !unreached.includes(part));

  // A prescription moved to another patient by hand keeps that patient's details, not those of the export's.
  const person =
    old && ofOrder.merged.patientNumber !== exported.patientNumber ? patientOf(old) : ofPatient.merged;
  const kept = {
    treatment: old?.treatment ?? null,
    requestedAt: exported.requestedAt ?? old?.requestedAt ?? null,
  };
  const order = { ...ofOrder.merged, ...person, ...fieldsOf(unreached, exported), ...kept };
  return { order, person, ofOrder, ofPatient };
}

/** Corrections that left this trip alone when they were made. The same row again must not bring them to it. */
function partsUnreached(exported: Order, old: Order, patient: PatientRecord): Part[] {
  const corrected = Object.keys(patient.corrections) as Part[];
  return corrected.filter((part) => !agreeOn(part, old, patient) && agreeOn(part, old, exported));
}
