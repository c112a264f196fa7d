import type { Point } from '../../../../shared/basics/units';

/** OpenStreetMap's own unit, about a centimetre. A coordinate in it fits 32 bits. */
export const UNITS_PER_DEGREE = 1e7;
export const METRES_PER_UNIT = (6_371_000 * Math.PI) / 180 / UNITS_PER_DEGREE;

/** In degrees. */
export type Box = [west: number, south: number, east: number, north: number];
export type LonLat = [lon: number, lat: number];

export interface Circle {
  centre: Point;
  metres: number;
}

export function pointAt(lat: number, lon: number): Point {
  return { lat: lat / UNITS_PER_DEGREE, lon: lon / UNITS_PER_DEGREE };
}

/** How much shorter a degree of longitude is than one of latitude, at a latitude in degrees. */
export function narrowing(lat: number): number {
  return Math.cos((lat * Math.PI) / 180);
}

export function emptyBox(): Box {
  return [Infinity, Infinity, -Infinity, -Infinity];
}

export function widen(box: Box, lon: number, lat: number): void {
  box[0] = Math.min(box[0], lon);
  box[1] = Math.min(box[1], lat);
  box[2] = Math.max(box[2], lon);
  box[3] = Math.max(box[3], lat);
}

export function boxAround(line: Iterable<readonly number[]>): Box {
  const box = emptyBox();
  for (const [lon, lat] of line) widen(box, lon, lat);
  return box;
}

export function nearestIn([west, south, east, north]: Box, { lat, lon }: Point): Point {
  return { lat: Math.min(north, Math.max(south, lat)), lon: Math.min(east, Math.max(west, lon)) };
}
