import type { IsoDate } from '../../shared/units';
import type { Store } from './database';
import { Table } from './table';

/** A driver's `sheet` as printed, or a patient's `times` as printed or as `told` by phone. */
export interface Issued {
  kind: 'sheet' | 'times' | 'told';
  /** A vehicle's id, which is empty for the hired services' sheet, or a requisition. */
  key: string;
  version: number;
  /** Enough to tell whether it has changed. */
  content: string;
}

const ISSUED = new Table<Issued & { date: IsoDate }>('issued', {
  date: 'plain',
  kind: 'plain',
  key: 'plain',
  version: 'plain',
  content: 'plain',
});

export function readIssued(store: Store, date: IsoDate): Issued[] {
  return ISSUED.select(store, 'WHERE date = ?', date);
}

export function saveIssued(store: Store, date: IsoDate, issued: readonly Issued[]): void {
  store.transaction(() => issued.forEach((each) => ISSUED.save(store, { ...each, date })))();
}
