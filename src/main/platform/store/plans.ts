import { randomUUID } from 'node:crypto';
import { inflateRawSync } from 'node:zlib';
import type { IsoDate } from '../../../shared/basics/units';
import type { Day } from '../../../shared/model/day';
import { type DayLog, EMPTY_LOG } from '../../../shared/model/day-log';
import type { Plan } from '../../../shared/model/plan';
import type { Setup } from '../../../shared/setup/setup';
import type { Store } from './database';
import { SqlTable } from './table';

export interface StoredPlan {
  setup: Setup;
  day: Day;
  plan: Plan;

  /** By the wall clock. */
  publishedAt: string | null;
  log: DayLog;
}

export interface RevisedPlan extends StoredPlan {
  /** New with every save. */
  revision: string;
}

export const UNPUBLISHED = { publishedAt: null, log: EMPTY_LOG };

const PLANS = new SqlTable<RevisedPlan & { date: IsoDate }>('plans', {
  date: 'plain',
  setup: 'json',
  day: 'compressed',
  plan: 'compressed',

  publishedAt: 'plain',
  log: 'json',
  revision: 'plain',
});

export function readPlan(store: Store, date: IsoDate): RevisedPlan | null {
  return PLANS.select(store, 'WHERE date = ?', date).at(0) ?? null;
}

/** Those whose day, services or log have one of the texts anywhere in them. */
export function readPlanDatesWith(store: Store, texts: readonly string[]): IsoDate[] {
  if (texts.length === 0) return [];
  const dates: IsoDate[] = [];
  const rows = store
    .prepare<[], [IsoDate, string, Buffer, Buffer]>('SELECT date, log, day, plan FROM plans')
    .raw();
  for (const [date, log, ...parts] of rows.iterate()) {
    const searched = [log, ...parts.map((part) => inflateRawSync(part))];
    if (searched.some((part) => texts.some((text) => part.includes(text)))) dates.push(date);
  }
  return dates;
}

/** Null removes the day's plan. */
export function writePlan(store: Store, date: IsoDate, stored: StoredPlan | null): void {
  if (stored) PLANS.save(store, { ...stored, date, revision: randomUUID() });
  else store.prepare('DELETE FROM plans WHERE date = ?').run(date);
}
