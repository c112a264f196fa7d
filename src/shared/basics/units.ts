/** Any number may be given a unit, since arithmetic drops it. One unit may not stand for another. */
type In<Unit extends string> = number & { readonly unit?: Unit };

/** Whole metres. */
export type Metres = In<'metres'>;
/** Whole minutes. As a time of day, counted by the wall clock from the midnight that starts the service day. */
export type Minutes = In<'minutes'>;
/** Whole euro cents. */
export type Cents = In<'cents'>;

/** A calendar date as YYYY-MM-DD, with no time zone. */
export type IsoDate = string;

/** YYYY-MM-DDTHH:MM, as the clock on the wall shows it. */
export type Moment = string;

export interface Point {
  lat: number;
  lon: number;
}

export type Span = readonly [from: Minutes, until: Minutes];

export const ALWAYS: Span = [-Infinity, Infinity];

export const MINUTES_PER_DAY: Minutes = 1440;

export function metresFromKm(km: number): Metres {
  return Math.round(km * 1000);
}

export function sumOf<Item>(items: readonly Item[], amount: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += amount(item);
  return total;
}
