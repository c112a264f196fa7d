// Writes a plan with all that goes with it: its record, its ledger row, its step to undo and its audit entry.
import { isDeepStrictEqual } from 'node:util';
import { dateOf } from '../../../shared/basics/calendar';
import type { IsoDate } from '../../../shared/basics/units';
import { logInForce } from '../../../shared/model/day-log';
import { plainService } from '../../../shared/model/plan';
import { recordWithActual } from '../../../shared/pricing/actual-price';
import type { Prescription } from '../../../shared/records/prescription';
import { judgePlan } from '../../../shared/rules/judge-plan';
import { type LedgerDay, ledgerOf } from '../../../shared/savings/ledger';
import { audit } from '../../platform/store/audit';
import type { StoreContext } from '../../platform/store/context';
import type { Store } from '../../platform/store/database';
import { deleteLedgerDay, saveLedgerDay } from '../../platform/store/ledger';
import {
  addStep,
  deleteNextStep,
  type KeptStep,
  makeRoomForStep,
  type Side,
  type Step,
  type TripChange,
} from '../../platform/store/plan-steps';
import { readPlan, type StoredPlan, writePlan } from '../../platform/store/plans';
import { readRecord, readRecordsOn } from '../../platform/store/prescriptions';
import { saveEdited } from '../records/prescriptions';
import { planChange } from './audited-change';

/** Null removes the day's plan. A draft changes too often to be recorded, or entered in the ledger, each time. */
export function savePlan(store: Store, date: IsoDate, stored: StoredPlan | null): void {
  store.transaction(() => {
    const recorded = stored?.publishedAt ? withRecords(stored, readRecordsOn(store, date)) : stored;
    writePlan(store, date, recorded);
    if (recorded?.publishedAt) enterInLedger(store, date, recorded);
    else deleteLedgerDay(store, date);
  })();
}

export function enterInLedger(store: Store, date: IsoDate, stored: StoredPlan): LedgerDay {
  const day = {
    date,
    isPublished: stored.publishedAt !== null,
    ...ledgerOf(stored, readRecordsOn(store, date)),
  };
  saveLedgerDay(store, day);
  return day;
}

/** Saves a plan, as one step that can be undone. */
export function takeStep(
  context: StoreContext,
  date: IsoDate,
  step: Step,
  state: StoredPlan,
  trips: TripChange[] = [],
): void {
  context.store.transaction(() => {
    makeRoomForStep(context.store, date, dateOf(context.now));
    replacePlan(context, date, 'step', { step, state, trips });
  })();
}

/** Undoes or redoes the step that `readNextStep` gave. */
export function undoOrRedo(context: StoreContext, date: IsoDate, side: Side, kept: KeptStep): void {
  context.store.transaction(() => {
    deleteNextStep(context.store, date, side);
    replacePlan(context, date, side, kept);
  })();
}

function replacePlan(
  context: StoreContext,
  date: IsoDate,
  action: Side | 'step',
  { step, state, trips }: KeptStep,
): void {
  const { store } = context;
  const before = readPlan(store, date);
  const back = trips.map((trip) => ({ ...trip, before: trip.after, after: trip.before }));
  changeTrips(context, date, trips);
  addStep(store, date, action === 'undo' ? 'redo' : 'undo', { step, state: before, trips: back });
  savePlan(store, date, state);
  const change = step === 'plan' ? {} : planChange(store, date, before, state);
  audit(context, { ...change, action, date, values: { ...change.values, kind: `step.${step}` } });
}

/** A prescription that has been changed again since is left as it is. */
function changeTrips(context: StoreContext, date: IsoDate, trips: readonly TripChange[]): void {
  for (const { requisition, before, after } of trips) {
    const record = readRecord(context.store, { date, requisition });
    if (record && isDeepStrictEqual({ ...record, ...before }, record)) saveEdited(context, record, after);
  }
}

function withRecords(stored: StoredPlan, prescriptions: readonly Prescription[]): StoredPlan {
  const { day, plan } = stored;
  const log = logInForce(day, stored.log, prescriptions);
  const services = judgePlan(day, plan).services.map((service) => ({
    ...plainService(service),
    // What was recorded before a home was hidden is exact, and nothing worked out afterwards is.
    record: service.record?.isHomeHidden ? service.record : recordWithActual(day, log, service),
  }));
  return { ...stored, plan: { ...plan, services } };
}
