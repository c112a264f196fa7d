import { positionOf, withId } from '../basics/ids';
import type { Metres, Minutes, Point } from '../basics/units';
import type { Place, PlaceId } from './place';

export const DRIVE_SOURCES = ['estimate', 'road', 'agreed'] as const;
export type DriveSource = (typeof DRIVE_SOURCES)[number];

export interface EstimatedTravel {
  kind: 'estimate';
  places: readonly Place[];
  circuity: number;
  kmPerHour: number;
}

/** How a day's drives were measured, where that was not all by straight lines. */
interface Measured {
  places: readonly Place[];
  /** Changes with the road map, the agreed distances and the settings that they are used with. */
  basis: string;
  /** The places with no road near. Null where there was no road map. */
  offRoad: PlaceId[] | null;
}

/** Square tables, row by row. They may be asymmetric and may break the triangle inequality. */
export interface TabledTravel extends Measured {
  kind: 'table';
  metres: ArrayLike<Metres>;
  minutes: ArrayLike<Minutes>;
  /** Indices into `DRIVE_SOURCES`. */
  sources: ArrayLike<number>;
}

/** The part of a table that a stored plan needs, by each drive's position in it. The whole grows with the square of the day. */
export interface KeptTravel extends Measured {
  kind: 'kept';
  drives: Record<number, [metres: Metres, minutes: Minutes, source: number]>;
}

export type Travel = EstimatedTravel | TabledTravel | KeptTravel;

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

/** Where a drive is in the square table of all the places. */
export function driveIndex({ places }: Travel, from: PlaceId, to: PlaceId): number {
  return positionOf(places, from) * places.length + positionOf(places, to);
}

export function driveEnds({ places }: Travel, index: number): [from: Place, to: Place] {
  return [places[Math.floor(index / places.length)], places[index % places.length]];
}

export function estimatedMetres(from: Point, to: Point, circuity: number): Metres {
  return Math.ceil(greatCircle(from, to) * circuity);
}

export function metresBetween(travel: Travel, from: PlaceId, to: PlaceId): Metres {
  if (travel.kind === 'table') return travel.metres[driveIndex(travel, from, to)];
  if (travel.kind === 'kept') return travel.drives[driveIndex(travel, from, to)][0];
  return estimatedMetres(withId(travel.places, from), withId(travel.places, to), travel.circuity);
}

export function minutesBetween(travel: Travel, from: PlaceId, to: PlaceId): Minutes {
  if (travel.kind === 'table') return travel.minutes[driveIndex(travel, from, to)];
  if (travel.kind === 'kept') return travel.drives[driveIndex(travel, from, to)][1];
  return drivingMinutes(metresBetween(travel, from, to), travel.kmPerHour);
}

export function sourceBetween(travel: Travel, from: PlaceId, to: PlaceId): DriveSource {
  if (travel.kind === 'estimate') return 'estimate';
  const index = driveIndex(travel, from, to);
  return DRIVE_SOURCES[travel.kind === 'table' ? travel.sources[index] : travel.drives[index][2]];
}

/** A patient vehicle's time for what takes a car so many seconds. */
export function slowedMinutes(seconds: number, slowerPercent: number): Minutes {
  return Math.ceil((seconds * (100 + slowerPercent)) / 6000);
}

export function drivingMinutes(distance: Metres, kmPerHour: number): Minutes {
  return Math.ceil((distance * 60) / (kmPerHour * 1000));
}
