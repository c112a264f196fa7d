import { lowerBound } from '../common/number-list';

/** Numbers a set of OpenStreetMap ids from 0, in eight bytes each. A `Map` cannot hold this many. */
export class IdIndex {
  private readonly ids: Float64Array;
  private last = 0;

  /** Sorts `ids` in place. */
  constructor(ids: Float64Array) {
    if (ids.some((id, index) => id < ids[index - 1])) ids.sort();
    let count = 0;
    for (const id of ids) if (count === 0 || id !== ids[count - 1]) ids[count++] = id;
    this.ids = ids.subarray(0, count);
  }

  get size(): number {
    return this.ids.length;
  }

  /** -1 where absent. Ids are mostly asked for in runs, so the search widens from the last answer. */
  find(id: number): number {
    const { ids } = this;
    let [from, to] = [this.last, this.last];
    for (let step = 1; from > 0 && !(ids[from] <= id); step *= 4) from = Math.max(0, from - step);
    for (let step = 1; to < ids.length && ids[to] < id; step *= 4) to = Math.min(ids.length, to + step);
    this.last = lowerBound(ids, id, from, to);
    return ids[this.last] === id ? this.last : -1;
  }
}
