// What happens on a published day. It is kept beside the plan, whose times and prices it never overwrites.
import { z } from 'zod';
import type { Minutes } from '../basics/units';
import { isAnonymous, type Journey, type Order } from '../records/prescription';
import type { Day, Request, RequestIndex } from './day';
import { type Direction, DIRECTIONS } from './plan';

export const RIDE_STATUSES = ['done', 'noShow', 'cancelled'] as const;
export type RideStatus = (typeof RIDE_STATUSES)[number];

export function isMadeOrMissed(status: RideStatus | null | undefined): boolean {
  return status === 'done' || status === 'noShow';
}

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
export type RequestKey = Pick<Request, 'requisition' | 'journey' | 'attempt'>;

/** The coordinator's answer about a trip. The question comes back when `value` is no longer what is asked for. */
export interface Decision {
  requisition: string;
  subject:
    | `${'time' | 'ride'} ${Direction}`
    | 'noShow'
    | 'atSite'
    | 'broughtIn'
    | 'cancelledByMark'
    | `ridingRule ${string}`;
  value: string;
}

export interface DayLog {
  /** By `rideKey`. */
  rides: Partial<Record<string, RideStatus>>;
  /** By the service's number. */
  actuals: Partial<Record<number, Actuals>>;
  /** When a patient was in fact ready. It lapses if the prescription's times are no longer those `prescribed`. */
  ready: { requisition: string; at: Minutes; prescribed?: string }[];
  /** Ways of a live trip that need no ride, and are off the plan. A whole trip is cancelled on its prescription. */
  withdrawn: RequestKey[];
  decided: Decision[];
}

export const EMPTY_LOG: DayLog = { rides: {}, actuals: {}, ready: [], withdrawn: [], decided: [] };

export function requestKey({ journey, requisition, attempt }: RequestKey): string {
  return `${journey}${attempt ? `#${attempt}` : ''} ${requisition}`;
}

/** One way of a trip, whichever request makes it. */
export function wayKey({ requisition }: Pick<Request, 'requisition'>, direction: Direction): string {
  return `${direction} ${requisition}`;
}

export function rideKey(request: RequestKey, direction: Direction): string {
  return `${direction} ${requestKey(request)}`;
}

export function directionsOf({ journey }: Pick<Request, 'journey'>): readonly Direction[] {
  return journey === 'round' ? DIRECTIONS : [journey];
}

/** The ways that are still this request's to make. */
export function waysOf(request: Request): Direction[] {
  return directionsOf(request).filter((direction) => !request.givenUp?.includes(direction));
}

/** As much of a service as tells its rides. */
export interface Group {
  journey: Journey;
  /** The first patient comes first. */
  requests: RequestIndex[];
}

export function statusesOf(day: Day, log: DayLog, service: Group): (RideStatus | undefined)[] {
  return service.requests.flatMap((index) =>
    directionsOf(service).map((direction) => log.rides[rideKey(day.requests[index], direction)]),
  );
}

/** A ride's mark, except that one who goes by another service has not simply cancelled. */
export function rideState(
  log: DayLog,
  request: Request,
  direction: Direction,
): RideStatus | 'otherService' | undefined {
  const status = log.rides[rideKey(request, direction)];
  return status === 'cancelled' && request.givenUp?.includes(direction) ? 'otherService' : status;
}

export interface RideOf {
  request: RequestIndex;
  direction: Direction;
}

/** Those of a service's rides that have no mark yet, the way out first. */
export function openRides(day: Day, log: DayLog, service: Group): RideOf[] {
  return directionsOf(service).flatMap((direction) =>
    service.requests.flatMap((request) =>
      log.rides[rideKey(day.requests[request], direction)] ? [] : { request, direction },
    ),
  );
}

/** The log with every unmarked ride that no prescription asks for any more counted as cancelled. */
export function logInForce(
  day: Day,
  log: DayLog,
  prescriptions: readonly Pick<Order, 'requisition' | 'journey' | 'cancelled'>[],
): DayLog {
  const asked = new Set(
    prescriptions.flatMap((each) =>
      each.cancelled ? [] : directionsOf(each).map((direction) => wayKey(each, direction)),
    ),
  );
  const rides = { ...log.rides };
  for (const request of day.requests.filter((each) => !isAnonymous(each.requisition)))
    for (const direction of directionsOf(request))
      if (!asked.has(wayKey(request, direction))) rides[rideKey(request, direction)] ??= 'cancelled';
  return { ...log, rides };
}

export function decisionOn(
  log: DayLog,
  requisition: string,
  subject: Decision['subject'],
): string | undefined {
  return log.decided.find((each) => each.requisition === requisition && each.subject === subject)?.value;
}

/** Each replaces any earlier answer to the same question. */
export function withDecisions(log: DayLog, decisions: readonly Decision[]): DayLog {
  const isReplaced = ({ requisition, subject }: Decision): boolean =>
    decisions.some((each) => each.requisition === requisition && each.subject === subject);
  return { ...log, decided: [...log.decided.filter((each) => !isReplaced(each)), ...decisions] };
}

/** The withdrawn ways, less some of one trip's. */
export function withoutWays(
  withdrawn: readonly RequestKey[],
  requisition: string,
  ways: readonly Direction[],
): RequestKey[] {
  return withdrawn.flatMap((each): RequestKey | RequestKey[] =>
    each.requisition === requisition
      ? directionsOf(each).flatMap((journey) => (ways.includes(journey) ? [] : { requisition, journey }))
      : each,
  );
}
