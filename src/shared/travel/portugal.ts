import type { Point } from '../basics/units';

/** Generous boxes around the mainland, Madeira and the Azores. */
const REGIONS = [
  { south: 36.8, north: 42.3, west: -9.7, east: -6 },
  { south: 29.9, north: 33.3, west: -17.4, east: -15.7 },
  { south: 36.8, north: 39.9, west: -31.4, east: -24.6 },
];

/** Enough to catch a lost sign or swapped coordinates, not to follow the border. */
export function isAroundPortugal({ lat, lon }: Point): boolean {
  return REGIONS.some(
    ({ south, north, west, east }) => south <= lat && lat <= north && west <= lon && lon <= east,
  );
}
