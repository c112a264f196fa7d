// When a service can still be placed, apart from the day's other services.
import type { Minutes } from '../../../shared/basics/units';
import type { Day, Request } from '../../../shared/model/day';
import { siteWindow } from '../../../shared/model/limits';
import type { Direction } from '../../../shared/model/plan';
import { excess, type Violation } from '../../../shared/model/violation';
import type { JudgedService } from '../../../shared/rules/judge';
import { minutesBetween, type Place } from '../../../shared/travel/travel';
import type { Gap } from './group-scheduler';

/** The least time between offering a service and its setting out, for the coordinator to accept it and tell the driver. */
export const NOTICE_MINUTES: Minutes = 5;

export interface Availability {
  now: Minutes;
  /** By vehicle: the stretch between its services of the days before and after. Null where it is out of service. */
  free: readonly (Gap | null)[];
}

export const ANY_TIME: Availability = { now: -Infinity, free: [] };

export function freeStretch({ free }: Availability, vehicle: number): Gap | null {
  return free[vehicle] === undefined ? [-Infinity, Infinity] : free[vehicle];
}

/** What a service breaks by using its vehicle at that time. */
export function faultsOfVehicle(
  availability: Availability,
  { vehicle, start, end }: JudgedService,
): Violation[] {
  if (vehicle === null) return [];
  const free = freeStretch(availability, vehicle);
  return free ? excess('otherDay', Math.max(free[0] - start, end - free[1])) : [{ rule: 'dayOff' }];
}

/** Hired transport is billed from a base, and is taken to come from the nearest. */
export function hireLead({ travel, bases }: Day, place: Place): Minutes {
  return Math.min(...bases.map((base) => minutesBetween(travel, base, place)));
}

/** Whether even a vehicle sent for this ride alone would miss its limit. */
export function isTooLate(day: Day, request: Request, direction: Direction, now: Minutes): boolean {
  const { home, site, mobility } = request;
  const [, closes] = siteWindow(day.rules, request, direction);
  const toSite =
    direction === 'outward'
      ? hireLead(day, home) + day.rules.handlingMinutes[mobility] + minutesBetween(day.travel, home, site)
      : hireLead(day, site);
  return now + NOTICE_MINUTES + toSite > closes;
}
