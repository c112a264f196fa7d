import { type Problem, type Route, SLACK, toHospital } from './problem';

/** The most followers for which the table of labels, with a slot for each subset of them, stays small. */
const MOST_LABELLED = 12;

/** Orders a group's pickups so that the way from its first patient to the hospital stays within the detour. */
export class PathFinder {
  /** After a success: the pickups in order, then the hospital. */
  private readonly path: Int32Array;
  private readonly labels = new Float64Array(MOST_LABELLED << MOST_LABELLED);
  private readonly labelled = new Int32Array(MOST_LABELLED << MOST_LABELLED);
  private readonly isPlaced: Uint8Array;
  private readonly side: number;
  private searches = 0;
  private members: readonly number[] = [];
  private limit = 0;

  /** `shortest` has lengths that no detour through `lengths` can beat. */
  constructor(
    private readonly problem: Problem,
    private readonly lengths: Float64Array,
    private readonly shortest: Float64Array,
  ) {
    this.side = problem.size + 2;
    this.path = new Int32Array(problem.capacity + 2);
    this.isPlaced = new Uint8Array(problem.capacity + 1);
  }

  fits(members: readonly number[]): boolean {
    this.members = members;
    this.limit = toHospital(this.problem, members[0]) + this.problem.maxDetour + SLACK;
    if (this.byInsertion() <= this.limit) return true;
    this.searches++;
    this.isPlaced.fill(0);
    return this.extend(1, 0, 0);
  }

  route(members: readonly number[]): Route {
    if (!this.fits(members)) throw new Error('A route does not fit its detour.');
    return [...this.path.subarray(0, members.length)];
  }

  /** Cheapest insertion settles most groups that fit. */
  private byInsertion(): number {
    const { members, path, lengths, side } = this;
    path[0] = members[0];
    path[1] = this.problem.size;
    let length = lengths[path[0] * side + path[1]];
    for (let placed = 1; placed < members.length; placed++) {
      const patient = members[placed];
      let [gap, least] = [0, Infinity];
      for (let index = 0; index < placed; index++) {
        const row = path[index] * side;
        const extra =
          lengths[row + patient] + lengths[patient * side + path[index + 1]] - lengths[row + path[index + 1]];
        if (extra >= least) continue;
        gap = index;
        least = extra;
      }
      for (let index = placed; index > gap; index--) path[index + 1] = path[index];
      path[gap + 1] = patient;
      length += least;
    }
    return length;
  }

  private extend(placed: number, subset: number, length: number): boolean {
    const { members, path, lengths, side, isPlaced } = this;
    const row = path[placed - 1] * side;
    if (placed === members.length) return length + lengths[row + this.problem.size] <= this.limit;
    if (!this.canStillFit(row, length)) return false;
    for (let index = 1; index < members.length; index++) {
      if (isPlaced[index]) continue;
      const longer = length + lengths[row + members[index]];
      const larger = subset | (1 << (index - 1));
      if (this.wasTriedShorter(larger, index - 1, longer)) continue;
      path[placed] = members[index];
      isPlaced[index] = 1;
      if (this.extend(placed + 1, larger, longer)) return true;
      isPlaced[index] = 0;
    }
    return false;
  }

  /** Every two patients still waiting must be passed, in one order or the other. */
  private canStillFit(row: number, length: number): boolean {
    const { members, shortest, side, isPlaced } = this;
    const hospital = this.problem.size;
    const left = this.limit - length;
    for (let i = 1; i < members.length; i++) {
      if (isPlaced[i]) continue;
      const a = members[i];
      const toA = shortest[row + a];
      const fromA = shortest[a * side + hospital];
      if (toA + fromA > left) return false;
      for (let j = 1; j < i; j++) {
        const b = members[j];
        if (isPlaced[j] || toA + shortest[a * side + b] + shortest[b * side + hospital] <= left) continue;
        if (shortest[row + b] + shortest[b * side + a] + fromA > left) return false;
      }
    }
    return true;
  }

  private wasTriedShorter(subset: number, last: number, length: number): boolean {
    if (this.members.length > MOST_LABELLED + 1) return false;
    const slot = subset * MOST_LABELLED + last;
    if (this.labelled[slot] === this.searches && this.labels[slot] <= length) return true;
    this.labelled[slot] = this.searches;
    this.labels[slot] = length;
    return false;
  }
}
