// What happens on a published day. It is kept beside the plan, whose times and prices it never overwrites.
import { z } from 'zod';
import type { Day, Request, RequestIndex } from './day';
import { DIRECTIONS, type Direction } from './plan';
import type { JudgedService } from './rules/judge';
import type { NumberedService } from './rules/judge-plan';
import type { Minutes } from './units';

export const RIDE_STATUSES = ['done', 'noShow', 'cancelled'] as const;
export type RideStatus = (typeof RIDE_STATUSES)[number];

const time = z.int({ error: 'setup.fault.clock' }).min(0).max(2880).nullable();

export const actualsSchema = z.strictObject({
  start: time,
  end: time,
  /** At the site: when the group arrived, and when its last patient was finished. */
  entry: time,
  finish: time,
  km: z.number().min(0).max(5000).nullable(),
  waitingMinutes: z.int().min(0).max(1440).nullable(),
});
export type Actuals = z.infer<typeof actualsSchema>;
export const NO_ACTUALS: Actuals = {
  start: null,
  end: null,
  entry: null,
  finish: null,
  km: null,
  waitingMinutes: null,
};

/** What tells a request from the day's others, whatever else about it changes. */
export type RequestKey = Pick<Request, 'requisition' | 'journey'>;

export interface DayLog {
  /** By `rideKey`. */
  rides: Partial<Record<string, RideStatus>>;
  /** By the service's number. */
  actuals: Partial<Record<number, Actuals>>;
  /** When a patient was in fact ready. One who `leftGroup` goes home as a further, return-only request. */
  ready: { requisition: string; at: Minutes; leftGroup: boolean }[];
  /** Cancelled before their service set out, and so taken off the plan. */
  withdrawn: RequestKey[];
}

export const EMPTY_LOG: DayLog = { rides: {}, actuals: {}, ready: [], withdrawn: [] };

export function requestKey({ journey, requisition }: RequestKey): string {
  return `${journey} ${requisition}`;
}

export function rideKey(request: RequestKey, direction: Direction): string {
  return `${direction} ${requestKey(request)}`;
}

export function directionsOf({ journey }: Pick<Request, 'journey'>): readonly Direction[] {
  return journey === 'round' ? DIRECTIONS : [journey];
}

export function statusesOf(day: Day, log: DayLog, service: NumberedService): (RideStatus | undefined)[] {
  return service.requests.flatMap((at) =>
    directionsOf(service).map((direction) => log.rides[rideKey(day.requests[at], direction)]),
  );
}

/** A ride's mark, except that one who goes home by another service has not simply cancelled. */
export function rideState(
  log: DayLog,
  request: RequestKey,
  direction: Direction,
): RideStatus | 'otherWayHome' | undefined {
  const status = log.rides[rideKey(request, direction)];
  const hasLeft = log.ready.some((each) => each.leftGroup && each.requisition === request.requisition);
  return status === 'cancelled' && direction === 'return' && request.journey === 'round' && hasLeft
    ? 'otherWayHome'
    : status;
}

export interface RideOf {
  request: RequestIndex;
  direction: Direction;
}

/** Those of a service's rides that have no mark yet, the way out first. */
export function openRides(day: Day, log: DayLog, service: JudgedService): RideOf[] {
  return directionsOf(service).flatMap((direction) =>
    service.requests.flatMap((request) =>
      log.rides[rideKey(day.requests[request], direction)] ? [] : { request, direction },
    ),
  );
}

/** By the log, or else by the clock. `now` is in the service day's minutes. */
export function isUnderWay(day: Day, log: DayLog, service: NumberedService, now: Minutes): boolean {
  const hasNews = statusesOf(day, log, service).some((status) => status === 'done' || status === 'noShow');
  return hasNews || service.number in log.actuals || service.start < now;
}

/** The requests as the day has turned out. Doing this twice changes nothing more. */
export function asLogged(requests: readonly Request[], { ready, withdrawn }: DayLog): Request[] {
  let logged = [...requests];
  for (const { requisition, at, leftGroup } of ready) {
    const own = logged.filter((request) => request.requisition === requisition);
    if (leftGroup && own.length === 1 && own[0].journey === 'round')
      logged.push({ ...own[0], journey: 'return' });
    const isMoved = (request: Request): boolean =>
      request.requisition === requisition &&
      (request.journey === 'return' || (request.journey === 'round' && !leftGroup));
    logged = logged.map((request) => (isMoved(request) ? { ...request, end: at } : request));
  }
  const gone = new Set(withdrawn.map(requestKey));
  return logged.filter((request) => !gone.has(requestKey(request)));
}
