import { dateOf } from '../../../shared/basics/calendar';
import { type Cells, type Column, COLUMNS } from '../../../shared/import/columns';
import { placeName } from '../../../shared/import/held-row';
import { Refusal } from '../../../shared/messages/refusal';
import {
  afterEdit,
  agreeOn,
  type Corrections,
  differingParts,
  fieldsOf,
  type Part,
  PATIENT_PARTS,
} from '../../../shared/records/corrections';
import { keyOf, type Patient, patientOf } from '../../../shared/records/prescription';
import type { Locator } from '../../platform/places/locator';
import { audit, audited } from '../../platform/store/audit';
import type { StoreContext } from '../../platform/store/context';
import { closeHeldRow, readHeldRow, readHeldRows } from '../../platform/store/held-rows';
import { readPatients, savePatients } from '../../platform/store/patients';
import { newRecord, readOpenRecords, readRecord, saveRecords } from '../../platform/store/prescriptions';
import { readSeriesOfRequisitions, seriesKey } from '../../platform/store/series';
import { requireSetup } from '../../platform/store/setup';
import { tidy } from '../../platform/table-files/grid';
import { following } from '../records/patients';
import { subjectOf } from '../records/prescriptions';
import { TripsInUse } from '../records/trips-in-use';
import { importedOver } from './imported-trip';
import { RowReader } from './row';

const PART_OF: Partial<Record<Column, Part>> = {
  site: 'site',
  journey: 'times',
  appointment: 'times',
  end: 'times',
  mobility: 'mobility',
  transport: 'ambulance',
  companions: 'companions',
  individual: 'individual',
  isolation: 'isolation',
  oxygen: 'oxygen',
  ventilator: 'ventilator',
  notes: 'notes',
  status: 'cancelled',
};

/** Reads a held row again with the user's cells, and saves it. What they changed counts as corrected by hand. */
export function fixHeldRow(context: StoreContext, locator: Locator, id: number, typed: Cells): void {
  const { store, now } = context;
  const row = readHeldRow(store, id);
  if (!row) throw new Refusal('record.gone');
  const { sites } = requireSetup(store);
  const reader = new RowReader(sites);
  const cells = Object.fromEntries(COLUMNS.map((column) => [column, tidy(typed[column])])) as Cells;
  const order = reader.order(cells);
  const prescription = { ...order, ...locator.require(order, sites) };

  const old = readRecord(store, order);
  if (old && old.patientNumber !== order.patientNumber)
    throw new Refusal('prescription.exists', { requisition: order.requisition, name: old.name });
  const corrections: Corrections = { ...old?.corrections };
  for (const column of COLUMNS)
    if (PART_OF[column] && cells[column] !== row.cells[column]) corrections[PART_OF[column]] ??= [];
  const known = readPatients(store, [order.patientNumber]).get(order.patientNumber);
  const exported = asExported(reader, row.cells) ?? order;
  const patientCorrections = afterEdit<Patient>(PATIENT_PARTS, exported, order, known?.corrections ?? {});
  const corrected = differingParts<Patient>(PATIENT_PARTS, exported, order);
  // The patient's other trips get what was corrected only where they have the very same mistake.
  const trips = new TripsInUse(context);
  const alike = readOpenRecords(context, order.patientNumber).flatMap((record) => {
    const shared = corrected.filter((part) => agreeOn(part, record, exported));
    const changed = { ...record, ...fieldsOf(shared, order), importId: null };
    if (shared.length > 0) return { ...changed, ...locator.require(changed, sites) };
    // No export will bring the patient's new details to the trips that were entered here.
    const isOwn = (!record.imported || record.seriesId !== null) && trips.isComing(record);
    return (known && isOwn && following({ ...record, importId: null }, known, order, locator, sites)) || [];
  });
  const series = readSeriesOfRequisitions(store, [order.requisition]).get(seriesKey(order));
  // Where the requisition or date was corrected, the export's row will never match this one, and must not unseat it.
  const imported = keyOf(order) === keyOf(row);
  // A trip that was cancelled here stays so, unless its status is what was corrected.
  const cancelled =
    order.cancelled || (!!old?.cancelled && !!old.corrections.cancelled && cells.status === row.cells.status);
  const fixed = {
    ...prescription,
    treatment: old?.treatment ?? null,
    cancelled,
    corrections,
    imported,
    importId: null,
  };
  const record = importedOver(
    dateOf(now),
    old,
    { ...(old ?? newRecord(prescription)), ...fixed },
    series,
    order,
  );

  store.transaction(() => {
    savePatients(store, [
      { ...patientOf(order), corrections: patientCorrections, asOf: order.date, importId: null },
    ]);
    saveRecords(store, [...alike, record]);
    const rivals = readHeldRows(store, order.date).filter((other) => keyOf(other) === keyOf(order));
    for (const each of [row, ...rivals]) closeHeldRow(store, each.id, 'fixed');
    audit(context, { action: 'heldFixed', ...subjectOf(order) });
  })();
}

export function dismissHeldRow(context: StoreContext, id: number): void {
  const { store } = context;
  const row = readHeldRow(store, id);
  if (!row) return;
  const values = { details: `${row.fileName}: ${placeName(row)}` };
  audited(context, { action: 'heldDismissed', date: row.date ?? undefined, values }, () =>
    closeHeldRow(store, id, 'dismissed'),
  );
}

/** Knowing what the export said lets a corrected address be applied to that patient's later rows too. */
function asExported(reader: RowReader, cells: Cells): Patient | null {
  try {
    return reader.patient(cells);
  } catch {
    return null;
  }
}
