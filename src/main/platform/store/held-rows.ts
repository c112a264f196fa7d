import { dateOf } from '../../../shared/basics/calendar';
import type { IsoDate } from '../../../shared/basics/units';
import { COLUMNS } from '../../../shared/import/columns';
import type { HeldRow } from '../../../shared/import/held-row';
import { keyOf, type Order } from '../../../shared/records/prescription';
import type { StoreContext } from './context';
import type { Store } from './database';
import { SqlTable } from './table';

export interface HeldRecord extends HeldRow {
  id: number;
  fileName: string;
  state: 'open' | 'fixed' | 'dismissed';
  heldOn: IsoDate | null;
}

export interface OpenHeldRow extends HeldRecord {
  /** The row would have changed a prescription, which is still planned as it was. */
  hasEarlierVersion: boolean;
}

export interface HeldChanges {
  added: number[];
  removed: HeldRecord[];
}

const HELD = new SqlTable<Omit<HeldRecord, 'id'> & { id: number | null }>('held_rows', {
  id: 'plain',
  state: 'plain',
  fileName: 'plain',
  sheet: 'plain',
  line: 'plain',
  requisition: 'plain',
  name: 'plain',
  date: 'plain',
  reason: 'json',
  cells: 'json',
  fix: 'json',
  heldOn: 'plain',
});

const select = (store: Store, rest: string, ...parameters: unknown[]): HeldRecord[] =>
  HELD.select(store, rest, ...parameters) as HeldRecord[];

/** The same for the same row, in whichever file and on whichever line. */
export function fingerprintOf({ cells }: HeldRow): string {
  return JSON.stringify(COLUMNS.map((column) => cells[column]));
}

export function fixedFingerprints(store: Store): Set<string> {
  return new Set(select(store, "WHERE state = 'fixed'").map(fingerprintOf));
}

/** For a date, that includes the rows with no readable date, since any of them may belong to it. */
export function readHeldRows(store: Store, date: IsoDate | null = null): OpenHeldRow[] {
  const earlier = store.prepare(
    'SELECT 1 FROM prescriptions WHERE requisition = :requisition AND date = coalesce(:date, date) AND NOT cancelled',
  );
  return select(
    store,
    "WHERE state = 'open' AND (:date IS NULL OR date IS NULL OR date = :date) ORDER BY id",
    { date },
  ).map((row) => ({
    ...row,
    hasEarlierVersion: earlier.get({ requisition: row.requisition, date: row.date ?? date }) !== undefined,
  }));
}

/** Fixed and dismissed ones too. */
export function readEveryHeldRow(store: Store): HeldRecord[] {
  return select(store, '');
}

export function deleteHeldRows(store: Store, rows: readonly HeldRecord[]): void {
  for (const { id } of rows) store.prepare('DELETE FROM held_rows WHERE id = ?').run(id);
}

export function readHeldRow(store: Store, id: number): HeldRecord | undefined {
  return select(store, "WHERE id = ? AND state = 'open'", id).at(0);
}

export function closeHeldRow(store: Store, id: number, state: 'fixed' | 'dismissed'): void {
  store.prepare('UPDATE held_rows SET state = ? WHERE id = ?').run(state, id);
}

/** Adds an import's held rows, and drops the open ones that it corrects or holds in a new form. */
export function replaceHeldRows(
  { store, now }: StoreContext,
  fileName: string,
  held: readonly HeldRow[],
  accepted: readonly Order[],
): HeldChanges {
  const earlier = readEveryHeldRow(store);
  const [known, repeated] = [earlier, held].map((rows) => new Set(rows.map(fingerprintOf)));
  // A row without a requisition number is recognised by its name, and one without a date stands for any date.
  const identities = ({
    date,
    requisition,
    name,
  }: Pick<HeldRow, 'date' | 'requisition' | 'name'>): string[] =>
    [date, null].flatMap((day) =>
      [requisition, name && `name ${name}`]
        .filter(Boolean)
        .map((id) => keyOf({ date: day, requisition: id })),
    );
  const open = earlier.filter((row) => row.state === 'open' && !repeated.has(fingerprintOf(row)));
  const superseded = new Set(open.length > 0 ? [...accepted, ...held].flatMap(identities) : []);
  const removed = open.filter((row) => superseded.has(identities(row)[0]));

  deleteHeldRows(store, removed);
  const fresh = held.filter((row) => !known.has(fingerprintOf(row)));
  return {
    removed,
    added: fresh.map((row) =>
      HELD.save(store, { ...row, id: null, fileName, state: 'open', heldOn: dateOf(now) }),
    ),
  };
}

export function restoreHeldRows(store: Store, { added, removed }: HeldChanges): void {
  store
    .prepare("DELETE FROM held_rows WHERE state <> 'fixed' AND id IN (SELECT value FROM json_each(?))")
    .run(JSON.stringify(added));
  for (const row of removed) HELD.save(store, row);
}
