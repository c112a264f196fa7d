import type { Id } from '../basics/ids';
import type { Point } from '../basics/units';

/** It includes the coordinates, so a place that has moved is another place. */
export type PlaceId = Id<'place'>;

export interface HomePlace extends Point {
  id: PlaceId;
  kind: 'home';
}

export interface NamedPlace extends Point {
  id: PlaceId;
  kind: 'site' | 'base';
  /** Its `id` in the setup. */
  key: string;
  name: string;
}

export type Place = HomePlace | NamedPlace;

/** Homes at one point are one place, unless a `zone` tells them apart. */
export function homeAt({ lat, lon }: Point, zone = ''): HomePlace {
  return { id: `home ${lat},${lon}${zone && ` ${zone}`}` as PlaceId, kind: 'home', lat, lon };
}

export function placeFor(
  kind: NamedPlace['kind'],
  { id, name, lat, lon }: Point & { id: string; name: string },
): NamedPlace {
  return { id: `${kind} ${lat},${lon} ${id}` as PlaceId, kind, key: id, name, lat, lon };
}

export function pointOf({ lat, lon }: Point): Point {
  return { lat, lon };
}
