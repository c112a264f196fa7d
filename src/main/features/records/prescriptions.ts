import { dateOf } from '../../../shared/basics/calendar';
import type { Moment } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import { type AuditEvent, changeBetween } from '../../../shared/records/audit';
import { afterEdit, agreeOn, ORDER_PARTS } from '../../../shared/records/corrections';
import { differingFields, ownFieldsAfter, ownFieldsOnJoining } from '../../../shared/records/own-fields';
import {
  keyOf,
  type Order,
  type Patient,
  patientOf,
  type Prescription,
  type PrescriptionKey,
  type Transport,
} from '../../../shared/records/prescription';
import type { PrescriptionEntry } from '../../../shared/records/record-schemas';
import { type SavedSeries, seriesOn } from '../../../shared/records/series-terms';
import { settledEnd } from '../../../shared/setup/end-time';
import type { Site } from '../../../shared/setup/setup';
import type { Warning } from '../../../shared/warnings/requisition';
import type { Locator } from '../../platform/places/locator';
import { audit, audited } from '../../platform/store/audit';
import type { StoreContext } from '../../platform/store/context';
import type { Store } from '../../platform/store/database';
import {
  newRecord,
  NOT_STOPPED,
  type PrescriptionRecord,
  readRecord,
  saveRecords,
} from '../../platform/store/prescriptions';
import { readSeries, readSeriesOfRequisitions, seriesKey } from '../../platform/store/series';
import { requireSetup } from '../../platform/store/setup';
import { requirePatient } from './patients';
import { TripsInUse } from './trips-in-use';

/** What an untouched form says. An export may fill these in without being asked about. */
const UNSAID: Partial<Order> = {
  ambulance: false,
  companions: 0,
  individual: false,
  isolation: false,
  oxygen: false,
  ventilator: false,
  notes: '',
  cancelled: false,
};

export function requireRecord(store: Store, key: PrescriptionKey): PrescriptionRecord {
  const record = readRecord(store, key);
  if (!record) throw new Refusal('record.gone');
  return record;
}

/** A prescription requested just now, with its end settled and its home found. */
export function prescribe(
  key: PrescriptionKey,
  patient: Patient,
  transport: Transport,
  sites: readonly Site[],
  locator: Locator,
  requestedAt: Moment,
): Prescription {
  const site = sites.find(({ id }) => id === transport.siteId);
  if (!site) throw new Refusal('record.gone');
  const settled = { ...transport, ...settledEnd(transport, site) };
  settled.endAssumed ||= transport.endAssumed && settled.end !== null;
  const { date, requisition } = key;
  return {
    date,
    requisition,
    ...patientOf(patient),
    ...settled,
    ...locator.require(patient, sites),
    requestedAt,
    cancelled: false,
  };
}

export function handMade(prescription: Prescription): PrescriptionRecord {
  return { ...newRecord(prescription), corrections: afterEdit<Order>(ORDER_PARTS, UNSAID, prescription, {}) };
}

export function edited(old: PrescriptionRecord, changes: Partial<PrescriptionRecord>): PrescriptionRecord {
  const record = { ...old, ...changes, importId: null };
  return { ...record, corrections: afterEdit<Order>(ORDER_PARTS, old, record, old.corrections) };
}

/** For a change to one date alone, by hand or by an export. Warnings that were accepted for other times come back. */
export function asOwnChange(
  old: PrescriptionRecord,
  record: PrescriptionRecord,
  series?: SavedSeries,
): PrescriptionRecord {
  const lapsed: Warning['kind'][] = [
    ...(isRetimed(old, record) ? (['twice', 'longStay'] as const) : []),
    ...(agreeOn('home', old, record) ? [] : (['strayHome'] as const)),
  ];
  return {
    ...record,
    ownFields: series
      ? ownFieldsAfter(record.ownFields, old, record, seriesOn(series, record.date).transport)
      : record.ownFields,
    accepted: Object.fromEntries(
      Object.entries(record.accepted).filter(([kind]) => !lapsed.includes(kind as Warning['kind'])),
    ),
  };
}

/** Another time or site makes it another booking. */
export function isRetimed(old: Order, order: Order): boolean {
  return differingFields(old, order).some((field) =>
    ['journey', 'appointment', 'end', 'siteId'].includes(field),
  );
}

