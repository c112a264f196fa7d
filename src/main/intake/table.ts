import { MOST_ROWS } from '../../shared/file-limits';
import { Refusal } from '../../shared/refusal';
import { type Column, columnNamed, COLUMNS, HEADERS, OPTIONAL_COLUMNS } from './columns';
import { DELIMITERS, splitRows, type TableRow } from './delimited';

const LINES_SEARCHED_FOR_HEADER = 50;
const FEWEST_HEADERS_RECOGNISED = 3;

export interface ExportRow {
  line: number;
  cells: Record<Column, string>;
  /** Set where the row is longer or shorter than the header, so that its cells may have slipped. */
  misfit: { found: number; expected: number } | null;
}

export interface ExportTable {
  rows: ExportRow[];
  ignoredColumns: string[];
}

interface Header extends TableRow {
  delimiter: string;
  columns: (Column | undefined)[];
}

/** Finds the header wherever it stands, and returns the rows under it without blanks, totals or repeated headers. */
export function readTable(text: string): ExportTable {
  const lines = text.split('\n');
  const header = findHeader(lines);
  checkColumns(header);
  const expected = header.cells.findLastIndex(Boolean) + 1;
  const fewest = header.columns.findLastIndex((column) => column && column !== 'notes') + 1;
  const positions = COLUMNS.map((column) => [column, header.columns.indexOf(column)] as const);

  const rows: ExportRow[] = [];
  for (const { line, cells } of splitRows(lines, header.delimiter, header.line, fewest)) {
    if (isNoPatient(cells)) continue;
    if (rows.length === MOST_ROWS) throw new Refusal('file.tooManyRows', { rows: MOST_ROWS });
    const slipped = cells.length < fewest || cells.findLastIndex(Boolean) >= expected;
    rows.push({
      line,
      cells: Object.fromEntries(
        positions.map(([column, at]) => [column, cells[at] ?? '']),
      ) as ExportRow['cells'],
      misfit: slipped ? { found: cells.length, expected } : null,
    });
  }
  if (rows.length === 0) throw new Refusal('file.noRows');
  return { rows, ignoredColumns: header.cells.filter((cell, at) => cell && !header.columns[at]) };
}

function findHeader(lines: string[]): Header {
  const top = lines.slice(0, LINES_SEARCHED_FOR_HEADER);
  const recognised = (header: Header): number => header.columns.filter(Boolean).length;
  const best = DELIMITERS.flatMap((delimiter) =>
    [...splitRows(top, delimiter)].map((row): Header => ({
      ...row,
      delimiter,
      columns: row.cells.map(columnNamed),
    })),
  ).reduce((a, b) => (recognised(b) > recognised(a) ? b : a));
  if (recognised(best) < FEWEST_HEADERS_RECOGNISED) throw new Refusal('file.noHeader');
  return best;
}

function checkColumns({ columns, cells, line }: Header): void {
  const missing = COLUMNS.filter((column) => !columns.includes(column) && !OPTIONAL_COLUMNS.includes(column));
  if (missing.length > 0) {
    const names = missing.map((column) => HEADERS[column]).join(', ');
    // Accented headers that all fail to match point to an old code page, not to absent columns.
    const garbled = missing.includes('requisition') && cells.some((cell) => /^requisi/i.test(cell));
    throw new Refusal(garbled ? 'file.garbled' : 'file.missingColumns', {
      line,
      count: missing.length,
      names,
    });
  }
  const repeated = columns.find((column, at) => column && columns.indexOf(column) < at);
  if (repeated) throw new Refusal('file.repeatedColumn', { line, name: HEADERS[repeated] });
}

function isNoPatient(cells: string[]): boolean {
  const filled = cells.filter(Boolean);
  if (filled.length === 0 || /^(sub)?tota(l|is)\b/i.test(filled[0]))
    return filled.length < cells.length / 2 + 2;
  return columnNamed(filled[0]) !== undefined && filled.filter(columnNamed).length >= filled.length / 2;
}
