import { fold } from '../../../shared/basics/folding';
import {
  CARRIER_COLUMNS,
  CARRIER_HEADERS,
  type CarrierColumn,
  carrierColumnNamed,
  type CarrierRow,
  type CarrierTable,
} from '../../../shared/import/carrier-columns';
import { Refusal } from '../../../shared/messages/refusal';
import { readGazetteer } from '../../platform/gazetteer/gazetteer';
import type { Grid, GridRow } from '../../platform/table-files/grid';
import { readGrids } from '../../platform/table-files/grids';
import { findHeader } from '../../platform/table-files/header';
import { writeCsv } from '../../platform/table-files/spreadsheet';

/** More than there are fire brigades in the country. */
const MOST_CARRIERS = 500;

export function writeCarrierTemplate(): string {
  return writeCsv([Object.values(CARRIER_HEADERS)]);
}

/** Every sheet that has a header. A list of only names and towns needs none. */
export async function readCarrierTable(bytes: Uint8Array): Promise<CarrierTable> {
  const towns = new Set(readGazetteer().map(({ name }) => fold(name)));
  const isNameAndTown = ({ cells }: GridRow): boolean =>
    cells.findLastIndex(Boolean) === 1 && towns.has(fold(cells[1]));
  const grids = await readGrids(bytes, (row) => headerScore(row) || Number(isNameAndTown(row)));

  const tables = grids.flatMap((grid) => underHeader(grid) ?? []);
  const bare = tables.length === 0 && grids.find(({ rows }) => rows.some(isNameAndTown));
  if (bare) tables.push({ rows: rowsOf(bare.rows, ['name', 'town'], true), ignored: [] });
  if (tables.length === 0) throw new Refusal('carrierImport.noHeader');

  const rows = tables.flatMap((table) => table.rows);
  if (rows.length === 0) throw new Refusal('table.empty');
  if (rows.length > MOST_CARRIERS) throw new Refusal('carrierImport.tooMany', { most: MOST_CARRIERS });
  return { rows, ignored: [...new Set(tables.flatMap((table) => table.ignored))] };
}

function headerScore({ cells }: GridRow): number {
  const columns = new Set(cells.flatMap((cell) => carrierColumnNamed(cell) ?? []));
  return columns.has('name') && columns.size > 1 ? columns.size : 0;
}

function underHeader({ rows, canShift }: Grid): CarrierTable | null {
  const header = findHeader(rows, headerScore);
  if (!header) return null;
  const named = header.cells.map(carrierColumnNamed);
  const columns = named.map((column, index) => (named.indexOf(column) === index ? column : undefined));
  const body = rows
    .slice(rows.indexOf(header) + 1)
    .filter(({ cells }) => cells.join() !== header.cells.join());
  return {
    rows: rowsOf(body, columns, canShift),
    ignored: header.cells.filter((cell, index) => cell && !columns[index]),
  };
}

function rowsOf(rows: GridRow[], columns: (CarrierColumn | undefined)[], canShift: boolean): CarrierRow[] {
  return rows
    .filter(({ cells }) => cells.some(Boolean))
    .map(({ line, cells }) => ({
      ...(Object.fromEntries(
        CARRIER_COLUMNS.map((column) => [column, cells[columns.indexOf(column)] ?? '']),
      ) as Record<CarrierColumn, string>),
      line,
      hasSlipped: canShift && cells.slice(columns.length).some(Boolean),
    }));
}
