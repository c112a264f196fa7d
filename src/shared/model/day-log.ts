// What happens on a published day. It is kept beside the plan, whose times and prices it never overwrites.
import { z } from 'zod';
import type { Minutes, Moment } from '../basics/units';
import { isAnonymous, type Order } from '../records/prescription';
import { type Day, groupOf, legOf } from './day';
import { type Direction, directionsOf, type LegId, type RequestId, wayKey } from './request';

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

/** One or both ways of a trip. */
export type Ways = Pick<Order, 'requisition' | 'journey'>;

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

/** A carrier's yes to a service. */
export interface Acceptance {
  /** Its `id` in the setup. */
  carrier: string;
  /** A digest of the service as it was ordered. The acceptance lapses when that is no longer the service's. */
  content: string;
  /** The version of its order that the carrier held, or 0. It also lapses once a later version has said otherwise. */
  heldVersion: number;
  at: Moment;
  plate?: string;
  driver?: string;
  /** Who, at the carrier, agreed to less notice than the law asks for. */
  agreedBy?: string;
}

/** A service that a carrier turned down, or did not turn up for. */
export interface Failure {
  kind: 'refused' | 'missed';
  /** Its `id` in the setup. */
  carrier: string;
  /** The service's number at the time. After a refusal another carrier may have that number. */
  service: number;
  ways: Ways[];
  at: Moment;
}

export interface DayLog {
  rides: Partial<Record<LegId, RideStatus>>;
  /** By the service's number. */
  actuals: Partial<Record<number, Actuals>>;
  /** When a patient was in fact ready. It lapses if the prescription's times are no longer those `prescribed`. */
  ready: { requisition: string; at: Minutes; prescribed?: string }[];
  /** Ways of a live trip that need no ride, and are off the plan. A whole trip is cancelled on its prescription. */
  withdrawn: Ways[];
  decided: Decision[];
  /** By the service's number. */
  accepted?: Partial<Record<number, Acceptance>>;
  /** The earliest first. */
  failures?: Failure[];
}

export const EMPTY_LOG: DayLog = { rides: {}, actuals: {}, ready: [], withdrawn: [], decided: [] };

export function actualsOf(log: DayLog, { number }: { number?: number }): Actuals | undefined {
  return number === undefined ? undefined : log.actuals[number];
}

/** Request by request. */
export function statusesOf(
  day: Day,
  log: DayLog,
  service: { requests: RequestId[] },
): (RideStatus | undefined)[] {
  return groupOf(day, service).flatMap(({ legs }) => legs.map(({ id }) => log.rides[id]));
}

/** A ride's mark, except that one who goes by another service has not simply cancelled. */
export function rideState(day: Day, log: DayLog, leg: LegId): RideStatus | 'otherService' | undefined {
  const status = log.rides[leg];
  return status === 'cancelled' && legOf(day, leg).isGivenUp ? 'otherService' : status;
}

export function wayKeysOf(ways: readonly Ways[]): Set<string> {
  return new Set(ways.flatMap((each) => directionsOf(each).map((direction) => wayKey(each, direction))));
}

/** The log with every unmarked ride that no prescription asks for any more counted as cancelled. */
export function logInForce(
  day: Day,
  log: DayLog,
  prescriptions: readonly Pick<Order, 'requisition' | 'journey' | 'cancelled'>[],
): DayLog {
  const asked = wayKeysOf(prescriptions.filter(({ cancelled }) => !cancelled));
  const rides = { ...log.rides };
  for (const request of day.requests.filter((each) => !isAnonymous(each.requisition)))
    for (const { id, direction } of request.legs)
      if (!asked.has(wayKey(request, direction))) rides[id] ??= 'cancelled';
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
  withdrawn: readonly Ways[],
  requisition: string,
  ways: readonly Direction[],
): Ways[] {
  return withdrawn.flatMap((each): Ways | Ways[] =>
    each.requisition === requisition
      ? directionsOf(each).flatMap((journey) => (ways.includes(journey) ? [] : { requisition, journey }))
      : each,
  );
}
