// When a service can still be placed, apart from the day's other services.
import { ALWAYS, type Minutes, type Span } from '../../../shared/basics/units';
import type { Day } from '../../../shared/model/day';
import { handlingMinutes, limitsOf } from '../../../shared/model/limits';
import { type Service, vehicleOf } from '../../../shared/model/plan';
import type { VehicleId } from '../../../shared/model/provider';
import type { Request } from '../../../shared/model/request';
import { visitsOf } from '../../../shared/model/stops';
import { excess, type Violation } from '../../../shared/model/violation';
import type { JudgedService } from '../../../shared/rules/judge';
import type { Timed } from '../../../shared/rules/physical-rules';
import type { PlaceId } from '../../../shared/travel/place';
import { minutesBetween } from '../../../shared/travel/travel';

/** The least time between offering a service and its setting out, for the coordinator to accept it and tell the driver. */
export const NOTICE_MINUTES: Minutes = 5;

export interface Availability {
  now: Minutes;
  /** The span that its services of the days before and after leave one of the fleet. Null for any that is out of service. */
  freeSpanOf(vehicle: VehicleId): Span | null;
  /** For a carrier's: those services, which may take only some of the vehicles. */
  otherDaysOf(vehicle: VehicleId): Timed[];
}

export const ANY_TIME: Availability = { now: -Infinity, freeSpanOf: () => ALWAYS, otherDaysOf: () => [] };

/** What a service breaks by using its vehicle at that time. */
export function faultsOfVehicle(
  availability: Availability,
  { vehicle, start, end }: JudgedService,
): Violation[] {
  const free = availability.freeSpanOf(vehicle);
  return free ? excess('otherDay', Math.max(free[0] - start, end - free[1])) : [{ rule: 'dayOff' }];
}

/** How long a vehicle takes to come, from the nearest of these bases. */
export function minutesToCome({ travel }: Day, bases: readonly PlaceId[], place: PlaceId): Minutes {
  return Math.min(...bases.map((base) => minutesBetween(travel, base, place)));
}

/** When its vehicle has to leave. A hired one does so before its service starts. */
export function leavesAt(day: Day, service: Service): Minutes {
  const [{ place, arrival }] = visitsOf(service);
  return arrival - minutesToCome(day, vehicleOf(day, service).billedFrom, place);
}

/** Whether even a vehicle sent for this leg alone would miss its limit. */
export function isTooLate(day: Day, request: Request, now: Minutes, leg = request.legs[0]): boolean {
  if (now === -Infinity) return false;
  const { pickup, dropoff } = limitsOf(day, leg);
  const collected = now + NOTICE_MINUTES + minutesToCome(day, day.bases, leg.from);
  const delivered = collected + handlingMinutes(day, request) + minutesBetween(day.travel, leg.from, leg.to);
  return collected > pickup[1] || delivered > dropoff[1];
}
