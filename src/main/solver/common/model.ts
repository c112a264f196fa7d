import type { Span } from '../../../shared/basics/units';

/**
 * What the engine solves: choose disjoint groups of requests, each with a vehicle for a stretch of time,
 * so as to save the most against carrying everyone alone.
 */
export interface Model {
  /** Requests are numbered from 0. */
  readonly size: number;
  /** What a request in no trip is charged: a ride that is always to be had, or else a penalty beyond any price. */
  readonly aloneCost: Float64Array;
  /** About what a request costs alone where a vehicle is free. It gives the search its scale. */
  readonly usualCost: Float64Array;
  readonly hasWholeCosts: boolean;
  readonly largestGroup: number;
  readonly kinds: readonly VehicleKind[];
  readonly pairs: Pairs;
  /** Null where no bound can be proven. */
  readonly bounding: Bounding | null;
  /** The ways to carry exactly these requests, led by `members[0]`, the greatest saving first. */
  offers(members: readonly number[]): Offer[];
  /** Whether a group led by `first` might be kept from a vehicle of this kind by other groups. */
  competesFor(kind: number, first: number): boolean;
  /** About the least that a group led by `first` costs before anyone joins. */
  leadCost(first: number): number;
  /** About what `other` adds to the price of a group led by `first`. */
  joinCost(first: number, other: number): number;
}

/** What a model must promise for the search to rule groups out unseen, and so to prove a bound. */
export interface Bounding {
  /**
   * Optimistic offers: whenever a group has an offer, so has every part of it with the same leader, for the same
   * kind of vehicle and within the same stretch of time. They are the model's own where it keeps that promise.
   */
  offers: Model['offers'];
  /** A request that does not outrank everyone present adds at least this to the price of a group led by `first`. */
  leastJoinCost(first: number, other: number): number;
  /** Only a request that outranks everyone in a group can lower what they cost together. */
  readonly rank: Int32Array;
  /** The most that `other`, by outranking everyone in a group led by `first`, can take off its least join cost. */
  mostRebate(first: number, other: number): number;
  /** The same number for requests that nothing tells apart, such as neighbours in a care home. */
  readonly twin: Int32Array;
}

/** Interchangeable vehicles. At no moment in [opens, closes) may more than `count` be busy, which may be infinite. */
export interface VehicleKind {
  readonly count: number;
  readonly opens: number;
  readonly closes: number;
  /** Each takes one of the count from its start until just before its end. Together they always leave one. */
  readonly reserved: readonly Span[];
}

/** A vehicle of any of `kinds` is busy for `duration`, from a start of its choice in [earliest, latest]. */
export interface Offer {
  readonly kinds: readonly number[];
  readonly saving: number;
  readonly earliest: number;
  readonly latest: number;
  readonly duration: number;
  /** At most this many more could join. */
  readonly room: number;
}

/** Necessary conditions on two requests, which rule out most groups cheaply. */
export interface Pairs {
  mayFollow(first: number, other: number): boolean;
  /** Whether both may be in one group, whoever leads it. */
  mayShare(a: number, b: number): boolean;
  /** For each request, those who may follow it. */
  readonly followers: readonly Int32Array[];
  /** For each request, the most closely related of those that it may lead or follow, closest first. */
  readonly neighbours: readonly Int32Array[];
}

/** A group with its vehicle kind, busy in [start, end). */
export interface Trip {
  readonly members: readonly number[];
  readonly kind: number;
  readonly start: number;
  readonly end: number;
  readonly saving: number;
}

export function totalSaving(trips: Iterable<Trip>): number {
  let total = 0;
  for (const trip of trips) total += trip.saving;
  return total;
}

/** The scale of a model's costs, and never zero. */
export function meanCost({ usualCost, size }: Model): number {
  return usualCost.reduce((total, cost) => total + cost, 0) / size || 1;
}

export function totalAloneCost({ aloneCost }: Model): number {
  return aloneCost.reduce((total, cost) => total + cost, 0);
}

/** The part of a request's cost alone that any trip at all spares it. */
export function surcharge({ aloneCost, usualCost }: Model, request: number): number {
  return aloneCost[request] - usualCost[request];
}
