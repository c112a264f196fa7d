import type { HeldRow, Prescription } from '../../shared/prescription';
import type { IsoDate } from '../../shared/units';
import type { Store } from './database';

export interface StoredHeldRow extends HeldRow {
  id: number;
  fileName: string;
  /** The row would have changed a prescription of this day, which is still planned as it was. */
  hasEarlierVersion: boolean;
}

/** Includes the rows with no readable date, since any of them may belong to this day. */
export function readHeldRows(store: Store, date: IsoDate): StoredHeldRow[] {
  return store
    .prepare<
      { date: IsoDate },
      Omit<StoredHeldRow, 'reason' | 'hasEarlierVersion'> & { reason: string; earlier: number }
    >(
      `SELECT id, file_name AS fileName, line, requisition, name, date, reason,
              requisition IN (SELECT requisition FROM prescriptions WHERE date = :date) AS earlier
       FROM held_rows WHERE date = :date OR date IS NULL ORDER BY id`,
    )
    .all({ date })
    .map(({ earlier, ...row }) => ({
      ...row,
      reason: JSON.parse(row.reason),
      hasEarlierVersion: Boolean(earlier),
    }));
}

/** Records an import's held rows, in place of the earlier ones that it corrects or repeats. */
export function replaceHeldRows(
  store: Store,
  fileName: string,
  held: readonly HeldRow[],
  accepted: readonly Prescription[],
): void {
  // A row without a requisition number is recognised by its name, and one without either by where it stood.
  const forget = store.prepare(
    `DELETE FROM held_rows WHERE (date IS NULL OR date = :date) AND (
       (requisition = :requisition AND requisition <> '') OR
       (requisition = '' AND name = :name AND (name <> '' OR (file_name = :fileName AND line = :line))))`,
  );
  const add = store.prepare(
    `INSERT INTO held_rows (file_name, line, requisition, name, date, reason)
     VALUES (:fileName, :line, :requisition, :name, :date, :reason)`,
  );
  store.transaction(() => {
    for (const row of [...accepted, ...held]) forget.run({ line: null, ...row, fileName });
    for (const row of held) add.run({ ...row, fileName, reason: JSON.stringify(row.reason) });
  })();
}

export function dismissHeldRow(store: Store, id: number): void {
  store.prepare('DELETE FROM held_rows WHERE id = ?').run(id);
}
