import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { addDays, dateOf } from '../../../shared/basics/calendar';
import type { IsoDate } from '../../../shared/basics/units';
import type { Edit } from '../../../shared/model/edits';
import type { Order } from '../../../shared/records/prescription';
import { audit } from './audit';
import type { StoreContext } from './context';
import type { Store } from './database';
import { planChange } from './plan-changes';
import { readPlan, savePlan, type StoredPlan } from './plans';

export type Step =
  | Edit['kind']
  | 'plan'
  | 'publish'
  | 'proposal'
  | 'mark'
  | 'putBack'
  | 'actuals'
  | 'ready'
  | 'rescue'
  | 'otherRide'
  | 'decision'
  | 'appointment';

/** A change to one of the day's prescriptions that is part of a step, and is undone with it. */
export interface TripChange {
  requisition: string;
  before: Partial<Order>;
  after: Partial<Order>;
}

export interface KeptStep {
  step: Step;
  /** The plan on the far side of the step. */
  state: StoredPlan | null;
  /** As they change on the way there. */
  trips: TripChange[];
}
export const SIDES = ['undo', 'redo'] as const;
export type Side = (typeof SIDES)[number];

const MOST_STEPS = 200;
const DAYS_KEPT = 7;

/** Saves a plan, as one step that can be undone. */
export function takeStep(
  context: StoreContext,
  date: IsoDate,
  step: Step,
  stored: StoredPlan,
  trips: TripChange[] = [],
): void {
  const { store, now } = context;
  store.transaction(() => {
    store
      .prepare("DELETE FROM plan_steps WHERE (date = ? AND side = 'redo') OR (date < ? AND date != ?)")
      .run(date, addDays(dateOf(now), -DAYS_KEPT), date);
    const before = keepCurrent(store, date, 'undo', step, trips);
    store
      .prepare(
        'DELETE FROM plan_steps WHERE id IN (SELECT id FROM plan_steps WHERE date = ? ORDER BY id DESC LIMIT -1 OFFSET ?)',
      )
      .run(date, MOST_STEPS);
    savePlan(store, date, stored);
    auditStep(context, 'step', date, step, before, stored);
  })();
}

export function readNextStep(store: Store, date: IsoDate, side: Side): KeptStep | null {
  const last = store
    .prepare<[IsoDate, Side], { step: Step; state: Buffer; trips: string }>(
      'SELECT step, state, trips FROM plan_steps WHERE date = ? AND side = ? ORDER BY id DESC LIMIT 1',
    )
    .get(date, side);
  if (!last) return null;
  const state = JSON.parse(inflateRawSync(last.state).toString()) as StoredPlan | null;
  return {
    step: last.step,
    state,
    trips: JSON.parse(last.trips) as TripChange[],
  };
}

/** Undoes or redoes the step that `readNextStep` gave. Its trips are the caller's to change. */
export function undoOrRedo(
  context: StoreContext,
  date: IsoDate,
  side: Side,
  { step, state, trips }: KeptStep,
): void {
  const { store } = context;
  store.transaction(() => {
    store
      .prepare(
        'DELETE FROM plan_steps WHERE id = (SELECT max(id) FROM plan_steps WHERE date = ? AND side = ?)',
      )
      .run(date, side);
    const before = keepCurrent(store, date, side === 'undo' ? 'redo' : 'undo', step, trips);
    savePlan(store, date, state);
    auditStep(context, side, date, step, before, state);
  })();
}

export function nextSteps(store: Store, date: IsoDate): Record<Side, Step | null> {
  const last = store
    .prepare<[IsoDate, Side], Step>(
      'SELECT step FROM plan_steps WHERE date = ? AND side = ? ORDER BY id DESC LIMIT 1',
    )
    .pluck();
  return { undo: last.get(date, 'undo') ?? null, redo: last.get(date, 'redo') ?? null };
}

/** Earlier states are whole copies, so they go with whatever is erased from the plans. */
export function forgetSteps(store: Store, before: IsoDate = '9999'): void {
  store.prepare('DELETE FROM plan_steps WHERE date < ?').run(before);
}

function keepCurrent(
  store: Store,
  date: IsoDate,
  side: Side,
  step: Step,
  trips: TripChange[],
): StoredPlan | null {
  const current = readPlan(store, date);
  const back = trips.map((trip) => ({ ...trip, before: trip.after, after: trip.before }));
  store
    .prepare('INSERT INTO plan_steps (date, side, step, state, trips) VALUES (?, ?, ?, ?, ?)')
    .run(date, side, step, deflateRawSync(JSON.stringify(current), { level: 1 }), JSON.stringify(back));
  return current;
}

function auditStep(
  context: StoreContext,
  action: Side | 'step',
  date: IsoDate,
  step: Step,
  ...states: [before: StoredPlan | null, after: StoredPlan | null]
): void {
  const change = step === 'plan' ? {} : planChange(context.store, date, ...states);
  audit(context, { ...change, action, date, values: { ...change.values, kind: `step.${step}` } });
}
