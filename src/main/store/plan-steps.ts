import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { addDays, today } from '../../shared/calendar';
import type { Edit } from '../../shared/edits';
import type { IsoDate } from '../../shared/units';
import { audit } from './audit';
import type { Store } from './database';
import { planChange } from './plan-changes';
import { readPlan, savePlan, type StoredPlan } from './plans';

export type Step =
  Edit['kind'] | 'plan' | 'publish' | 'proposal' | 'mark' | 'actuals' | 'ready' | 'rescue' | 'appointment';
export const SIDES = ['undo', 'redo'] as const;
export type Side = (typeof SIDES)[number];

const MOST_STEPS = 200;
const DAYS_KEPT = 7;

/** Saves a plan, as one step that can be undone. */
export function takeStep(store: Store, date: IsoDate, step: Step, stored: StoredPlan): void {
  store.transaction(() => {
    store
      .prepare("DELETE FROM plan_steps WHERE (date = ? AND side = 'redo') OR (date < ? AND date != ?)")
      .run(date, addDays(today(), -DAYS_KEPT), date);
    const before = keepCurrent(store, date, 'undo', step);
    store
      .prepare(
        'DELETE FROM plan_steps WHERE id IN (SELECT id FROM plan_steps WHERE date = ? ORDER BY id DESC LIMIT -1 OFFSET ?)',
      )
      .run(date, MOST_STEPS);
    savePlan(store, date, stored);
    auditStep(store, 'step', date, step, before, stored);
  })();
}

/** Undoes or redoes one step, if there is one. */
export function retrace(store: Store, date: IsoDate, side: Side): void {
  store.transaction(() => {
    const last = store
      .prepare<[IsoDate, Side], { step: Step; state: Buffer }>(
        'DELETE FROM plan_steps WHERE id = (SELECT max(id) FROM plan_steps WHERE date = ? AND side = ?) RETURNING step, state',
      )
      .get(date, side);
    if (!last) return;
    const before = keepCurrent(store, date, side === 'undo' ? 'redo' : 'undo', last.step);
    const after = JSON.parse(inflateRawSync(last.state).toString()) as StoredPlan | null;
    savePlan(store, date, after);
    auditStep(store, side, date, last.step, before, after);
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

function keepCurrent(store: Store, date: IsoDate, side: Side, step: Step): StoredPlan | null {
  const current = readPlan(store, date);
  store
    .prepare('INSERT INTO plan_steps (date, side, step, state) VALUES (?, ?, ?, ?)')
    .run(date, side, step, deflateRawSync(JSON.stringify(current), { level: 1 }));
  return current;
}

function auditStep(
  store: Store,
  action: Side | 'step',
  date: IsoDate,
  step: Step,
  ...states: [before: StoredPlan | null, after: StoredPlan | null]
): void {
  const change = step === 'plan' ? {} : planChange(store, date, ...states);
  audit(store, { ...change, action, date, values: { ...change.values, kind: `step.${step}` } });
}
