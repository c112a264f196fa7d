// How a ride that can no longer be replanned stands to what its prescription now asks.
import { isDeepStrictEqual } from 'node:util';
import type { Minutes } from '../../../shared/basics/units';
import { type Day, isSamePlace, namedPlace, type Request } from '../../../shared/model/day';
import { hasRoomFor, loadOf, siteWindow } from '../../../shared/model/limits';
import { classOf, vehicleOf } from '../../../shared/model/under-way';
import { isClassEnough } from '../../../shared/rules/physical-rules';
import type { PlannedRide } from '../../../shared/views/planned-rides';
import type { StoredPlan } from '../../platform/store/plans';
import { wayOf } from '../plans/asked-requests';
import type { DayState } from '../plans/day-state';

export const MISFITS = ['home', 'site', 'time', 'needs'] as const;
export type Misfit = (typeof MISFITS)[number];

/** A driver can be asked to wait this long for a patient who is not ready. */
const LONGEST_DRIVERS_WAIT: Minutes = 15;

/** A time that has changed still fits while the ride is within its limits. `wayIn` is given for a way home. */
export function misfitsOf(
  state: DayState,
  { day, setup }: StoredPlan,
  asked: Day,
  request: Request,
  ride: PlannedRide,
  wayIn?: PlannedRide,
): Misfit[] {
  const { direction } = ride;
  const own = day.requests[ride.request];
  const [was, is] = [wayOf(day, setup, own, direction), wayOf(asked, state.setup, request, direction)];
  const [opens, closes] = siteWindow(day.rules, request, direction);
  const atSite = direction === 'outward' ? ride.dropoff : ride.pickup;
  const fits = {
    home: isDeepStrictEqual(was.home, is.home),
    site: isSamePlace(namedPlace(setup, own.site), namedPlace(state.setup, request.site)),
    time: !leavesBefore(ride, wayIn) && (was.time === is.time || (opens <= atSite && atSite <= closes)),
    needs: was.needs === is.needs,
  };
  return MISFITS.filter((misfit) => !fits[misfit]);
}

/** Whether the ride could serve at all, once its driver has been told what has changed. */
export function canCarry(day: Day, request: Request, ride: PlannedRide, wayIn?: PlannedRide): boolean {
  const vehicle = vehicleOf(day, ride.service);
  const hasClass = isClassEnough(classOf(day, ride.service), request);
  const hasRoom = !vehicle || hasRoomFor(vehicle, loadOf([request]));
  const isAloneEnough = !request.ridesAlone || ride.service.requests.length === 1;
  const isTooSoon = ride.direction === 'return' && ride.pickup + LONGEST_DRIVERS_WAIT < request.end;
  return hasClass && hasRoom && isAloneEnough && !leavesBefore(ride, wayIn) && !isTooSoon;
}

function leavesBefore(ride: PlannedRide, wayIn?: PlannedRide): boolean {
  return wayIn !== undefined && ride.pickup < wayIn.dropoff;
}
