import { type CellObject, read, SSF, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { clockFromMinutes } from '../../../shared/basics/clock';
import { MOST_ROWS } from '../../../shared/basics/file-limits';
import { MINUTES_PER_DAY } from '../../../shared/basics/units';
import { fromSerial } from '../../../shared/import/dates';
import { Refusal } from '../../../shared/messages/refusal';
import { COLUMNS_KEPT, type Grid, tidy } from './grid';
import { isZip, unzip } from './zip';

/** Room for titles and totals on top of the most rows allowed. */
const MOST_SHEET_ROWS = MOST_ROWS + 1000;
const DAYS_FROM_1900_TO_1904 = 1462;

/** The visible sheets of an xlsx, xls or ods workbook. */
export async function readWorkbook(bytes: Uint8Array): Promise<Grid[]> {
  if (isZip(bytes)) await checkSize(bytes);
  try {
    const lean = { cellText: false, cellHTML: false, cellFormula: false };
    return gridsOf(read(bytes, { dense: true, cellNF: true, sheetRows: MOST_SHEET_ROWS, ...lean }));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const detail = error instanceof Error ? error.message : String(error);
    throw /password|encrypt/i.test(detail)
      ? new Refusal('file.password')
      : new Refusal('file.damaged', { detail });
  }
}

function gridsOf(workbook: WorkBook): Grid[] {
  const epoch = workbook.Workbook?.WBProps?.date1904 ? DAYS_FROM_1900_TO_1904 : 0;
  const hidden = new Set(
    workbook.Workbook?.Sheets?.filter((sheet) => sheet.Hidden).map((sheet) => sheet.name),
  );
  return workbook.SheetNames.map((name) => {
    if (hidden.has(name)) return { name, canShift: false, rows: [] };
    // SheetJS passes over a sheet that it cannot parse, which would lose its patients without a word.
    if (!workbook.Sheets[name]) throw new Refusal('file.brokenSheet', { sheet: name });
    return { name, canShift: false, rows: rowsOf(workbook.Sheets[name], epoch) };
  });
}

/** Counting rows in the raw XML takes a fraction of the time that parsing them would. */
async function checkSize(bytes: Uint8Array): Promise<void> {
  let rows = 0;
  await unzip(bytes, (_, piece) => {
    for (const end of ['</row>', '</table:table-row>'])
      for (let index = piece.indexOf(end); index >= 0; index = piece.indexOf(end, index + 1)) rows++;
    if (rows > MOST_SHEET_ROWS) throw new Refusal('file.tooManyRows', { rows: MOST_ROWS });
  });
}

function rowsOf(sheet: WorkSheet, epoch: number): Grid['rows'] {
  const data: (CellObject[] | undefined)[] = sheet['!data'] ?? [];
  const table = Array.from(data.slice(0, MOST_SHEET_ROWS), (cells) =>
    Array.from(cells?.slice(0, COLUMNS_KEPT) ?? [], (cell) => textOf(cell, epoch)),
  );
  // A cell merged downwards holds for each of its rows. One merged sideways is a title or a total.
  for (const { s: first, e: last } of sheet['!merges'] ?? []) {
    if (first.c >= COLUMNS_KEPT) continue;
    for (const cells of table.slice(first.r + 1, last.r + 1).filter((row) => row.some(Boolean))) {
      while (cells.length < first.c) cells.push('');
      cells[first.c] = table[first.r][first.c] ?? '';
    }
  }
  return table.map((cells, index) => ({ line: index + 1, cells }));
}

function textOf(cell: CellObject | undefined, epoch: number): string {
  if (cell?.t === 'e') return '#ERRO';
  if (cell?.v === undefined) return '';
  if (typeof cell.v !== 'number') return tidy(String(cell.v));
  const format = typeof cell.z === 'string' ? cell.z : 'General';
  if (format === 'General') return String(cell.v);
  if (SSF.is_date(format) && cell.v >= 0 && cell.v < 100_000) {
    if (cell.v < 2) return clockFromMinutes(Math.round(cell.v * MINUTES_PER_DAY));
    const { date, time } = fromSerial(cell.v + epoch);
    return time === null ? date : `${date} ${clockFromMinutes(time)}`;
  }
  // A format such as 000000000 carries leading zeroes, but one such as 0.00 must not round a latitude.
  const shown = /^[0.\\ -]+$/.test(format) ? String(SSF.format(format, cell.v)) : '';
  return shown &&
    Number(shown.replace(/(?<=\d)[ -]/g, '')) === cell.v &&
    !(cell.v === Math.floor(cell.v) && cell.v > 99 && shown.includes('.'))
    ? shown
    : String(cell.v);
}
