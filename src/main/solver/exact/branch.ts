import type { Trip } from '../engine/model';

export const TRIP_TRAITS = ['kind', 'start', 'end'] as const;
export type TripTrait = (typeof TRIP_TRAITS)[number];

/**
 * One side of a split. With `holds`, the request rides in a group led by `first`, who may be the request itself;
 * or a trait of that leader's trip is at most the value. Without, it is not so.
 */
export type Decision =
  | { on: 'leader'; first: number; request: number; holds: boolean }
  | { on: TripTrait; first: number; value: number; holds: boolean };

export type TripRanges = Record<TripTrait, { least: number; most: number }>;

export const FREE = -1;

/** What the decisions on the way to a node of the search tree leave open. */
export class Branch {
  /** By request: the leader that it must ride with, or FREE. */
  readonly boundTo: Int32Array;
  private readonly pins = new Map<number, Trip>();
  private readonly barred = new Set<number>();
  private readonly ranges = new Map<number, TripRanges>();

  /** `pinned` trips are taken as they are. That is for finding plans, and proves nothing. */
  constructor(
    private readonly size: number,
    decisions: readonly Decision[],
    pinned: readonly Trip[] = [],
  ) {
    this.boundTo = new Int32Array(size).fill(FREE);
    for (const decision of decisions) this.apply(decision);
    for (const trip of pinned) {
      this.pins.set(trip.members[0], trip);
      for (const request of trip.members) this.boundTo[request] = trip.members[0];
    }
  }

  mayRide(request: number, first: number): boolean {
    const bound = this.boundTo[request];
    return (bound === FREE || bound === first) && !this.barred.has(first * this.size + request);
  }

  isPinned(first: number): boolean {
    return this.pins.has(first);
  }

  rangesFor(first: number): TripRanges | undefined {
    return this.ranges.get(first);
  }

  allows(trip: Trip): boolean {
    const [first] = trip.members;
    if (this.pins.has(first)) return this.pins.get(first) === trip;
    for (const request of trip.members) if (!this.mayRide(request, first)) return false;
    const ranges = this.ranges.get(first);
    return !ranges || TRIP_TRAITS.every((trait) => ranges[trait].least <= trip[trait] && trip[trait] <= ranges[trait].most);
  }

  private apply(decision: Decision): void {
    const { first } = decision;
    if (decision.on === 'leader') {
      if (decision.holds) this.boundTo[decision.request] = this.boundTo[first] = first;
      else this.barred.add(first * this.size + decision.request);
      return;
    }
    const open = (): TripRanges[TripTrait] => ({ least: 0, most: Infinity });
    const ranges = this.ranges.get(first) ?? { kind: open(), start: open(), end: open() };
    this.ranges.set(first, ranges);
    const range = ranges[decision.on];
    if (decision.holds) range.most = Math.min(range.most, decision.value);
    else range.least = Math.max(range.least, decision.value + 1);
  }
}
