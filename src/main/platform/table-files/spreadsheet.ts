import Papa from 'papaparse';

/** A number, and the spreadsheet format that shows it. */
export interface Figure {
  value: number;
  format: string;
}

/** The first row has the headings. */
export interface DataSheet {
  name: string;
  rows: (string | number | Figure)[][];
}

const WIDEST_COLUMN = 44;
const FIGURE_WIDTH = 12;
/** Excel's limit. */
const LONGEST_CELL = 32_767;

/** Text is written as text, so that nothing in it is run as a formula and no leading zero is lost. */
export async function writeWorkbook(tables: DataSheet[]): Promise<Uint8Array<ArrayBuffer>> {
  const { utils, write } = await import('@e965/xlsx');
  const book = utils.book_new();
  for (const { name, rows } of tables) {
    const sheet = utils.aoa_to_sheet(
      rows.map((row) =>
        row.map((cell) =>
          typeof cell === 'string'
            ? { t: 's', v: workbookText(cell), z: '@' }
            : typeof cell === 'number'
              ? cell
              : { t: 'n', v: cell.value, z: cell.format },
        ),
      ),
    );
    const widthOf = (column: number): number =>
      rows.reduce(
        (widest, row) =>
          Math.max(widest, typeof row[column] === 'object' ? FIGURE_WIDTH : String(row[column]).length),
        0,
      );
    sheet['!cols'] = rows[0].map((_, column) => ({ wch: Math.min(WIDEST_COLUMN, widthOf(column) + 3) }));
    sheet['!autofilter'] = { ref: sheet['!ref'] ?? 'A1' };
    utils.book_append_sheet(book, sheet, name);
  }
  return new Uint8Array(
    write(book, { type: 'array', bookType: 'xlsx', compression: true, bookSST: true }) as ArrayBuffer,
  );
}

/** As Portuguese Excel opens it. Text that would be taken for a formula gets an apostrophe. */
export function writeCsv(rows: DataSheet['rows']): string {
  const cells = rows.map((row) =>
    row.map((cell) =>
      typeof cell === 'string'
        ? csvText(cell)
        : String(typeof cell === 'number' ? cell : cell.value).replace('.', ','),
    ),
  );
  return `\ufeff${Papa.unparse(cells, { delimiter: ';', escapeFormulae: /^(?!-\d+(,\d+)?$)\s*[=+\-@＝＋－＠]/ })}\r\n`;
}

/** On one line, within Excel's limit, and without what XML forbids. */
function cellText(text: string): string {
  const line = text.replace(/[\p{Cc}\ufffe\uffff]/gu, ' ');
  return (line.length > LONGEST_CELL ? `${line.slice(0, LONGEST_CELL - 1)}…` : line).toWellFormed();
}

/** In a workbook "_x0041_" stands for "A", unless its first underscore is itself written that way. */
function workbookText(text: string): string {
  return cellText(text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'));
}

/** An Excel set to English splits at commas, even inside our quotes, so no formula may start right after one. */
function csvText(text: string): string {
  return cellText(text.replace(/,(?="*[=+\-@])/g, ', '));
}
