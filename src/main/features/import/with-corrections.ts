import type { IsoDate } from '../../../shared/basics/units';
import {
  agreeOn,
  fieldsOf,
  isOverruled,
  ORDER_PARTS,
  type Part,
  PATIENT_PARTS,
  reconcile,
  type Reconciled,
} from '../../../shared/records/corrections';
import {
  MOBILITIES,
  type Order,
  type Patient,
  patientOf,
  type Transport,
} from '../../../shared/records/prescription';
import type { SavedSeries } from '../../../shared/records/series-terms';
import type { PatientRecord } from '../../platform/store/patients';
import type { PrescriptionRecord } from '../../platform/store/prescriptions';
import { isRetimed } from '../records/prescriptions';

interface Corrected {
  order: Order;
  /** For the patient's own record. */
  person: Patient;
  ofOrder: Reconciled<Order>;
  ofPatient: Reconciled<Patient>;
}

/** An export's row, with what was corrected by hand on its earlier version and on its patient. */
export function withCorrections(
  today: IsoDate,
  exported: Order,
  old: PrescriptionRecord | undefined,
  patient: PatientRecord | undefined,
  series: SavedSeries | undefined,
  prefersExport: boolean,
): Corrected {
  const yielded = old?.seriesId && series ? partsYielded(exported, old, series) : [];
  const ofOrder = reconcile<Order>(
    ORDER_PARTS,
    old ?? exported,
    Object.fromEntries(
      Object.entries(old?.corrections ?? {}).filter(([part]) => !yielded.includes(part as Part)),
    ),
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
  const isBookedAnew = !!old && old.date >= today && isRetimed(old, ofOrder.merged);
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

/**
 * The clinic's booking for one date says more than a standing prescription, which is a pattern: its times and site, and a
 * greater need, are taken unasked. Not so what was set for that date, or what the standing prescription was changed from.
 */
function partsYielded(exported: Order, old: PrescriptionRecord, series: SavedSeries): Part[] {
  const differs = {
    site: ({ siteId }: Transport) => siteId !== exported.siteId,
    times: ({ journey, appointment, end }: Transport) =>
      journey === exported.journey &&
      (appointment !== exported.appointment || (!exported.endAssumed && end !== exported.end)),
    mobility: ({ mobility }: Transport) =>
      MOBILITIES.indexOf(mobility) < MOBILITIES.indexOf(exported.mobility),
  };
  const former = series.earlier.filter(({ before }) => before <= old.date);
  return (['site', 'times', 'mobility'] as const).filter(
    (part) =>
      differs[part](old) &&
      former.every(({ transport }) => differs[part](transport)) &&
      !ORDER_PARTS[part].some((field) => old.ownFields.some((own) => own === field)) &&
      !isOverruled(old.corrections, part, exported),
  );
}
