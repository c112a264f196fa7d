import { isDeepStrictEqual } from 'node:util';
import { type Corrections, differingParts, ALL_PARTS, type Part } from '../../shared/corrections';
import type { HeldRow, RowPlace } from '../../shared/import/held-row';
import { keyOf, type Order, patientOf, type Prescription } from '../../shared/prescription';
import type { Site } from '../../shared/setup';
import type { Locator } from '../geo/locator';
import type { Store } from '../store/database';
import { fixedFingerprints, fingerprintOf } from '../store/held-rows';
import { type PatientRecord, readPatients } from '../store/patients';
import { newRecord, prescriptionOf, type PrescriptionRecord, readRecordsOn } from '../store/prescriptions';
import { isHeld, placeRow } from './placing';
import { type ExportContents, inFileOrder } from './read-export';
import { withCorrections } from './with-corrections';

export interface PreviewRow extends RowPlace {
  status: 'new' | 'changed' | 'unchanged' | 'cancelled';
  /** As it will be saved, with hand corrections kept. */
  prescription: Prescription;
  change?: { parts: Part[]; before: Order };
  /** Where the export says something new about parts that were corrected by hand. */
  conflict?: { parts: Part[]; exported: Order };
}

/** Keys of prescriptions, as `keyOf` gives them. */
export interface ImportChoices {
  preferExport: readonly string[];
  cancel: readonly string[];
}

/** What an import would do. Working it out changes nothing. */
export interface ImportPlan {
  rows: PreviewRow[];
  held: HeldRow[];
  /** Held rows that were fixed by hand after an earlier import, and so need nothing more. */
  alreadyFixed: number;
  /** Imported earlier for the export's dates and sites, and absent from it. */
  missing: Prescription[];
  writes: { prescriptions: PrescriptionRecord[]; patients: PatientRecord[] };
}

export function planImport(
  store: Store,
  contents: ExportContents,
  sites: readonly Site[],
  locator: Locator,
  choices: ImportChoices,
): ImportPlan {
  const dates = new Set(contents.rows.map(({ order }) => order.date));
  const stored = new Map(
    [...dates].flatMap((date) => readRecordsOn(store, date)).map((record) => [keyOf(record), record]),
  );
  const patients = readPatients(
    store,
    contents.rows.map(({ order }) => order.patientNumber),
  );
  const preferred = new Set(choices.preferExport);
  const plan: ImportPlan = {
    rows: [],
    held: [...contents.held],
    alreadyFixed: 0,
    missing: [],
    writes: { prescriptions: [], patients: [] },
  };
  const seen: { order: Order; corrections: Corrections }[] = [];

  for (const row of contents.rows) {
    const old = stored.get(keyOf(row.order));
    const { order, person, ofOrder, ofPatient } = withCorrections(
      row.order,
      old,
      patients.get(row.order.patientNumber),
      preferred.has(keyOf(row.order)),
    );
    const placed = placeRow(row, order, locator, sites);
    // A cancellation must get through even where the home can no longer be found.
    const prescription = isHeld(placed)
      ? old && order.cancelled && { ...prescriptionOf(old), cancelled: true }
      : placed;
    if (!prescription) {
      if (isHeld(placed) && !order.cancelled) plan.held.push(placed);
      continue;
    }

    const conflicts = [...ofOrder.conflicts, ...ofPatient.conflicts];
    plan.rows.push({
      ...previewRow(row, prescription, old),
      ...(conflicts.length > 0 && { conflict: { parts: conflicts, exported: row.order } }),
    });
    const record: PrescriptionRecord = {
      ...(old ?? newRecord(prescription)),
      ...prescription,
      corrections: ofOrder.corrections,
      imported: true,
    };
    record.paused &&= record.cancelled;
    if (!isDeepStrictEqual(record, old)) plan.writes.prescriptions.push(record);
    seen.push({ order: { ...prescription, ...person }, corrections: ofPatient.corrections });
  }
  plan.writes.patients = updatedPatients(seen, patients);

  const fixed = fixedFingerprints(store);
  const allHeld = plan.held;
  plan.held = inFileOrder(allHeld.filter((row) => !fixed.has(fingerprintOf(row))));
  plan.alreadyFixed = allHeld.length - plan.held.length;

  const absent = missingFrom(contents, allHeld, [...stored.values()]);
  const cancelled = new Set(choices.cancel);
  plan.missing = absent.map(prescriptionOf);
  for (const record of absent)
    if (cancelled.has(keyOf(record))) plan.writes.prescriptions.push({ ...record, cancelled: true });
  return plan;
}

function previewRow(
  { line, sheet }: RowPlace,
  prescription: Prescription,
  old: PrescriptionRecord | undefined,
): PreviewRow {
  if (!old) return { line, sheet, prescription, status: prescription.cancelled ? 'cancelled' : 'new' };
  const parts = differingParts<Order>(ALL_PARTS, old, prescription);
  if (parts.length === 0) return { line, sheet, prescription, status: 'unchanged' };
  const status = prescription.cancelled && !old.cancelled ? 'cancelled' : 'changed';
  return { line, sheet, prescription, status, change: { parts, before: prescriptionOf(old) } };
}

/** A patient's record follows their latest prescription, and keeps a correction while any row still needs it. */
function updatedPatients(
  seen: { order: Order; corrections: Corrections }[],
  known: Map<string, PatientRecord>,
): PatientRecord[] {
  return [...Map.groupBy(seen, ({ order }) => order.patientNumber)].flatMap(([number, rows]) => {
    const old = known.get(number);
    const { order: latest } = rows.reduce((a, b) => (b.order.date > a.order.date ? b : a));
    const corrections: Corrections = {};
    for (const [part, overruled] of rows.flatMap((row) => Object.entries(row.corrections)) as [
      Part,
      string[],
    ][]) {
      corrections[part] = [...new Set([...(corrections[part] ?? []), ...overruled])];
    }
    const isCurrent = !old?.asOf || latest.date >= old.asOf;
    const current = { ...patientOf(latest), asOf: latest.date, importId: old?.importId ?? null };
    const overruled = Object.fromEntries(
      Object.entries(corrections).filter(([part]) => old?.corrections[part as Part]),
    );
    const record: PatientRecord =
      isCurrent || !old
        ? { ...current, corrections }
        : { ...old, corrections: { ...old.corrections, ...overruled } };
    return isDeepStrictEqual(record, old) ? [] : [record];
  });
}

/** An export may cover one clinic only, so it says nothing about sites that it never mentions. */
function missingFrom(
  { rows }: ExportContents,
  held: HeldRow[],
  stored: PrescriptionRecord[],
): PrescriptionRecord[] {
  const sites = new Set(rows.map(({ order }) => order.siteId));
  const mentioned = new Set([...rows.map(({ order }) => keyOf(order)), ...held.map(keyOf)]);
  const isMentioned = (record: PrescriptionRecord): boolean =>
    mentioned.has(keyOf(record)) || mentioned.has(keyOf({ ...record, date: null }));
  return stored.filter(
    (record) => record.imported && !record.cancelled && sites.has(record.siteId) && !isMentioned(record),
  );
}
