import type { Trip } from '../common/model';

export const TRIP_TRAITS = ['kind', 'start', 'end'] as const;
export type TripTrait = (typeof TRIP_TRAITS)[number];

/**
 * One side of a split. With `holds`, the request rides in a group led by `first`, who may be the request itself;
 * or the number of trips led from an area, or a trait of that leader's trip, is at most the value. Without, it is not so.
 */
export type Decision =
  | { on: 'leader'; first: number; request: number; holds: boolean }
  | { on: 'area'; area: Area; value: number; holds: boolean }
  | { on: TripTrait; first: number; value: number; holds: boolean };

/** Neighbouring requests. Where any of them could lead as well as another, only their total is worth splitting on. */
export interface Area {
  type: 'area';
  requests: readonly number[];
}

export interface Range {
  least: number;
  most: number;
}

export type TripRanges = Record<TripTrait, Range>;

export const FREE = -1;

/** What the decisions on the way to a node of the search tree leave open. */
export class Branch {
  /** By request: the leader that it must ride with, or FREE. */
  readonly boundTo: Int32Array;
  readonly areas = new Map<Area, Range>();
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

  tripsFrom(area: Area): Range {
    return this.areas.get(area) ?? anyValue();
  }

  rangesFor(first: number): TripRanges | undefined {
    return this.ranges.get(first);
  }

  allows(trip: Trip): boolean {
    const [first] = trip.members;
    if (this.pins.has(first)) return this.pins.get(first) === trip;
    for (const request of trip.members) if (!this.mayRide(request, first)) return false;
    const ranges = this.ranges.get(first);
    return (
      !ranges ||
      TRIP_TRAITS.every((trait) => ranges[trait].least <= trip[trait] && trip[trait] <= ranges[trait].most)
    );
  }

  private apply(decision: Decision): void {
    if (decision.on === 'leader') {
      const { first, request } = decision;
      if (decision.holds) this.boundTo[request] = this.boundTo[first] = first;
      else this.barred.add(first * this.size + request);
    } else if (decision.on === 'area') {
      this.areas.set(decision.area, narrowed(this.tripsFrom(decision.area), decision));
    } else {
      const ranges = this.ranges.get(decision.first) ?? {
        kind: anyValue(),
        start: anyValue(),
        end: anyValue(),
      };
      this.ranges.set(decision.first, { ...ranges, [decision.on]: narrowed(ranges[decision.on], decision) });
    }
  }
}

function anyValue(): Range {
  return { least: -Infinity, most: Infinity };
}

function narrowed({ least, most }: Range, { value, holds }: { value: number; holds: boolean }): Range {
  return holds ? { least, most: Math.min(most, value) } : { least: Math.max(least, value + 1), most };
}
