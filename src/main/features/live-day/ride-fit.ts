// How a ride that can no longer be replanned stands to what its prescription now asks.
import { isDeepStrictEqual } from 'node:util';
import type { Minutes } from '../../../shared/basics/units';
import { type Day, groupOf, legOf, requestOf } from '../../../shared/model/day';
import { siteWindow } from '../../../shared/model/limits';
import { vehicleOf } from '../../../shared/model/plan';
import { endsOf, type Leg, type Request } from '../../../shared/model/request';
import { classOf } from '../../../shared/rules/judge';
import { companyViolations, loadViolations } from '../../../shared/rules/physical-rules';
import type { PlannedRide } from '../../../shared/views/planned-rides';
import { wayOf } from '../plans/asked-requests';

export const MISFITS = ['home', 'site', 'time', 'needs'] as const;
export type Misfit = (typeof MISFITS)[number];

/** A driver can be asked to wait this long for a patient who is not ready. */
const LONGEST_DRIVERS_WAIT: Minutes = 15;

/** One way of a trip, as it is now asked for. */
export interface AskedLeg {
  day: Day;
  request: Request;
  leg: Leg;
}

/** A time that has changed still fits while the ride is within its limits. `wayIn` is given for a way home. */
export function misfitsOf(day: Day, ride: PlannedRide, asked: AskedLeg, wayIn?: PlannedRide): Misfit[] {
  const own = legOf(day, ride.leg);
  const [was, is] = [
    wayOf(day, requestOf(day, ride.request), own),
    wayOf(asked.day, asked.request, asked.leg),
  ];
  const [opens, closes] = siteWindow(asked.day, asked.leg);
  const atSite = ride.direction === 'outward' ? ride.dropoff : ride.pickup;
  const fits = {
    home: isDeepStrictEqual(was.home, is.home),
    site: endsOf(own).site === endsOf(asked.leg).site,
    time: !leavesBefore(ride, wayIn) && (was.time === is.time || (opens <= atSite && atSite <= closes)),
    needs: was.needs === is.needs,
  };
  return MISFITS.filter((misfit) => !fits[misfit]);
}

/** Whether the ride could serve at all, once its driver has been told what has changed. */
export function canCarry(
  day: Day,
  ride: PlannedRide,
  { request, leg }: AskedLeg,
  wayIn?: PlannedRide,
): boolean {
  const { service } = ride;
  const sent = { ...vehicleOf(day, service), class: classOf(day, service) };
  const others = groupOf(day, service).filter(({ id }) => id !== ride.request);
  const violations = [...loadViolations(sent, [request]), ...companyViolations([request, ...others])];
  const isTooSoon = ride.direction === 'return' && ride.pickup + LONGEST_DRIVERS_WAIT < leg.time;
  return violations.length === 0 && !leavesBefore(ride, wayIn) && !isTooSoon;
}

function leavesBefore(ride: PlannedRide, wayIn?: PlannedRide): boolean {
  return wayIn !== undefined && ride.pickup < wayIn.dropoff;
}
