import { utils, write } from '@e965/xlsx';

/** `sheets` are rows of cells by sheet name. A cell is a value, or a SheetJS cell with a format. */
export function workbook(bookType, sheets, adjust = (book) => book) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  adjust(book);
  return write(book, { type: 'buffer', bookType, compression: true, bookSST: true });
}

export const tableOf = (csv: string) =>
  csv
    .replace('\ufeff', '')
    .trimEnd()
    .split('\r\n')
    .map((line) => line.split(';'));
