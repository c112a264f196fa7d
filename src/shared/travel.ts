import type { Metres, Minutes, Point } from './units';

/** An index into a day's places: its sites, then its bases, then its homes. */
export type Place = number;

export type Travel =
  | { kind: 'estimate'; points: Point[]; circuity: number; kmPerHour: number }
  /** Square tables, row by row. They may be asymmetric and may break the triangle inequality. */
  | { kind: 'table'; points: Point[]; metres: ArrayLike<Metres>; minutes: ArrayLike<Minutes> };

/** Longer than mainland Portugal, and shorter than a lost minus sign or swapped coordinates would give. */
export const LONGEST_PLAUSIBLE: Metres = 700_000;

const EARTH_RADIUS: Metres = 6_371_000;
const RADIANS = Math.PI / 180;

export function greatCircle(from: Point, to: Point): number {
  const northing = Math.sin(((to.lat - from.lat) * RADIANS) / 2);
  const easting = Math.sin(((to.lon - from.lon) * RADIANS) / 2);
  const haversine = northing ** 2 + Math.cos(from.lat * RADIANS) * Math.cos(to.lat * RADIANS) * easting ** 2;
  return 2 * EARTH_RADIUS * Math.asin(Math.sqrt(haversine));
}

export function metresBetween(travel: Travel, from: Place, to: Place): Metres {
  if (travel.kind === 'table') return travel.metres[from * travel.points.length + to];
  return Math.ceil(greatCircle(travel.points[from], travel.points[to]) * travel.circuity);
}

export function minutesBetween(travel: Travel, from: Place, to: Place): Minutes {
  if (travel.kind === 'table') return travel.minutes[from * travel.points.length + to];
  return drivingMinutes(metresBetween(travel, from, to), travel.kmPerHour);
}

export function drivingMinutes(distance: Metres, kmPerHour: number): Minutes {
  return Math.ceil((distance * 60) / (kmPerHour * 1000));
}
