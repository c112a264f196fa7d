// Follows a list of stops, for each patient's ride and the limits that it breaks. These hold whoever drives.
import type { Metres, Minutes } from '../basics/units';
import { type Day, legOf, requestWithLeg } from '../model/day';
import { limitsOf } from '../model/limits';
import type { Stop } from '../model/plan';
import { type Direction, endsOf, type LegId, type RequestId } from '../model/request';
import { arrivalAfter, departureFrom, drivesThrough, isVisit, legsAt, visitsOf } from '../model/stops';
import { excess, type Violation } from '../model/violation';
import { metresBetween } from '../travel/travel';

/** A leg as it is made. */
export interface Ride {
  leg: LegId;
  request: RequestId;
  requisition: string;
  direction: Direction;
  pickup: Minutes;
  dropoff: Minutes;
  metresAboard: Metres;
  minutesAboard: Minutes;
  /** At the site: before the appointment, or after the end time. */
  minutesWaiting: Minutes;
}

/** In the order of their homes. A leg that does not get in and then out has none. */
export function ridesThrough(day: Day, stops: readonly Stop[]): Ride[] {
  const odometer = [0];
  for (const drive of drivesThrough(stops))
    odometer.push(odometer[odometer.length - 1] + metresBetween(day.travel, ...drive));
  const legs = stops.flatMap((stop) => (stop.kind === 'home' ? legsAt(stop) : []));
  return legs.flatMap((id): Ride | [] => {
    const from = stops.findIndex((stop) => isVisit(stop) && stop.board.includes(id));
    const to = stops.findIndex((stop) => isVisit(stop) && stop.alight.includes(id));
    if (from < 0 || to <= from) return [];
    const [{ direction, time }, request] = [legOf(day, id), requestWithLeg(day, id)];
    const [pickup, dropoff] = [stops[from].arrival, stops[to].arrival];
    return {
      leg: id,
      request: request.id,
      requisition: request.requisition,
      direction,
      pickup,
      dropoff,
      metresAboard: odometer[to] - odometer[from],
      minutesAboard: dropoff - departureFrom(day, stops[from]),
      minutesWaiting: direction === 'outward' ? time - dropoff : pickup - time,
    };
  });
}

export function ridesOf<Item extends { direction: Direction }>(
  { rides }: { rides: readonly Item[] },
  direction: Direction,
): Item[] {
  return rides.filter((ride) => ride.direction === direction);
}

/** Each stop can be reached in time, and each leg gets in and out once, at its own places. */
export function stopViolations(day: Day, stops: readonly Stop[], rides: readonly Ride[]): Violation[] {
  const violations = stops
    .slice(1)
    .flatMap(({ place, arrival }, before) =>
      excess('drivingTime', arrivalAfter(day, stops[before], place) - arrival),
    );
  const visits = visitsOf({ stops });
  const mentioned = visits.flatMap(legsAt);
  for (const visit of visits) {
    const legs = legsAt(visit);
    if (legs.length === 0 || (visit.kind === 'home' && legs.length > 1)) violations.push({ rule: 'stops' });
    for (const id of legs) {
      const isRight =
        endsOf(legOf(day, id))[visit.kind] === visit.place &&
        legOf(day, id)[visit.board.includes(id) ? 'from' : 'to'] === visit.place &&
        rides.some(({ leg }) => leg === id) &&
        mentioned.filter((leg) => leg === id).length === 2;
      if (!isRight) violations.push({ rule: 'stops', request: requestWithLeg(day, id).id });
    }
  }
  return violations;
}

export function rideViolations(day: Day, ride: Ride): Violation[] {
  const { maxMetres, maxMinutes, pickup, dropoff } = limitsOf(day, legOf(day, ride.leg));
  return [
    ...excess('detourDistance', ride.metresAboard - maxMetres, ride.request),
    ...excess('detourTime', ride.minutesAboard - maxMinutes, ride.request),
    ...excess('notReady', pickup[0] - ride.pickup, ride.request),
    ...excess('returnWait', ride.pickup - pickup[1], ride.request),
    ...excess('tooEarly', dropoff[0] - ride.dropoff, ride.request),
    ...excess('late', ride.dropoff - dropoff[1], ride.request),
  ];
}
