import { MOST_COLUMNS, MOST_ROWS } from '../../../shared/basics/file-limits';
import { fold } from '../../../shared/basics/folding';
import { type Cells, columnNamed, COLUMNS } from '../../../shared/import/columns';
import { orderEvidence } from '../../../shared/import/dates';
import type { RowPlace } from '../../../shared/import/held-row';
import { type Mapping, type SourceColumn, translator } from '../../../shared/import/mapping';
import { Refusal } from '../../../shared/messages/refusal';
import type { Grid } from './grid';
import { findHeader, type HeaderScore, headerScore } from './header';

const MOST_VALUES_SURVEYED = 60;
const MOST_TITLE_CELLS = 6;
const MOST_DATES_SURVEYED = 5000;
const TOTAL =
  /^((sub|grand )-?)?tota(l|is)\b|^(p[aá]g(ina|e)?\.? ?\d|(impresso|gerado|emitido|printed|generated) )/i;

interface TableRow extends RowPlace {
  /** In the order of the table's headers. */
  cells: string[];
  /** The cells that the row had in delimited text, counting those beyond the header unless they are empty. */
  found: number | null;
}

/** The rows of every sheet that has the export's header, without blanks, totals or repeated headers. */
export interface ExportTable {
  headers: string[];
  rows: TableRow[];
  ignoredSheets: string[];
}

export interface ExportRow extends RowPlace {
  cells: Cells;
  /** Set where the row is longer or shorter than the header, so that its cells may have slipped. */
  misfit: { found: number; expected: number } | null;
}

export function tableOf(grids: readonly Grid[], score: HeaderScore = headerScore): ExportTable {
  const headed = grids.flatMap((grid) => {
    const header = findHeader(grid.rows, score);
    if (!header) return [];
    const names = namesOf(header.cells);
    return [{ grid, header, names, keys: names.map(fold) }];
  });
  if (headed.length === 0) throw new Refusal('file.noHeader');
  const { names: headers, keys } = headed.reduce((a, b) => (score(b.header) > score(a.header) ? b : a));
  const used = headed.filter((sheet) => keys.every((key) => sheet.keys.includes(key)));
  const usedGrids = new Set(used.map(({ grid }) => grid));
  // A sheet that nearly matches probably holds patients too, and passing over it would lose them.
  const odd = headed.find(
    (sheet) =>
      !usedGrids.has(sheet.grid) && sheet.keys.filter((key) => keys.includes(key)).length > keys.length / 2,
  );
  if (odd) throw new Refusal('file.oddSheet', { sheet: odd.grid.name, other: used[0].grid.name });

  const rows = used.flatMap(({ grid, header, names, keys: ownKeys }) => {
    // Rows above the header that are as full as it is would be patients, not titles.
    const above = grid.rows.find(
      ({ line, cells }) =>
        line < header.line &&
        score({ line, cells }) === 0 &&
        cells.filter(Boolean).length > Math.max(MOST_TITLE_CELLS, names.length / 2),
    );
    if (above) throw new Refusal('file.rowAboveHeader', { line: above.line, header: header.line });
    const positions = keys.map((key) => ownKeys.indexOf(key));
    // A report of several pages repeats its titles along with its header.
    const titles = grid.rows.filter(({ line }) => line < header.line).map(({ cells }) => cells.join(''));
    const isTitle = (cells: string[]): boolean => titles.length > 0 && titles.includes(cells.join(''));
    const body = grid.rows.filter(
      ({ line, cells }) => line > header.line && !isNoPatient(cells, header.cells) && !isTitle(cells),
    );
    return body.map(({ line, cells }): TableRow => ({
      line,
      sheet: used.length > 1 ? grid.name : '',
      cells: positions.map((index) => cells[index] ?? ''),
      found: grid.canShift
        ? Math.max(Math.min(cells.length, names.length), cells.findLastIndex(Boolean) + 1)
        : null,
    }));
  });
  if (rows.length > MOST_ROWS) throw new Refusal('file.tooManyRows', { rows: MOST_ROWS });
  if (rows.length === 0) throw new Refusal('file.noRows');
  return {
    headers,
    rows,
    ignoredSheets: grids.filter((grid) => !usedGrids.has(grid)).map((grid) => grid.name),
  };
}

/** What the mapping screen shows of each column, and what a mapping is suggested from. */
export function survey({ headers, rows }: ExportTable): SourceColumn[] {
  return headers.map((header, index) => {
    const values = new Set<string>();
    for (const { cells } of rows) if (values.add(cells[index]).size === MOST_DATES_SURVEYED) break;
    const dateLike = [...values].filter((value) => /^\d\d?[-/. ]+\d\d?[-/. ]+\d\d/.test(value));
    return { header, values: [...values].slice(0, MOST_VALUES_SURVEYED), order: orderEvidence(dateLike) };
  });
}

export function mappedRows({ headers, rows }: ExportTable, mapping: Mapping): ExportRow[] {
  const readers = COLUMNS.map((column) => {
    const header = mapping.columns[column];
    return {
      column,
      index: header === undefined ? -1 : headers.indexOf(header),
      translate: translator(mapping, column),
    };
  });
  const blank = Object.fromEntries(COLUMNS.map((column) => [column, ''])) as Cells;
  const fewest = Math.max(
    ...readers.filter(({ column }) => column !== 'notes').map(({ index }) => index + 1),
  );
  return rows.map(({ line, sheet, cells: source, found }) => {
    const cells = { ...blank };
    for (const { column, index, translate } of readers)
      cells[column] = index < 0 ? (mapping.fixed[column] ?? '') : translate(source[index]);
    const hasShifted = found !== null && (found < fewest || found > headers.length);
    return { line, sheet, cells, misfit: hasShifted ? { found, expected: headers.length } : null };
  });
}

/** A blank or repeated header gets its column's number, so that each can be told from the others. */
function namesOf(cells: string[]): string[] {
  const names = cells.slice(0, cells.findLastIndex(Boolean) + 1);
  if (names.length > MOST_COLUMNS) throw new Refusal('file.tooManyColumns', { columns: MOST_COLUMNS });
  const keys = names.map(fold);
  const isUnique = (index: number): boolean => keys[index] !== '' && keys.indexOf(keys[index]) === index;
  return names.map((name, index) => (isUnique(index) ? name : `${name} (${index + 1})`.trim()));
}

function isNoPatient(cells: string[], header: string[]): boolean {
  const first = cells.findIndex(Boolean);
  if (first < 0) return true;
  const isSparse = (): boolean => cells.filter(Boolean).length < header.length / 2;
  if (TOTAL.test(cells[first]) && isSparse()) return true;
  const isHeaderCell = (cell: string, index: number): boolean =>
    cell !== '' &&
    (cell === header[index] || (fold(cell) === fold(header[index] ?? '') && !!columnNamed(cell)));
  return (
    cells[first].length === header[first]?.length &&
    cells.filter(isHeaderCell).length >= header.filter(Boolean).length / 2
  );
}
