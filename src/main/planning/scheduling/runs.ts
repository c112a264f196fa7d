// Times runs whose order is given, whether or not they come out legal.
import type { Minutes } from '../../../shared/basics/units';
import { type Day, legOf, requestWithLeg } from '../../../shared/model/day';
import { handlingMinutes, siteWindow } from '../../../shared/model/limits';
import type { Service, Visit } from '../../../shared/model/plan';
import type { VehicleId } from '../../../shared/model/provider';
import { DIRECTIONS, endsOf, type Leg, type LegId, type RequestId } from '../../../shared/model/request';
import { arrivalAfter, directionAt, legsAt, runOf, visitsOf, withVisits } from '../../../shared/model/stops';
import type { PlaceId } from '../../../shared/travel/place';
import { minutesBetween } from '../../../shared/travel/travel';

/** A run's legs in the order of their homes, and its sites in theirs. */
export interface RunOrder {
  legs: Leg[];
  sites: PlaceId[];
}

export function orderOf(day: Day, run: readonly Visit[]): RunOrder {
  return {
    legs: run.flatMap((visit) => (visit.kind === 'home' ? legOf(day, legsAt(visit)[0]) : [])),
    sites: run.flatMap(({ kind, place }) => (kind === 'site' ? place : [])),
  };
}

/** With no waiting, and so that nobody is late for an appointment or collected before they are ready. */
export function timedRun(day: Day, { legs, sites }: RunOrder): Visit[] {
  const isOutward = legs[0].direction === 'outward';
  const offsets = [0];
  for (let index = 1; index < sites.length; index++)
    offsets.push(
      offsets[index - 1] + day.rules.siteMinutes + minutesBetween(day.travel, sites[index - 1], sites[index]),
    );
  const wanted = legs.map(
    (leg) => siteWindow(day, leg)[isOutward ? 1 : 0] - offsets[sites.indexOf(endsOf(leg).site)],
  );
  const first = isOutward ? Math.min(...wanted) : Math.max(...wanted);
  return runAround(
    day,
    legs,
    sites.map((place, index) => ({ place, arrival: first + offsets[index] })),
  );
}

/** The homes in this order, as close as can be to the sites' own times. */
export function runAround(
  day: Day,
  legs: readonly Leg[],
  sites: readonly Pick<Visit, 'place' | 'arrival'>[],
): Visit[] {
  const isOutward = legs[0].direction === 'outward';
  let { place, arrival: time } = sites[isOutward ? 0 : sites.length - 1];
  let stay = day.rules.siteMinutes;
  const homes = (isOutward ? legs.toReversed() : legs).map((leg) => {
    const { home } = endsOf(leg);
    const handling = handlingMinutes(day, requestWithLeg(day, leg.id));
    time += isOutward
      ? -handling - minutesBetween(day.travel, home, place)
      : stay + minutesBetween(day.travel, place, home);
    [place, stay] = [home, handling];
    return { leg, arrival: time };
  });
  return runOf(isOutward ? homes.reverse() : homes, sites);
}

export function shifted(visits: readonly Visit[], minutes: Minutes): Visit[] {
  return visits.map((visit) => ({ ...visit, arrival: visit.arrival + minutes }));
}

/** Delays the way home, if need be, until the vehicle can be there. */
export function inSequence(day: Day, outward: Visit[], homeward: Visit[]): Visit[] {
  const [last, next] = [outward.at(-1), homeward.at(0)];
  const delay = last && next ? arrivalAfter(day, last, next.place) - next.arrival : 0;
  return [...outward, ...shifted(homeward, Math.max(0, delay))];
}

/** The service with this run in place of its own of the same direction. */
export function withRun(day: Day, service: Service, run: Visit[]): Service {
  const [outward, homeward] = DIRECTIONS.map((direction) =>
    direction === directionAt(run[0]) ? run : visitsOf(service, direction),
  );
  return withVisits(day, service, inSequence(day, outward, homeward));
}

/** The same service for only some of its patients. Their times stay as they were. */
export function onlyFor(day: Day, service: Service, members: readonly RequestId[]): Service {
  const stays = (leg: LegId): boolean => members.includes(requestWithLeg(day, leg).id);
  const visits = visitsOf(service)
    .map((visit) => ({ ...visit, board: visit.board.filter(stays), alight: visit.alight.filter(stays) }))
    .filter((visit) => legsAt(visit).length > 0);
  return withVisits(day, service, visits);
}

/** The same visits, at the same times. */
export function onVehicle(day: Day, service: Service, vehicle: VehicleId): Service {
  return withVisits(day, { ...service, vehicle }, visitsOf(service));
}
