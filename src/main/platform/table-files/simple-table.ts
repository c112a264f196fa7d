import { headerKey } from '../../../shared/import/columns';
import { Refusal } from '../../../shared/messages/refusal';
import type { GridRow } from './grid';
import { readGrids } from './grids';
import { findHeader } from './header';

export type SimpleRow<Name extends string> = Record<Name, string> & { line: number };

/** A table with a few fixed columns, each known by several headers, from any kind of file that an export may be. */
export async function readSimpleTable<Name extends string>(
  bytes: Uint8Array,
  headers: Record<Name, string[]>,
): Promise<SimpleRow<Name>[]> {
  const names = Object.keys(headers) as Name[];
  const columnsIn = ({ cells }: GridRow): number[] => {
    const keys = cells.map(headerKey);
    return names.map((name) =>
      keys.findIndex((key) => headers[name].some((header) => headerKey(header) === key)),
    );
  };
  const score = (row: GridRow): number => Number(!columnsIn(row).includes(-1));
  const tables = (await readGrids(bytes, score)).flatMap(({ rows, canShift }) => {
    const header = findHeader(rows, score);
    if (!header) return [];
    const columns = columnsIn(header);
    const filled = rows
      .slice(rows.indexOf(header) + 1)
      .filter(({ cells }) => cells.some(Boolean) && cells.join() !== header.cells.join());
    // A decimal comma in a file of commas would otherwise shift every figure after it.
    const shifted = canShift && filled.find(({ cells }) => cells.slice(header.cells.length).some(Boolean));
    if (shifted) throw new Refusal('table.slipped', { line: shifted.line });
    return [
      filled.map(
        ({ line, cells }) =>
          ({
            ...Object.fromEntries(names.map((name, index) => [name, cells[columns[index]] ?? ''])),
            line,
          }) as SimpleRow<Name>,
      ),
    ];
  });
  if (tables.length === 0) throw new Refusal('table.noHeader', { names: names.join(', ') });
  if (tables.flat().length === 0) throw new Refusal('table.empty');
  return tables.flat();
}

/** With a decimal point or comma, and perhaps a unit. */
export function numberAt<Name extends string>(
  row: SimpleRow<Name>,
  column: Name,
  least: number,
  most: number,
): number {
  const digits = /^([-+]?\d+(?:[.,]\d+)?) ?(?:km|min\p{L}*|°)?$/iu.exec(row[column].replace('−', '-'))?.[1];
  const value = Number(digits?.replace(',', '.'));
  if (value >= least && value <= most) return value;
  throw new Refusal('table.badNumber', {
    line: row.line,
    column,
    value: row[column].slice(0, 40),
    least,
    most,
  });
}
