import type { Model, Trip } from '../common/model';
import type { Area, Branch, Range } from './branch';
import { type Cut, weightOf } from './cut';
import type { Entry } from './sparse';

/** The master's rows besides the one for each request. A moment counts the vehicles of a kind that are busy then. */
export type SideRow = { type: 'moment'; kind: number; time: number } | { type: 'cut'; cut: Cut } | Area;

export function limitsOf(model: Model, branch: Branch, row: SideRow): Range {
  if (row.type === 'area') return branch.tripsFrom(row);
  if (row.type === 'cut') return { least: -Infinity, most: weightOf(row.cut, row.cut.requests.length) };
  const { count, reserved } = model.kinds[row.kind];
  const taken = reserved.filter(([start, end]) => start <= row.time && row.time < end);
  return { least: -Infinity, most: count - taken.length };
}

/** Gives a trip's entries in `rows`, which are numbered from `firstRow`. */
export function entriesIn(
  rows: readonly SideRow[],
  firstRow: number,
  requests: number,
): (trip: Trip) => Entry[] {
  const momentsOf: { time: number; index: number }[][] = [];
  const cutsOf = Array.from({ length: requests }, (): { cut: Cut; index: number }[] => []);
  const areasOf = Array.from({ length: requests }, (): number[] => []);
  rows.forEach((row, index) => {
    if (row.type === 'moment') (momentsOf[row.kind] ??= []).push({ time: row.time, index });
    else if (row.type === 'cut')
      for (const request of row.cut.requests) cutsOf[request].push({ cut: row.cut, index });
    else for (const request of row.requests) areasOf[request].push(index);
  });

  const counts = new Int32Array(rows.length);
  return ({ members, kind, start, end }) => {
    const entries = areasOf[members[0]].map((index): Entry => [firstRow + index, 1]);
    for (const { time, index } of momentsOf[kind] ?? [])
      if (start <= time && time < end) entries.push([firstRow + index, 1]);
    for (const request of members) for (const { index } of cutsOf[request]) counts[index]++;
    for (const request of members) {
      for (const { cut, index } of cutsOf[request]) {
        const value = weightOf(cut, counts[index]);
        if (value > 0) entries.push([firstRow + index, value]);
        counts[index] = 0;
      }
    }
    return entries;
  };
}
