import type { Model, Offer, Trip } from '../common/model';
import type { Branch, TripRanges } from './branch';
import { type Cut, weightOf } from './cut';
import { limitsOf, type SideRow } from './side-rows';

export interface Duals {
  requests: Float64Array;
  rows: Map<SideRow, number>;
}

export interface PricedCut {
  /** By how many of its requests a group has: the charge so far, and the least that each further one adds. */
  charge: Float64Array;
  leastStep: Float64Array;
}

/** Dual values, arranged for pricing. Any values of the right sign give a valid bound, optimal or not. */
export class DualPrices {
  /** The rows' limits at these prices: the bound, but for what groups could gain over them. */
  readonly total: number;
  readonly request: Float64Array;
  /** By request: what it is charged besides, for leading. */
  readonly leading: Float64Array;
  readonly cuts: PricedCut[] = [];
  /** By request: indices into `cuts`. */
  readonly cutsOf: number[][];
  /** By kind and moment: the vehicle dual of all the time before it, and the next moment that has a vehicle dual. */
  private readonly vehicleDualBefore: Float64Array[];
  private readonly nextWithDual: Int32Array[];
  /** The choice behind the last `bestNet`, kept here so that the search's inner loop allocates nothing. */
  private readonly choice = { kind: 0, start: 0, end: 0, saving: 0 };

  constructor(
    private readonly model: Model,
    duals: Duals,
    branch: Branch,
  ) {
    this.request = duals.requests;
    this.leading = new Float64Array(model.size);
    this.cutsOf = Array.from({ length: model.size }, () => []);
    this.vehicleDualBefore = model.kinds.map(({ closes }) => new Float64Array(closes + 1));
    this.nextWithDual = model.kinds.map(({ closes }) => new Int32Array(closes + 1).fill(closes));
    let total = this.request.reduce((sum, price) => sum + price, 0);
    duals.rows.forEach((price, row) => {
      if (price === 0) return;
      total += price * limitsOf(model, branch, row)[price > 0 ? 'most' : 'least'];
      if (row.type === 'moment') this.vehicleDualBefore[row.kind][row.time + 1] += price;
      else if (row.type === 'cut') this.addCut(row.cut, price);
      else for (const request of row.requests) this.leading[request] += price;
    });
    this.total = total;

    this.vehicleDualBefore.forEach((vehicleDuals, kind) => {
      const next = this.nextWithDual[kind];
      for (let time = vehicleDuals.length - 2; time >= 0; time--)
        next[time] = vehicleDuals[time + 1] > 0 ? time : next[time + 1];
      for (let time = 1; time < vehicleDuals.length; time++) vehicleDuals[time] += vehicleDuals[time - 1];
    });
  }

  /** The most that any of the offers saves after the vehicle dual of its vehicle, within the ranges if any. */
  bestNet(offers: Offer[], ranges: TripRanges | undefined): number {
    const { choice } = this;
    let best = -Infinity;
    for (const { kinds, saving, earliest, latest, duration } of offers) {
      if (saving <= best) break;
      const from = ranges ? Math.max(earliest, ranges.start.least, ranges.end.least - duration) : earliest;
      const until = ranges ? Math.min(latest, ranges.start.most, ranges.end.most - duration) : latest;
      for (const kind of kinds) {
        if (ranges && (kind < ranges.kind.least || kind > ranges.kind.most)) continue;
        const { opens, closes } = this.model.kinds[kind];
        const before = this.vehicleDualBefore[kind];
        const last = Math.min(until, closes - duration);
        // The vehicle dual can only fall as the start passes a moment with a dual.
        for (
          let start = Math.max(from, opens);
          start <= last && saving > best;
          start = this.nextWithDual[kind][start] + 1
        ) {
          const net = saving - (before[start + duration] - before[start]);
          if (net <= best) continue;
          best = net;
          choice.kind = kind;
          choice.start = start;
          choice.end = start + duration;
          choice.saving = saving;
        }
      }
    }
    return best;
  }

  lastBestTrip(members: readonly number[]): Trip {
    const { kind, start, end, saving } = this.choice;
    return { members, kind, start, end, saving };
  }

  private addCut(cut: Cut, price: number): void {
    const most = Math.min(cut.requests.length, this.model.largestGroup);
    const charge = Float64Array.from({ length: most + 2 }, (_, count) => price * weightOf(cut, count));
    const leastStep = charge.map((soFar, count) => {
      let least = count < most ? Infinity : 0;
      for (let more = 1; count + more <= most; more++)
        least = Math.min(least, (charge[count + more] - soFar) / more);
      return least;
    });
    for (const request of cut.requests) this.cutsOf[request].push(this.cuts.length);
    this.cuts.push({ charge, leastStep });
  }
}
