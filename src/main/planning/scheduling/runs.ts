// Times runs whose order is given, whether or not they come out legal.
import type { Minutes } from '../../../shared/basics/units';
import type { Day, RequestIndex } from '../../../shared/model/day';
import { siteWindow } from '../../../shared/model/limits';
import { type Direction, DIRECTIONS, type Run, type Service } from '../../../shared/model/plan';
import { minutesBetween, type Place } from '../../../shared/travel/travel';

export function orderOf(run: Run): { homes: RequestIndex[]; sites: Place[] } {
  return { homes: run.homes.map(({ request }) => request), sites: run.sites.map(({ site }) => site) };
}

/** With no waiting, and so that nobody is late for an appointment or collected before they are ready. */
export function timedRun(
  day: Day,
  direction: Direction,
  homes: readonly RequestIndex[],
  sites: readonly Place[],
): Run {
  const offsets = [0];
  for (let index = 1; index < sites.length; index++)
    offsets.push(
      offsets[index - 1] + day.rules.siteMinutes + minutesBetween(day.travel, sites[index - 1], sites[index]),
    );
  const wanted = homes.map((request) => {
    const [opens, closes] = siteWindow(day.rules, day.requests[request], direction);
    return (direction === 'outward' ? closes : opens) - offsets[sites.indexOf(day.requests[request].site)];
  });
  const first = direction === 'outward' ? Math.min(...wanted) : Math.max(...wanted);
  return runAround(
    day,
    direction,
    homes,
    sites.map((site, index) => ({ site, arrival: first + offsets[index] })),
  );
}

/** The homes in this order, as close as can be to the sites' own times. */
export function runAround(
  day: Day,
  direction: Direction,
  homes: readonly RequestIndex[],
  sites: Run['sites'],
): Run {
  const { travel, rules, requests } = day;
  const isOutward = direction === 'outward';
  let { site: place, arrival: time } = sites[isOutward ? 0 : sites.length - 1];
  let stay = rules.siteMinutes;
  const timed = (isOutward ? homes.toReversed() : homes).map((request) => {
    const { home, mobility } = requests[request];
    const handling = rules.handlingMinutes[mobility];
    time += isOutward
      ? -handling - minutesBetween(travel, home, place)
      : stay + minutesBetween(travel, place, home);
    [place, stay] = [home, handling];
    return { request, arrival: time };
  });
  return { homes: isOutward ? timed.reverse() : timed, sites };
}

export function shifted(run: Run, minutes: Minutes): Run {
  const later = <Stop extends { arrival: Minutes }>(stop: Stop): Stop => ({
    ...stop,
    arrival: stop.arrival + minutes,
  });
  return { homes: run.homes.map(later), sites: run.sites.map(later) };
}

/** Delays the way home, if need be, until the vehicle can be there. */
export function inSequence(day: Day, service: Service): Service {
  const [last, next] = [service.outward?.sites.at(-1), service.return?.sites[0]];
  if (!last || !next || !service.return) return service;
  const soonest = last.arrival + day.rules.siteMinutes + minutesBetween(day.travel, last.site, next.site);
  return { ...service, return: shifted(service.return, Math.max(0, soonest - next.arrival)) };
}

/** The same service for only some of its patients. Their times stay as they were. */
export function onlyFor(day: Day, service: Service, members: readonly RequestIndex[]): Service {
  const [outward, homeward] = DIRECTIONS.map((direction): Run | null => {
    const run = service[direction];
    return (
      run && {
        homes: run.homes.filter(({ request }) => members.includes(request)),
        sites: run.sites.filter(({ site }) => members.some((member) => day.requests[member].site === site)),
      }
    );
  });
  return { ...service, outward, return: homeward };
}

/** The same runs, for a day that numbers its requests, or its places, differently. */
export function renumberedRuns(
  service: Service,
  indexOf: (request: RequestIndex) => RequestIndex,
  placeOf: (site: Place) => Place = (site) => site,
): Pick<Service, Direction> {
  const [outward, homeward] = DIRECTIONS.map((direction): Run | null => {
    const run = service[direction];
    return (
      run && {
        homes: run.homes.map(({ request, arrival }) => ({ request: indexOf(request), arrival })),
        sites: run.sites.map(({ site, arrival }) => ({ site: placeOf(site), arrival })),
      }
    );
  });
  return { outward, return: homeward };
}
