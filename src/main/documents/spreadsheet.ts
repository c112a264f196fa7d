import Papa from 'papaparse';

/** A number, and the spreadsheet format that shows it. */
export interface Figure {
  value: number;
  format: string;
}

/** The first row has the headings. */
export interface Table {
  name: string;
  rows: (string | number | Figure)[][];
}

const WIDEST_COLUMN = 44;
const FIGURE_WIDTH = 12;

/** Text is written as text, so that nothing in it is run as a formula and no leading zero is lost. */
export async function writeWorkbook(tables: Table[]): Promise<Uint8Array<ArrayBuffer>> {
  const { utils, write } = await import('@e965/xlsx');
  const book = utils.book_new();
  for (const { name, rows } of tables) {
    const sheet = utils.aoa_to_sheet(
      rows.map((row) =>
        row.map((cell) =>
          typeof cell === 'string'
            ? { t: 's', v: cell, z: '@' }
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
  return new Uint8Array(write(book, { type: 'array', bookType: 'xlsx', compression: true }) as ArrayBuffer);
}

/** As Portuguese Excel opens it. Text that would be taken for a formula gets an apostrophe. */
export function writeCsv(rows: Table['rows']): string {
  const cells = rows.map((row) =>
    row.map((cell) =>
      typeof cell === 'string'
        ? cell
        : String(typeof cell === 'number' ? cell : cell.value).replace('.', ','),
    ),
  );
  return `\ufeff${Papa.unparse(cells, { delimiter: ';', escapeFormulae: /^(?!-\d+(,\d+)?$)[=+\-@\t\r]/ })}\r\n`;
}
