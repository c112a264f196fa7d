import { isDeepStrictEqual } from 'node:util';
import { fold } from '../../../shared/basics/folding';
import type { Minutes } from '../../../shared/basics/units';
import { siteChoice } from '../../../shared/import/choices';
import type { Cells } from '../../../shared/import/columns';
import { type DateOrder, readDate, readTime } from '../../../shared/import/dates';
import { type HeldRow, placeName, type RowPlace } from '../../../shared/import/held-row';
import {
  dateOrderOf,
  doubtfulDate,
  type Mapping,
  missingColumns,
  type SourceColumn,
  suggestMapping,
} from '../../../shared/import/mapping';
import type { Message } from '../../../shared/messages';
import { Refusal } from '../../../shared/messages/refusal';
import { keyOf, type Order } from '../../../shared/records/prescription';
import type { Site } from '../../../shared/setup/setup';
import { type ExportRow, mappedRows, survey, tableOf } from '../../platform/table-files/export-table';
import { readGrids } from '../../platform/table-files/grids';
import { cellsOf } from './order-cells';
import { RowReader } from './row';

export interface OrderRow extends RowPlace {
  order: Order;
}

export interface ExportContents {
  rows: OrderRow[];
  held: HeldRow[];
  /** Rows that repeat an earlier one exactly, and so count once. */
  repeats: number;
}

export interface Reading {
  source: SourceColumn[];
  mapping: Mapping;
  ignoredSheets: string[];
  /** Null while the mapping lacks a column or leaves the order of dates in doubt. */
  contents: ExportContents | null;
}

export interface ReadingAids {
  sites: readonly Site[];
  profiles?: readonly Mapping[];
  /** The user's own answers, in place of what is suggested. */
  answers?: Partial<Mapping>;
}

/** Every row comes out read, held or counted as a repeat. Only an unreadable file is refused whole. */
export async function readExport(
  bytes: Uint8Array,
  { sites, profiles = [], answers }: ReadingAids,
): Promise<Reading> {
  const table = tableOf(await readGrids(bytes));
  const source = survey(table);
  const mapping = { ...suggestMapping(source, profiles), ...answers };
  const isOpen = missingColumns(mapping).length > 0 || (!mapping.dateOrder && doubtfulDate(source, mapping));
  const contents = isOpen ? null : readRows(mappedRows(table, mapping), sites, dateOrderOf(mapping));
  return { source, mapping, ignoredSheets: table.ignoredSheets, contents };
}

/** Holds a row that was read, for a reason found later. */
export function heldAfterAll(
  { line, sheet, order }: OrderRow,
  sites: readonly Site[],
  reason: Message,
  fix: HeldRow['fix'] = null,
): HeldRow {
  const { requisition, name, date } = order;
  return { line, sheet, requisition, name, date, reason, cells: cellsOf(order, sites), fix };
}

export function inFileOrder<Row extends RowPlace>(rows: Row[]): Row[] {
  return rows.sort((a, b) => (a.sheet === b.sheet ? a.line - b.line : a.sheet.localeCompare(b.sheet)));
}

function readRows(rows: ExportRow[], sites: readonly Site[], dateOrder: DateOrder): ExportContents {
  const reader = new RowReader(sites, dateOrder, usualDurations(rows, sites, dateOrder));
  const unreadable = new Map<string, HeldRow>();
  const readable = rows.flatMap((row): OrderRow[] => {
    try {
      if (row.misfit) throw new Refusal('row.misfit', row.misfit);
      return [{ line: row.line, sheet: row.sheet, order: reader.order(row.cells) }];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const cells = JSON.stringify(row.cells);
      if (!unreadable.has(cells)) unreadable.set(cells, heldUnread(row, error.reason, dateOrder));
      return [];
    }
  });

  const held = [...unreadable.values()];
  const holdAll = (group: OrderRow[], rival: RowPlace, key: Message['key']): OrderRow[] => {
    for (const row of group)
      held.push(
        heldAfterAll(row, sites, { key, values: { line: placeName(row === rival ? group[0] : rival) } }),
      );
    return [];
  };
  const heldByKey = new Map(held.map((row) => [keyOf(row), row]));
  const distinct = [...Map.groupBy(readable, ({ order }) => keyOf(order))].flatMap(([key, twins]) => {
    const rival =
      twins.find((twin, index) => index > 0 && !isDeepStrictEqual(twin.order, twins[0].order)) ??
      heldByKey.get(key);
    return rival ? holdAll(twins, rival, 'row.conflict') : [twins[0]];
  });
  const accepted = [...Map.groupBy(distinct, ({ order }) => order.patientNumber).values()].flatMap(
    (group) => {
      const { name } = group[0].order;
      const rival = group.find(({ order }) => order.name !== name && fold(order.name) !== fold(name));
      return rival ? holdAll(group, rival, 'row.twoNames') : group;
    },
  );
  return {
    rows: inFileOrder(accepted),
    held: inFileOrder(held),
    repeats: rows.length - accepted.length - held.length,
  };
}

/** By site: the median stay in this file, which stands in where the site has no usual duration of its own. */
function usualDurations(rows: ExportRow[], sites: readonly Site[], order: DateOrder): Map<string, Minutes> {
  const durations = new Map<string, Minutes>();
  if (rows.every(({ cells }) => cells.end)) return durations;
  const choice = siteChoice(sites);
  for (const [site, group] of Map.groupBy(rows, ({ cells }) => choice.read(cells.site))) {
    const stays = group.map(
      ({ cells }) => (readTime(cells.end, order) ?? NaN) - (readTime(cells.appointment, order) ?? NaN),
    );
    const known = stays.filter((stay) => stay > 0).sort((a, b) => a - b);
    if (site && known.length > 0) durations.set(site.id, known[known.length >> 1]);
  }
  return durations;
}

function heldUnread({ line, sheet, cells, misfit }: ExportRow, reason: Message, order: DateOrder): HeldRow {
  const date = misfit ? null : readDate(cells.date, order);
  // The cells are read again when fixed, and by then with the day first.
  const dayFirst = (cell: string): string =>
    order === 'month' ? cell.replace(/^(\d\d?)([-/.])(\d\d?)(?=\2\d\d)/, '$3$2$1') : cell;
  const dated: Partial<Cells> = Object.fromEntries(
    (['date', 'appointment', 'end', 'requestedAt'] as const).map((column) => [
      column,
      dayFirst(cells[column]),
    ]),
  );
  return {
    line,
    sheet,
    requisition: cells.requisition.slice(0, 60),
    name: cells.name.slice(0, 120),
    date,
    reason,
    cells: { ...cells, ...dated },
    fix: null,
  };
}
