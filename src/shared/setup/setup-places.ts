import type { Point } from '../basics/units';
import type { MessageKey } from '../messages';
import { isAroundPortugal } from '../travel/portugal';
import { greatCircle, LONGEST_PLAUSIBLE } from '../travel/travel';

interface Stray {
  key: MessageKey;
  path: [list: string, index: number, axis: keyof Point];
}

/** The places that are too far from the first site, or the first site itself where it is the one that is abroad. */
export function strayPlaces(lists: Record<'sites' | 'bases' | 'carriers', readonly Point[]>): Stray[] {
  const first = lists.sites.at(0);
  if (!first) return [];
  const all = Object.entries(lists).flatMap(([list, places]) =>
    places.map((place, index) => ({ list, index, place })),
  );
  const far = all.filter(({ place }) => greatCircle(place, first) > LONGEST_PLAUSIBLE);
  const rightful = isAroundPortugal(first)
    ? undefined
    : far.find(({ place }) => isAroundPortugal(place))?.place;
  const strays = rightful ? all.filter(({ place }) => !isAroundPortugal(place)) : far;
  const { lat, lon } = rightful ?? first;
  return strays.map(({ list, index, place }) => ({
    key: rightful ? 'setup.fault.farFromOthers' : 'setup.fault.far',
    path: [list, index, Math.abs(place.lat - lat) > Math.abs(place.lon - lon) ? 'lat' : 'lon'],
  }));
}
