import type { Day } from '../../shared/day';
import type { Plan } from '../../shared/plan';
import type { Setup } from '../../shared/setup';
import type { IsoDate } from '../../shared/units';
import type { Store } from './database';

export interface StoredPlan {
  setup: Setup;
  day: Day;
  plan: Plan;
}

export function readPlan(store: Store, date: IsoDate): StoredPlan | null {
  const row = store
    .prepare<[IsoDate], Record<keyof StoredPlan, string>>('SELECT setup, day, plan FROM plans WHERE date = ?')
    .get(date);
  return row ? { setup: JSON.parse(row.setup), day: JSON.parse(row.day), plan: JSON.parse(row.plan) } : null;
}

export function savePlan(store: Store, date: IsoDate, { setup, day, plan }: StoredPlan): void {
  store
    .prepare('REPLACE INTO plans (date, setup, day, plan) VALUES (?, ?, ?, ?)')
    .run(date, JSON.stringify(setup), JSON.stringify(day), JSON.stringify(plan));
}
