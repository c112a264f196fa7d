import type { Metres, Minutes } from '../basics/units';
import type { Day, RequestIndex } from '../model/day';
import { longestRide, siteWindow } from '../model/limits';
import type { Direction, Run } from '../model/plan';
import { excess, type Violation } from '../model/violation';
import { metresBetween, minutesBetween, type Place } from '../travel/travel';

export interface Stop {
  place: Place;
  placeKind: 'home' | 'site';
  action: 'pickup' | 'dropoff';
  requests: RequestIndex[];
  arrival: Minutes;
  departure: Minutes;
  /** From the run's first stop. */
  odometer: Metres;
}

export interface Ride {
  request: RequestIndex;
  pickup: Minutes;
  dropoff: Minutes;
  metresAboard: Metres;
  minutesAboard: Minutes;
  /** At the site: before the appointment, or after the end time. */
  minutesWaiting: Minutes;
}

export interface JudgedRun {
  stops: Stop[];
  /** In the order of the homes. */
  rides: Ride[];
}

export function judgeRun(day: Day, run: Run, direction: Direction): JudgedRun & { violations: Violation[] } {
  const stops = stopsOf(day, run, direction);
  const violations = stops.slice(1).flatMap((stop, before) => drivingTime(day, stops[before], stop));
  if (stops.some((stop) => stop.requests.length === 0)) violations.push({ rule: 'stops' });

  const rides: Ride[] = [];
  for (const { request } of run.homes) {
    const visits = stops.filter((stop) => stop.requests.includes(request));
    if (visits.length !== 2) {
      violations.push({ rule: 'stops', request });
      continue;
    }
    const [from, to] = visits;
    const { appointment, end } = day.requests[request];
    const ride: Ride = {
      request,
      pickup: from.arrival,
      dropoff: to.arrival,
      metresAboard: to.odometer - from.odometer,
      minutesAboard: to.arrival - from.departure,
      minutesWaiting: direction === 'outward' ? appointment - to.arrival : from.arrival - end,
    };
    rides.push(ride);
    violations.push(...rideViolations(day, ride, direction));
  }
  return { stops, rides, violations };
}

export function drivingTime(day: Day, from: Stop, to: Stop): Violation[] {
  return excess(
    'drivingTime',
    from.departure + minutesBetween(day.travel, from.place, to.place) - to.arrival,
  );
}

function stopsOf(day: Day, run: Run, direction: Direction): Stop[] {
  const outward = direction === 'outward';
  const homes = run.homes.map(({ request, arrival }): Stop => ({
    place: day.requests[request].home,
    placeKind: 'home',
    action: outward ? 'pickup' : 'dropoff',
    requests: [request],
    arrival,
    departure: arrival + day.rules.handlingMinutes[day.requests[request].mobility],
    odometer: 0,
  }));
  const sites = run.sites.map(({ site, arrival }): Stop => ({
    place: site,
    placeKind: 'site',
    action: outward ? 'dropoff' : 'pickup',
    requests: run.homes
      .map(({ request }) => request)
      .filter((request) => day.requests[request].site === site),
    arrival,
    departure: arrival + day.rules.siteMinutes,
    odometer: 0,
  }));
  const stops = outward ? [...homes, ...sites] : [...sites, ...homes];
  for (let index = 1; index < stops.length; index++) {
    stops[index].odometer =
      stops[index - 1].odometer + metresBetween(day.travel, stops[index - 1].place, stops[index].place);
  }
  return stops;
}

function rideViolations(day: Day, ride: Ride, direction: Direction): Violation[] {
  const request = day.requests[ride.request];
  const longest = longestRide(day, request, direction);
  const [opens, closes] = siteWindow(day.rules, request, direction);
  const outward = direction === 'outward';
  const atSite = outward ? ride.dropoff : ride.pickup;
  return [
    ...excess('detourDistance', ride.metresAboard - longest.metres, ride.request),
    ...excess('detourTime', ride.minutesAboard - longest.minutes, ride.request),
    ...excess(outward ? 'tooEarly' : 'notReady', opens - atSite, ride.request),
    ...excess(outward ? 'late' : 'returnWait', atSite - closes, ride.request),
  ];
}
