import { columnNamed } from '../../../shared/import/columns';
import type { GridRow } from './grid';

export const ROWS_SEARCHED_FOR_HEADER = 50;
const FEWEST_HEADERS = 4;

/**
 * How much a row looks like the header. Familiar names count most. Among rows without any, the widest made of
 * words wins, and the first of those. Zero is not a header at all.
 */
export function headerScore({ cells }: GridRow): number {
  const filled = cells.filter(Boolean);
  const isWordy = filled.filter((cell) => /^[\d\s.,:/+-]+$/.test(cell)).length <= filled.length / 8;
  if (filled.length < FEWEST_HEADERS || !isWordy) return 0;
  return 4 * new Set(filled.map(columnNamed).filter(Boolean)).size + new Set(filled).size;
}

export type HeaderScore = typeof headerScore;

export function findHeader(rows: readonly GridRow[], score: HeaderScore = headerScore): GridRow | undefined {
  const top = rows.slice(0, ROWS_SEARCHED_FOR_HEADER);
  const scores = top.map(score);
  return top[scores.indexOf(Math.max(1, ...scores))];
}
