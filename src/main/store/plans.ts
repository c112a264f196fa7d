import type { Day } from '../../shared/day';
import type { Plan } from '../../shared/plan';
import type { Setup } from '../../shared/setup';
import type { IsoDate } from '../../shared/units';
import type { Store } from './database';
import { Table } from './table';

export interface StoredPlan {
  setup: Setup;
  day: Day;
  plan: Plan;
}

const PLANS = new Table<StoredPlan & { date: IsoDate }>('plans', {
  date: 'plain',
  setup: 'json',
  day: 'json',
  plan: 'json',
});

export function readPlan(store: Store, date: IsoDate): StoredPlan | null {
  return PLANS.select(store, 'WHERE date = ?', date).at(0) ?? null;
}

export function savePlan(store: Store, date: IsoDate, stored: StoredPlan): void {
  PLANS.save(store, { ...stored, date });
}
