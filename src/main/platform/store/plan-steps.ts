import { addDays } from '../../../shared/basics/calendar';
import type { IsoDate } from '../../../shared/basics/units';
import type { Edit } from '../../../shared/model/edits';
import type { Order } from '../../../shared/records/prescription';
import type { Store } from './database';
import type { StoredPlan } from './plans';
import { compressed, decompressed } from './table';

export type Step =
  | Edit['kind']
  | 'plan'
  | 'publishUncovered'
  | 'publish'
  | 'proposal'
  | 'mark'
  | 'putBack'
  | 'actuals'
  | 'ready'
  | 'rescue'
  | 'otherRide'
  | 'decision'
  | 'appointment'
  | 'accept'
  | 'refuse'
  | 'takeBack'
  | 'miss';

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

/** A new step ends what could be redone, and the oldest steps make way for it. */
export function makeRoomForStep(store: Store, date: IsoDate, today: IsoDate): void {
  store
    .prepare("DELETE FROM plan_steps WHERE (date = ? AND side = 'redo') OR (date < ? AND date != ?)")
    .run(date, addDays(today, -DAYS_KEPT), date);
  store
    .prepare(
      'DELETE FROM plan_steps WHERE id IN (SELECT id FROM plan_steps WHERE date = ? ORDER BY id DESC LIMIT -1 OFFSET ?)',
    )
    .run(date, MOST_STEPS - 1);
}

export function addStep(store: Store, date: IsoDate, side: Side, { step, state, trips }: KeptStep): void {
  store
    .prepare('INSERT INTO plan_steps (date, side, step, state, trips) VALUES (?, ?, ?, ?, ?)')
    .run(date, side, step, compressed(state), JSON.stringify(trips));
}

export function readNextStep(store: Store, date: IsoDate, side: Side): KeptStep | null {
  const last = store
    .prepare<[IsoDate, Side], { step: Step; state: Buffer; trips: string }>(
      'SELECT step, state, trips FROM plan_steps WHERE date = ? AND side = ? ORDER BY id DESC LIMIT 1',
    )
    .get(date, side);
  if (!last) return null;
  const state = decompressed(last.state) as StoredPlan | null;
  return {
    step: last.step,
    state,
    trips: JSON.parse(last.trips) as TripChange[],
  };
}

export function deleteNextStep(store: Store, date: IsoDate, side: Side): void {
  store
    .prepare('DELETE FROM plan_steps WHERE id = (SELECT max(id) FROM plan_steps WHERE date = ? AND side = ?)')
    .run(date, side);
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
