// Days past the retention period lose everything but their anonymous totals.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { addDays, dateOf, monthsBefore } from '../../../shared/basics/calendar';
import type { IsoDate } from '../../../shared/basics/units';
import { anonymised } from '../../../shared/savings/ledger';
import { audit, unlinkAuditBefore } from '../../platform/store/audit';
import { NOBODY, type StoreContext } from '../../platform/store/context';
import type { Store } from '../../platform/store/database';
import {
  deleteDay,
  deleteHeldRowsBefore,
  deleteRidingRulesOfNobody,
  readDatesBefore,
} from '../../platform/store/erasure';
import { forgetImport, readLastImport } from '../../platform/store/imports';
import { saveArchivedDay } from '../../platform/store/ledger';
import { forgetSteps } from '../../platform/store/plan-steps';
import { readSetting, type Retention, saveSetting } from '../../platform/store/settings';
import { anonymiseStatementsBefore } from '../invoices/statement-privacy';
import { ledgerDaysOn } from '../reports/ledger-queries';
import { deleteUnusedPins } from './unused-pins';

/** A clock set years ahead by mistake must not take the whole store with it. */
const MOST_DAYS_AT_ONCE = 31;

export function datesPast({ store, now }: StoreContext, months: number): IsoDate[] {
  return readDatesBefore(store, monthsBefore(dateOf(now), months));
}

/** Null keeps everything from now on. */
export function setRetention(context: StoreContext, months: number | null): void {
  const { store, now } = context;
  store.transaction(() => {
    audit(context, { action: 'retention', values: { months: months ?? 0 } });
    if (months === null) return saveSetting(store, 'retention', null);
    anonymiseStatementsBefore(store, monthsBefore(dateOf(now), months));
    for (const date of datesPast(context, months)) anonymiseDay(context, date);
    finish(store, { months, doneBefore: monthsBefore(dateOf(now), months), doneOn: dateOf(now) });
  })();
}

/** Once a day. It gives way between days, and stops if the store is closed meanwhile. */
export async function applyRetention(context: StoreContext): Promise<void> {
  const { store, now } = context;
  const last = readSetting(store, 'retention');
  if (!last || last.doneOn === dateOf(now)) return;
  const [doneBefore] = [
    monthsBefore(dateOf(now), last.months),
    addDays(last.doneBefore, MOST_DAYS_AT_ONCE),
  ].sort();
  anonymiseStatementsBefore(store, doneBefore);
  for (const date of readDatesBefore(store, doneBefore)) {
    store.transaction(() => anonymiseDay(context, date))();
    await nextTurn();
    if (!store.open) return;
  }
  store.transaction(() => finish(store, { ...last, doneBefore, doneOn: dateOf(now) }))();
  store.pragma('wal_checkpoint(TRUNCATE)');
}

function anonymiseDay(context: StoreContext, date: IsoDate): void {
  const { store } = context;
  for (const day of ledgerDaysOn(store, [date])) saveArchivedDay(store, anonymised(day));
  deleteDay(store, date);
  audit({ ...context, actor: NOBODY }, { action: 'anonymised', date });
}

function finish(store: Store, retention: Retention): void {
  const { doneBefore } = retention;
  const undo = readLastImport(store)?.undo;
  const replaced = [...(undo?.prescriptions ?? []), ...(undo?.held.removed ?? [])];
  const isOld = (date: IsoDate | null): boolean => date !== null && date < doneBefore;
  if (replaced.some(({ date }) => isOld(date)) || undo?.patients.some(({ asOf }) => isOld(asOf)))
    forgetImport(store);
  deleteHeldRowsBefore(store, doneBefore);
  deleteRidingRulesOfNobody(store);
  deleteUnusedPins(store);
  forgetSteps(store, doneBefore);
  unlinkAuditBefore(store, doneBefore);
  saveSetting(store, 'retention', retention);
}
