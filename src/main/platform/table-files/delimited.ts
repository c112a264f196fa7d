import Papa from 'papaparse';
import { COLUMNS_KEPT, type Grid, type GridRow, tidy } from './grid';
import { findHeader, type HeaderScore, ROWS_SEARCHED_FOR_HEADER } from './header';

const DELIMITERS = [';', ',', '\t', '|'];
const MOST_LINES_PER_ROW = 30;

/** Takes the separator that a `sep=` line names, or else the one that gives the likeliest header. */
export function readDelimited(text: string, headerScore: HeaderScore): Grid {
  const lines = text.split('\n');
  const declared = /^"?sep=(.)/i.exec(lines[0])?.[1];
  const [{ delimiter, header }] = (declared ? [declared] : DELIMITERS)
    .map((each) => ({
      delimiter: each,
      header: findHeader(
        [...splitRows(lines.slice(0, ROWS_SEARCHED_FOR_HEADER), each, Infinity)],
        headerScore,
      ),
    }))
    .sort((a, b) => (b.header ? headerScore(b.header) : 0) - (a.header ? headerScore(a.header) : 0));
  // One short of the header, since a last empty cell is often left off.
  const width = header ? header.cells.findLastIndex(Boolean) : Infinity;
  return { name: '', canShift: true, rows: [...splitRows(lines, delimiter, width)] };
}

/**
 * Splits lines into rows of tidy cells. It goes line by line because a CSV parser left to itself lets one stray
 * quotation mark swallow the patients that follow it.
 */
function* splitRows(lines: readonly string[], delimiter: string, width: number): Generator<GridRow> {
  const plainCells = (line: string): string[] => line.split(delimiter, COLUMNS_KEPT);
  const isWholeRow = (line: string): boolean => plainCells(line).length >= width;
  for (let index = 0; index < lines.length; index++) {
    const line = index + 1;
    let cells = lines[index].includes('"') ? quotedCells(lines[index], delimiter) : plainCells(lines[index]);
    for (
      let last = index + 1;
      cells === 'open' && last < Math.min(lines.length, index + MOST_LINES_PER_ROW);
      last++
    ) {
      if (isWholeRow(lines[index]) && isWholeRow(lines[last])) break;
      cells = quotedCells(lines.slice(index, last + 1).join('\n'), delimiter);
      if (Array.isArray(cells)) index = last;
    }
    yield { line, cells: (Array.isArray(cells) ? cells : plainCells(lines[index])).map(tidy) };
  }
}

/** Or what is wrong with its quotation marks: one is open, which a later line may close, or one is stray. */
function quotedCells(text: string, delimiter: string): string[] | 'open' | 'stray' {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  if (data.length !== 1 || errors.some(({ code }) => code !== 'MissingQuotes')) return 'stray';
  return errors.length > 0 ? 'open' : data[0].slice(0, COLUMNS_KEPT);
}
