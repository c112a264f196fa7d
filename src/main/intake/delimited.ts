import Papa from 'papaparse';

export const DELIMITERS = [';', ',', '\t', '|'];

export interface TableRow {
  /** Where the row starts in the file, counted from 1. */
  line: number;
  cells: string[];
}

const MOST_LINES_PER_ROW = 30;

/**
 * Splits lines into rows of tidy cells. It goes line by line because a CSV parser left to itself lets one stray
 * quotation mark swallow the patients that follow it.
 */
export function* splitRows(
  lines: readonly string[],
  delimiter: string,
  from = 0,
  width = Infinity,
): Generator<TableRow> {
  const isWholeRow = (line: string): boolean => line.split(delimiter).length >= width;
  for (let at = from; at < lines.length; at++) {
    const line = at + 1;
    let cells = lines[at].includes('"') ? quotedCells(lines[at], delimiter) : lines[at].split(delimiter);
    for (let last = at + 1; !cells && last < Math.min(lines.length, at + MOST_LINES_PER_ROW); last++) {
      if (isWholeRow(lines[at]) && isWholeRow(lines[last])) break;
      cells = quotedCells(lines.slice(at, last + 1).join('\n'), delimiter);
      if (cells) at = last;
    }
    yield { line, cells: (cells ?? lines[at].split(delimiter)).map(tidy) };
  }
}

/** Null where the quotation marks do not pair up. */
function quotedCells(text: string, delimiter: string): string[] | null {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  return errors.length === 0 && data.length === 1 ? data[0] : null;
}

/** Drops invisible marks, and the ="…" with which spreadsheets keep leading zeroes. */
function tidy(cell: string): string {
  return cell
    .replace(/[\u200b\u200e\u200f\u00ad]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/^="(.*)"$/, '$1');
}
