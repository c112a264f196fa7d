import { changeBetween, type Deed } from '../../shared/audit';
import { nowByWallClock } from '../../shared/calendar';
import { afterEdit, ORDER_PARTS } from '../../shared/corrections';
import { settledEnd } from '../../shared/end-time';
import {
  keyOf,
  type Order,
  type Patient,
  patientOf,
  type Prescription,
  type PrescriptionKey,
  type Transport,
} from '../../shared/prescription';
import type { PrescriptionEntry } from '../../shared/record-schemas';
import { Refusal } from '../../shared/refusal';
import type { Warning } from '../../shared/rules/requisition';
import type { Site } from '../../shared/setup';
import type { Locator } from '../geo/locator';
import { audit, audited } from '../store/audit';
import type { Store } from '../store/database';
import { newRecord, type PrescriptionRecord, readRecord, saveRecords } from '../store/prescriptions';
import { requireSetup } from '../store/setup';
import { requirePatient } from './patients';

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
    requestedAt: nowByWallClock(),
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

/** What an entry of the audit trail is about. */
export function subjectOf({ date, requisition, patientNumber }: Order): Omit<Deed, 'action'> {
  return { date, requisition, patientNumber };
}

export function saveEdited(
  store: Store,
  old: PrescriptionRecord,
  changes: Partial<PrescriptionRecord>,
): void {
  const record = edited(old, changes);
  audited(
    store,
    { action: 'prescriptionEdited', ...subjectOf(record), change: changeBetween(old, record) },
    () => saveRecords(store, [record]),
  );
}

export function savePrescription(store: Store, locator: Locator, entry: PrescriptionEntry): void {
  const old = entry.replaces && requireRecord(store, entry.replaces);
  const isMoved = !old || keyOf(old) !== keyOf(entry);
  const occupant = isMoved ? readRecord(store, entry) : old;
  if (isMoved && occupant && !occupant.cancelled)
    throw new Refusal('prescription.exists', { requisition: entry.requisition, name: occupant.name });

  const patient =
    old?.patientNumber === entry.patientNumber ? old : requirePatient(store, entry.patientNumber);
  const prescription = prescribe(entry, patient, entry.transport, requireSetup(store).sites, locator);
  const requestedAt = old ? old.requestedAt : prescription.requestedAt;
  const changes = { ...prescription, requestedAt, cancelled: !isMoved && old.cancelled };
  store.transaction(() => {
    // The old one stays, cancelled, or the next export would bring it back unasked.
    if (old && isMoved) setCancelled(store, old, true);
    if (occupant)
      return saveEdited(store, occupant, { ...changes, paused: occupant.paused && !isMoved, detached: true });
    saveRecords(store, [handMade(changes)]);
    audit(store, { action: 'prescriptionAdded', ...subjectOf(changes) });
  })();
}

export function setCancelled(store: Store, key: PrescriptionKey, cancelled: boolean): void {
  saveEdited(store, requireRecord(store, key), { cancelled, paused: false });
}

export function acceptWarning(
  store: Store,
  key: PrescriptionKey,
  kind: Warning['kind'],
  reason: string,
): void {
  const record = requireRecord(store, key);
  audited(store, { action: 'warningAccepted', ...subjectOf(record) }, () =>
    saveRecords(store, [{ ...record, accepted: { ...record.accepted, [kind]: reason } }]),
  );
}
