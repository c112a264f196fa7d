import { MOST_ROWS } from '../../../shared/basics/file-limits';
import { Refusal } from '../../../shared/messages/refusal';
import { checkFileSize, decodeText } from './decode';
import { readDelimited } from './delimited';
import type { Grid } from './grid';
import { type HeaderScore, headerScore } from './header';
import { isZip } from './zip';

const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];
/** Titles and totals may come on top of the most rows allowed. */
const MOST_LINES = MOST_ROWS + 500;
/** A sheet saved as text may bring all its million empty rows. */
const MOST_LINES_EVEN_EMPTY = 1_100_000;
const LONGEST_EMPTY_ROW = 80;

/** A file's tables. Its kind is told by its contents, since its name often lies. */
export async function readGrids(bytes: Uint8Array, score: HeaderScore = headerScore): Promise<Grid[]> {
  checkFileSize(bytes);
  const asWorkbook = async (): Promise<Grid[]> => (await import('./workbook')).readWorkbook(bytes);
  if (isBinaryWorkbook(bytes)) return asWorkbook();

  // Before decoding, which takes seconds on a file this large.
  if (!looksLikeMarkup(bytes) && longLines(bytes) > MOST_LINES)
    throw new Refusal('file.tooManyRows', { rows: MOST_ROWS });
  const text = decodeText(bytes);
  const refuseIfMany = (pattern: RegExp, most = MOST_LINES): void => {
    for (let count = 0; pattern.test(text); count++)
      if (count > most) throw new Refusal('file.tooManyRows', { rows: MOST_ROWS });
  };
  if (/^\s*</.test(text) && /<(ss:)?Workbook[\s>]/.test(text.slice(0, 2000))) {
    refuseIfMany(/<(ss:)?Row[\s>]/g);
    return asWorkbook();
  }
  if (/^\s*</.test(text) && /<table[\s>]/i.test(text)) {
    refuseIfMany(/<tr[\s>]/gi);
    return (await import('./html-tables')).readHtmlTables(text);
  }
  refuseIfMany(/^[;,\t| ]*[^;,\t|\n ]/gm);
  refuseIfMany(/\n/g, MOST_LINES_EVEN_EMPTY);
  return [readDelimited(text, score)];
}

export function mayBeWorkbook(bytes: Uint8Array): boolean {
  return isBinaryWorkbook(bytes) || looksLikeMarkup(bytes);
}

function isBinaryWorkbook(bytes: Uint8Array): boolean {
  return isZip(bytes) || OLD_OFFICE.every((byte, index) => bytes[index] === byte);
}

function looksLikeMarkup(bytes: Uint8Array): boolean {
  return bytes.subarray(0, 200).includes('<'.charCodeAt(0));
}

/** Lines too long to be empty rows, whatever the encoding. */
function longLines(bytes: Uint8Array): number {
  let count = 0;
  for (let start = 0, end = bytes.indexOf(0x0a); end >= 0; start = end, end = bytes.indexOf(0x0a, end + 1)) {
    if (end - start > LONGEST_EMPTY_ROW) count++;
  }
  return count;
}
