// Reading and making a service's stops. A run is the visits of one direction.
import type { Minutes } from '../basics/units';
import type { PlaceId } from '../travel/place';
import { minutesBetween } from '../travel/travel';
import { type Day, requestWithLeg } from './day';
import { handlingMinutes } from './limits';
import { plainService, type Service, type Stop, vehicleOf, type Visit } from './plan';
import { type Direction, endsOf, type Leg, type LegId, type RequestId } from './request';

export function isVisit(stop: Stop): stop is Visit {
  return stop.kind !== 'base';
}

/** All of them, or one run. */
export function visitsOf({ stops }: Pick<Service, 'stops'>, direction?: Direction): Visit[] {
  return stops.filter(
    (stop): stop is Visit => isVisit(stop) && (!direction || directionAt(stop) === direction),
  );
}

export function actionAt({ board }: Visit): 'pickup' | 'dropoff' {
  return board.length > 0 ? 'pickup' : 'dropoff';
}

export function directionAt(visit: Visit): Direction {
  return (visit.kind === 'home') === (actionAt(visit) === 'pickup') ? 'outward' : 'return';
}

export function legsAt({ board, alight }: Visit): LegId[] {
  return alight.concat(board);
}

export function requestsAt(day: Day, visit: Visit): RequestId[] {
  return legsAt(visit).map((leg) => requestWithLeg(day, leg).id);
}

/** The first patient comes first. They are collected first, and brought home last. */
export function requestsIn(day: Day, service: Pick<Service, 'stops'>): RequestId[] {
  const homes = visitsOf(service).filter(({ kind }) => kind === 'home');
  const legs = [...homes.flatMap(({ board }) => board), ...homes.flatMap(({ alight }) => alight).reverse()];
  return [...new Set(legs.map((leg) => requestWithLeg(day, leg).id))];
}

export function departureFrom(day: Day, stop: Stop): Minutes {
  if (stop.kind === 'base') return stop.arrival;
  if (stop.kind === 'site') return stop.arrival + day.rules.siteMinutes;
  return stop.arrival + handlingMinutes(day, requestWithLeg(day, stop.board[0] ?? stop.alight[0]));
}

/** The soonest that the vehicle can be at a place after a stop. */
export function arrivalAfter(day: Day, stop: Stop, place: PlaceId): Minutes {
  return departureFrom(day, stop) + minutesBetween(day.travel, stop.place, place);
}

export function spanOf(day: Day, { stops }: Pick<Service, 'stops'>): { start: Minutes; end: Minutes } {
  return { start: stops[0].arrival, end: departureFrom(day, stops[stops.length - 1]) };
}

/** From each stop to the next. */
export function drivesThrough(stops: readonly Stop[]): [from: PlaceId, to: PlaceId][] {
  return stops.slice(1).map((to, index) => [stops[index].place, to.place]);
}

/** A run from its legs, which go one way, and its sites, each in driving order. */
export function runOf(
  homes: readonly { leg: Leg; arrival: Minutes }[],
  sites: readonly { place: PlaceId; arrival: Minutes }[],
): Visit[] {
  const isOutward = homes[0].leg.direction === 'outward';
  const visit = (kind: Visit['kind'], place: PlaceId, arrival: Minutes, legs: LegId[]): Visit =>
    (kind === 'home') === isOutward
      ? { kind, place, arrival, board: legs, alight: [] }
      : { kind, place, arrival, board: [], alight: legs };
  const atHomes = homes.map(({ leg, arrival }) => visit('home', endsOf(leg).home, arrival, [leg.id]));
  const atSites = sites.map(({ place, arrival }) =>
    visit(
      'site',
      place,
      arrival,
      homes.flatMap(({ leg }) => (endsOf(leg).site === place ? leg.id : [])),
    ),
  );
  return isOutward ? [...atHomes, ...atSites] : [...atSites, ...atHomes];
}

/** The one way to make or change a service. It adds the stops at its vehicle's base, and drops any earlier record. */
export function withVisits(day: Day, service: Omit<Service, 'stops'>, visits: readonly Visit[]): Service {
  const { base } = vehicleOf(day, service);
  const stops: Stop[] = [...visits];
  if (base) {
    const [first, last] = [visits[0], visits[visits.length - 1]];
    stops.unshift({
      kind: 'base',
      place: base,
      arrival: first.arrival - minutesBetween(day.travel, base, first.place),
    });
    stops.push({ kind: 'base', place: base, arrival: arrivalAfter(day, last, base) });
  }
  return plainService({ ...service, stops, record: undefined });
}

/** The same service, where some of its legs or places go by other ids. */
export function withOtherIds(
  service: Service,
  ids: { legs?: ReadonlyMap<LegId, LegId>; places?: ReadonlyMap<PlaceId, PlaceId> },
): Service {
  const renamed = (legs: LegId[]): LegId[] => legs.map((leg) => ids.legs?.get(leg) ?? leg);
  const stops = service.stops.map((stop): Stop => ({
    ...stop,
    place: ids.places?.get(stop.place) ?? stop.place,
    ...(isVisit(stop) && { board: renamed(stop.board), alight: renamed(stop.alight) }),
  }));
  return { ...service, stops };
}
