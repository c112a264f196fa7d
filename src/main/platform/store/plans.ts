import { randomUUID } from 'node:crypto';
import type { IsoDate } from '../../../shared/basics/units';
import type { Day } from '../../../shared/model/day';
import { type DayLog, EMPTY_LOG } from '../../../shared/model/day-log';
import type { Plan } from '../../../shared/model/plan';
import { type LedgerDay, ledgerOf } from '../../../shared/savings/ledger';
import type { Setup } from '../../../shared/setup/setup';
import type { Store } from './database';
import { deleteLedgerDay, saveLedgerDay } from './ledger';
import { readRecordsOn } from './prescriptions';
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
  day: 'json',
  plan: 'json',

  publishedAt: 'plain',
  log: 'json',
  revision: 'plain',
});

export function readPlan(store: Store, date: IsoDate): RevisedPlan | null {
  return PLANS.select(store, 'WHERE date = ?', date).at(0) ?? null;
}

/** Those whose day, services or log have the text anywhere in them. */
export function readPlanDatesWith(store: Store, text: string): IsoDate[] {
  return store
    .prepare<{ text: string }, IsoDate>(
      'SELECT date FROM plans WHERE instr(plan, :text) OR instr(log, :text) OR instr(day, :text)',
    )
    .pluck()
    .all({ text });
}

/** Null removes the day's plan. A draft changes too often to be entered in the ledger each time. */
export function savePlan(store: Store, date: IsoDate, stored: StoredPlan | null): void {
  store.transaction(() => {
    if (stored) PLANS.save(store, { ...stored, date, revision: randomUUID() });
    else store.prepare('DELETE FROM plans WHERE date = ?').run(date);
    if (stored?.publishedAt) enterInLedger(store, date, stored);
    else deleteLedgerDay(store, date);
  })();
}

export function enterInLedger(store: Store, date: IsoDate, stored: StoredPlan): LedgerDay {
  const day = {
    date,
    isPublished: stored.publishedAt !== null,
    services: ledgerOf(stored, readRecordsOn(store, date)),
  };
  saveLedgerDay(store, day);
  return day;
}
