import type { RequestIndex } from './day';
import type { Place } from './travel';
import type { Cents, Minutes } from './units';

export type Direction = 'outward' | 'return';
export const DIRECTIONS: readonly Direction[] = ['outward', 'return'];

/** Each list is in driving order. Outward the homes come first; on the return, the sites. */
export interface Run {
  homes: { request: RequestIndex; arrival: Minutes }[];
  sites: { site: Place; arrival: Minutes }[];
}

/** One vehicle taking one group. */
export interface Service {
  /** An index into the day's vehicles, or null when hired. */
  vehicle: number | null;
  outward: Run | null;
  return: Run | null;
}

export interface Plan {
  services: Service[];
  /** No legal plan for the day costs less. Null where that has not been proven. */
  lowerBound: Cents | null;
}
