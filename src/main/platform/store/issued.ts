// What has left the office, on paper or by phone. Neither an undo nor a restore can call it back.
import type { IsoDate } from '../../../shared/basics/units';
import type { Store } from './database';
import { SqlTable } from './table';

export interface Issued {
  /**
   * A driver's `sheet` as printed, or as `sheetTold` to them. A patient's `times` as printed, or as `told`. `lost` says
   * that a restore could not learn what had been printed or told. An `order` is one version of a carrier's.
   */
  kind: 'sheet' | 'sheetTold' | 'times' | 'told' | 'lost' | 'order';
  /** A vehicle's id, which is empty for the hired services' sheet, a requisition, or a carrier's id. */
  key: string;
  patientNumber?: string;
  /** A sheet's or an order's own. Times are of version 1 at the day's first printing, and of 2 at any later one. */
  version: number;
  /** Enough to tell whether it has changed. */
  content: string;
}

const ISSUED = new SqlTable<Issued & { date: IsoDate }>('issued', {
  date: 'plain',
  kind: 'plain',
  key: 'plain',
  patientNumber: 'optional',
  version: 'plain',
  content: 'plain',
});

/** The earliest first. */
export function readIssued(store: Store, date: IsoDate): Issued[] {
  return ISSUED.select(store, 'WHERE date = ? ORDER BY id', date);
}

export function addIssued(store: Store, date: IsoDate, issued: readonly Issued[]): void {
  store.transaction(() => issued.forEach((each) => ISSUED.save(store, { ...each, date })))();
}

export function deleteLastIssued(
  store: Store,
  date: IsoDate,
  which: Pick<Issued, 'kind' | 'key' | 'patientNumber'>,
): void {
  store
    .prepare(
      'DELETE FROM issued WHERE id = (SELECT max(id) FROM issued WHERE date = ? AND kind = ? AND key = ? AND patient_number IS ?)',
    )
    .run(date, which.kind, which.key, which.patientNumber ?? null);
}

export function isPatientsRow({ kind }: Issued): boolean {
  return kind === 'times' || kind === 'told';
}

export function isIssuedTo(store: Store, date: IsoDate, requisition: string): boolean {
  return (
    ISSUED.select(
      store,
      `WHERE date = ? AND (kind IN ('times', 'told') AND key = ?
         OR kind = 'order' AND instr(content, '"requisition":' || json_quote(?))) LIMIT 1`,
      date,
      requisition,
      requisition,
    ).length > 0
  );
}

/** By date: all from a date on, and the drivers' sheets of earlier ones. */
export function readIssuedSince(store: Store, date: IsoDate): Map<IsoDate, Issued[]> {
  const rows = ISSUED.select(store, "WHERE date >= ? OR kind = 'sheet' ORDER BY id", date);
  return Map.groupBy(rows, (row) => row.date);
}

/** The rows take the place of all that the date had for the same sheets, orders and patients. */
export function replaceIssued(store: Store, date: IsoDate, issued: readonly Issued[]): void {
  const remove = store.prepare('DELETE FROM issued WHERE date = ? AND key = ? AND kind IN (?, ?)');
  const removed = new Set<string>();
  for (const row of issued) {
    const kinds =
      row.kind === 'lost' || row.kind === 'order'
        ? [row.kind, row.kind]
        : isPatientsRow(row)
          ? ['times', 'told']
          : ['sheet', 'sheetTold'];
    if (!removed.has(`${kinds} ${row.key}`)) remove.run(date, row.key, ...kinds);
    removed.add(`${kinds} ${row.key}`);
  }
  addIssued(store, date, issued);
}

export function rewriteSheet(store: Store, date: IsoDate, key: string, before: string, after: string): void {
  store
    .prepare(
      "UPDATE issued SET content = :after WHERE date = :date AND key = :key AND kind IN ('sheet', 'sheetTold') AND instr(:before, content) = 1",
    )
    .run({ date, key, before, after });
}
