import { isDeepStrictEqual } from 'node:util';
import { dateOf } from '../../../shared/basics/calendar';
import type { IsoDate } from '../../../shared/basics/units';
import type { HeldRow, RowPlace } from '../../../shared/import/held-row';
import {
  ALL_PARTS,
  type Corrections,
  differingParts,
  type Part,
  PATIENT_PARTS,
} from '../../../shared/records/corrections';
import {
  homeOf,
  keyOf,
  type Order,
  type Patient,
  patientOf,
  type Prescription,
} from '../../../shared/records/prescription';
import type { Site } from '../../../shared/setup/setup';
import type { Locator } from '../../platform/places/locator';
import type { StoreContext } from '../../platform/store/context';
import { fingerprintOf, fixedFingerprints } from '../../platform/store/held-rows';
import { type PatientRecord, readPatients } from '../../platform/store/patients';
import {
  newRecord,
  prescriptionOf,
  type PrescriptionRecord,
  readRecordsOn,
} from '../../platform/store/prescriptions';
import { readSeries, readSeriesOfRequisitions, seriesKey } from '../../platform/store/series';
import { followPatients, type Move } from './following-trips';
import { importedOver } from './imported-trip';
import { type MissingTrip, missingTrips } from './missing-trips';
import { isHeld, placeRow } from './placing';
import { type ExportContents, inFileOrder } from './read-export';
import { withCorrections } from './with-corrections';

export interface PreviewRow extends RowPlace {
  status: 'new' | 'changed' | 'unchanged' | 'cancelled';
  /** The export asks for the trip, and it stays cancelled all the same. */
  isStopped?: true;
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
  /** The numbers of patients whose new address is only for the export's own trips. */
  keepHome?: readonly string[];
}

/** What an import would do. Working it out changes nothing. */
export interface ImportPlan {
  rows: PreviewRow[];
  held: HeldRow[];
  /** Held rows that were fixed by hand after an earlier import, and so need nothing more. */
  alreadyFixed: number;
  missing: MissingTrip[];
  moves: Move[];
  writes: { prescriptions: PrescriptionRecord[]; patients: PatientRecord[] };
}

export function planImport(
  context: StoreContext,
  contents: ExportContents,
  sites: readonly Site[],
  locator: Locator,
  choices: ImportChoices,
): ImportPlan {
  const { store, now } = context;
  const dates = new Set(contents.rows.map(({ order }) => order.date));
  const stored = new Map(
    [...dates].flatMap((date) => readRecordsOn(store, date)).map((record) => [keyOf(record), record]),
  );
  const patients = readPatients(
    store,
    contents.rows.map(({ order }) => order.patientNumber),
  );
  const preferred = new Set(choices.preferExport);
  const standing = readSeriesOfRequisitions(store, [
    ...new Set(contents.rows.map(({ order }) => order.requisition)),
  ]);
  const listedWith = [...new Set(contents.rows.map(({ order }) => order.siteId))];
  const plan: ImportPlan = {
    rows: [],
    held: [...contents.held],
    alreadyFixed: 0,
    missing: [],
    moves: [],
    writes: { prescriptions: [], patients: [] },
  };
  const seen: SeenRow[] = [];

  for (const row of contents.rows) {
    const old = stored.get(keyOf(row.order));
    const series = old?.seriesId ? readSeries(store, old.seriesId) : undefined;
    const { order, person, ofOrder, ofPatient } = withCorrections(
      dateOf(now),
      row.order,
      old,
      patients.get(row.order.patientNumber),
      series,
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

    const record = importedOver(
      dateOf(now),
      old,
      {
        ...(old ?? newRecord(prescription)),
        ...prescription,
        corrections: ofOrder.corrections,
        imported: true,
        listedWith: old?.imported ? old.listedWith : listedWith,
      },
      series ?? standing.get(seriesKey(prescription)),
      row.order,
      preferred.has(keyOf(row.order)),
    );
    const conflicts = [
      ...new Set([
        ...ofOrder.conflicts,
        ...(record.rebooked ? (['cancelled'] as const) : []),
        ...ofPatient.conflicts,
      ]),
    ];
    plan.rows.push({
      ...previewRow(row, { ...prescription, cancelled: record.cancelled }, old),
      ...(record.cancelled && !row.order.cancelled && { isStopped: true }),
      ...(conflicts.length > 0 && { conflict: { parts: conflicts, exported: row.order } }),
    });
    if (!isDeepStrictEqual(record, old)) plan.writes.prescriptions.push(record);
    const known = patients.get(person.patientNumber);
    // A row that only repeats itself says nothing new of the patient, whatever its date.
    const isNews =
      !known || !old?.imported || differingParts<Patient>(PATIENT_PARTS, old, prescription).length > 0;
    seen.push({ order: { ...prescription, ...person }, corrections: ofPatient.corrections, isNews });
  }
  plan.writes.patients = updatedPatients(dateOf(now), seen, patients, new Set(choices.keepHome));

  const fixed = fixedFingerprints(store);
  const allHeld = plan.held;
  plan.held = inFileOrder(allHeld.filter((row) => !fixed.has(fingerprintOf(row))));
  plan.alreadyFixed = allHeld.length - plan.held.length;

  const cancelled = new Set(choices.cancel);
  const written = new Map(plan.writes.prescriptions.map((record) => [keyOf(record), record]));
  const listed = new Set(plan.rows.map(({ prescription }) => keyOf(prescription)));
  const { moves, followers } = followPatients(
    context,
    plan.writes.patients,
    patients,
    listed,
    locator,
    sites,
  );
  plan.moves = moves;
  for (const record of followers) written.set(keyOf(record), record);
  for (const { record, ...why } of missingTrips(
    context,
    plan.rows,
    contents,
    allHeld,
    [...stored.values()],
    sites,
  )) {
    plan.missing.push({ ...prescriptionOf(record), ...why });
    if (cancelled.has(keyOf(record)))
      written.set(keyOf(record), { ...(written.get(keyOf(record)) ?? record), cancelled: true });
  }
  plan.writes.prescriptions = [...written.values()];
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

interface SeenRow {
  order: Order;
  corrections: Corrections;
  isNews: boolean;
}

/**
 * A patient's record follows the latest prescription that says something new, unless that is for a past day and the record
 * has a later one's details. It keeps a correction while any row still needs it.
 */
function updatedPatients(
  today: IsoDate,
  seen: SeenRow[],
  known: Map<string, PatientRecord>,
  keepHome: ReadonlySet<string>,
): PatientRecord[] {
  return [...Map.groupBy(seen, ({ order }) => order.patientNumber)].flatMap(([number, rows]) => {
    const old = known.get(number);
    const news = rows.filter(({ isNews }) => isNews);
    const { order: latest } = (news.length > 0 ? news : rows).reduce((a, b) =>
      b.order.date > a.order.date ? b : a,
    );
    const corrections: Corrections = {};
    for (const [part, overruled] of rows.flatMap((row) => Object.entries(row.corrections)) as [
      Part,
      string[],
    ][]) {
      corrections[part] = [...new Set([...(corrections[part] ?? []), ...overruled])];
    }
    const isCurrent = news.length > 0 && (!old?.asOf || latest.date >= old.asOf || latest.date >= today);
    const home = homeOf(old && keepHome.has(number) ? old : latest);
    const current = { ...patientOf(latest), ...home, asOf: latest.date, importId: old?.importId ?? null };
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
