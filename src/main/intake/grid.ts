export interface GridRow {
  /** The row's number in its sheet, or the line on which it starts in a text file. */
  line: number;
  cells: string[];
}

/** One table of tidy text, whatever kind of file it came from. */
export interface Grid {
  name: string;
  rows: GridRow[];
  /** Only in delimited text can a stray separator push cells into the wrong columns. */
  canSlip: boolean;
}

const UNTIDY = /[^\x21-\x7e\u00c0-\u024f ]|^[ =']| $| {2}/;

/** Drops invisible marks, and the ="…" or ' with which spreadsheets keep leading zeroes. */
export function tidy(cell: string): string {
  if (!UNTIDY.test(cell)) return cell;
  return cell
    .normalize()
    .replace(/[\u200b\u200e\u200f\u00ad]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/^="(.*)"$|^'(?=[\d=+@-])/, '$1');
}
