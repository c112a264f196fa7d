// The ledger is derived from the plans: a day's row goes with every change to its plan, and can always be written again.
import type { LedgerDay, LedgerService } from '../../shared/savings/ledger';
import type { IsoDate } from '../../shared/units';
import type { Store } from './database';
import { Table } from './table';

const LEDGER = new Table<LedgerDay>('ledger', { date: 'plain', isPublished: 'flag', services: 'json' });

export function saveLedgerDay(
  store: Store,
  date: IsoDate,
  isPublished: boolean,
  services: LedgerService[],
): void {
  LEDGER.save(store, { date, isPublished, services });
}

export function deleteLedgerDay(store: Store, date: IsoDate): void {
  store.prepare('DELETE FROM ledger WHERE date = ?').run(date);
}

export function readLedgerDays(store: Store, dates: readonly IsoDate[]): LedgerDay[] {
  return LEDGER.select(
    store,
    'WHERE date IN (SELECT value FROM json_each(?)) ORDER BY date',
    JSON.stringify(dates),
  );
}