/** The record as a date of the standing prescription that has its requisition, if there is one. */
export function joined(record: PrescriptionRecord, series?: SavedSeries): PrescriptionRecord {
  if (!series) return record;
  const standing = seriesOn(series, record.date);
  const treatment = record.treatment ?? standing.transport.treatment;
  return { ...record, treatment, seriesId: series.id, ownFields: ownFieldsOnJoining(record, standing) };
}

/** What an entry of the audit trail is about. */
export function subjectOf({ date, requisition, patientNumber }: Order): Omit<AuditEvent, 'action'> {
  return { date, requisition, patientNumber };
}

export function saveEdited(
  context: StoreContext,
  old: PrescriptionRecord,
  changes: Partial<PrescriptionRecord>,
): void {
  const { store } = context;
  const settled = changes.cancelled !== undefined && changes.cancelled !== old.cancelled ? NOT_STOPPED : {};
  const record = asOwnChange(
    old,
    edited(old, { ...settled, ...changes }),
    old.seriesId === null ? undefined : readSeries(store, old.seriesId),
  );
  audited(
    context,
    { action: 'prescriptionEdited', ...subjectOf(record), change: changeBetween(old, record) },
    () => saveRecords(store, [record]),
  );
}

export function savePrescription(context: StoreContext, locator: Locator, entry: PrescriptionEntry): void {
  const { store, now } = context;
  const old = entry.replaces && requireRecord(store, entry.replaces);
  const isMoved = !old || keyOf(old) !== keyOf(entry);
  const occupant = isMoved ? readRecord(store, entry) : old;
  if (isMoved && occupant && !occupant.cancelled)
    throw new Refusal('prescription.exists', { requisition: entry.requisition, name: occupant.name });

  // A trip that is over has kept the details of its time, which a new booking must not take along.
  const isBookedAnew =
    !!old && entry.date >= dateOf(now) && (isMoved || isRetimed(old, { ...old, ...entry.transport }));
  const keepsDetails =
    old?.patientNumber === entry.patientNumber && (!isBookedAnew || new TripsInUse(context).isComing(old));
  const patient = keepsDetails ? old : requirePatient(store, entry.patientNumber);
  const prescription = prescribe(entry, patient, entry.transport, requireSetup(store).sites, locator, now);
  const changes = { ...prescription, requestedAt: old ? old.requestedAt : prescription.requestedAt };
  if (old && !isMoved) {
    const rebooked = old.cancelled && (old.rebooked || isRetimed(old, changes));
    return saveEdited(context, old, { ...changes, cancelled: old.cancelled, rebooked });
  }
  const series = old?.seriesId
    ? readSeries(store, old.seriesId)
    : readSeriesOfRequisitions(store, [entry.requisition]).get(seriesKey(entry));
  const fresh = joined(
    occupant
      ? edited(occupant, { ...changes, ...NOT_STOPPED, seriesId: null, ownFields: [], accepted: {} })
      : handMade(changes),
    series,
  );
  if (old?.seriesId && series)
    fresh.ownFields = ownFieldsAfter(old.ownFields, old, fresh, seriesOn(series, entry.date).transport);
  if (series && !fresh.ownFields.includes('date') && old?.date !== entry.date) fresh.ownFields.push('date');
  store.transaction(() => {
    // The old one stays, cancelled, or the next export would bring it back unasked.
    if (old) setCancelled(context, old, true);
    saveRecords(store, [fresh]);
    audit(context, { action: 'prescriptionAdded', ...subjectOf(changes) });
  })();
}

export function setCancelled(context: StoreContext, key: PrescriptionKey, cancelled: boolean): void {
  saveEdited(context, requireRecord(context.store, key), { cancelled, ...NOT_STOPPED });
}

/** Answers a cancelled trip that has been asked for again. One that is paused still comes back when its pause is removed. */
export function keepCancelled(context: StoreContext, key: PrescriptionKey): void {
  saveEdited(context, requireRecord(context.store, key), { rebooked: false });
}

export function acceptWarning(
  context: StoreContext,
  key: PrescriptionKey,
  kind: Warning['kind'],
  reason: string,
): void {
  const { store } = context;
  const record = requireRecord(store, key);
  audited(context, { action: 'warningAccepted', ...subjectOf(record) }, () =>
    saveRecords(store, [{ ...record, accepted: { ...record.accepted, [kind]: reason } }]),
  );
}
