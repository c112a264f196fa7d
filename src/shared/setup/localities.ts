import { fold, matchesQuery } from '../basics/folding';
import type { Point } from '../basics/units';
import { greatCircle } from '../travel/travel';

export interface Locality extends Point {
  name: string;
  municipality: string;
}

export function isSeat({ name, municipality }: Locality): boolean {
  return name === municipality;
}

/** What tells it from its namesakes: its municipality or, for a seat on an island, the archipelago. */
export function whereabouts(locality: Locality): string {
  if (!isSeat(locality)) return locality.municipality;
  return locality.lon < -20 ? 'Açores' : locality.lon < -12 ? 'Madeira' : '';
}

export function nearestLocality(localities: readonly Locality[], point: Point): Locality {
  return localities.reduce((a, b) => (greatCircle(b, point) < greatCircle(a, point) ? b : a));
}

/** Those whose name starts with the query come first, and then the shortest. */
export function searchLocalities(localities: readonly Locality[], query: string): Locality[] {
  const starts = ({ name }: Locality): number => Number(fold(name).startsWith(fold(query)));
  return localities
    .filter(({ name, municipality }) => matchesQuery(query, name, municipality))
    .sort((a, b) => starts(b) - starts(a) || a.name.length - b.name.length);
}
