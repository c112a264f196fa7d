import { LONGEST_NOTES, MOST_COLUMNS } from '../../../shared/basics/file-limits';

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
  canShift: boolean;
}

/** Enough to tell that a table is too wide, or a cell too long. What lies beyond is dropped unread. */
export const COLUMNS_KEPT = MOST_COLUMNS + 1;
const CHARACTERS_KEPT = 4 * LONGEST_NOTES;

const UNTIDY = /[^\x21-\x7e\u00c0-\u024f ]|^[ =']| $| {2}/;

/** Drops invisible marks, and the ="…" or ' with which spreadsheets keep leading zeroes. */
export function tidy(cell: string): string {
  if (!UNTIDY.test(cell)) return cell.slice(0, CHARACTERS_KEPT);
  return cell
    .replace(/[\u200b\u200e\u200f\u00ad]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .slice(0, CHARACTERS_KEPT)
    .normalize()
    .trim()
    .replace(/^="(.*)"$|^'(?=[\d=+@-])/, '$1');
}
