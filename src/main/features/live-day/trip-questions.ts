// What only the coordinator can settle about a trip: no proposal may guess whether someone was collected.

import { namedPlace, type Request } from '../../../shared/model/day';
import {
  type Decision,
  decisionOn,
  directionsOf,
  logInForce,
  openRides,
  rideKey,
  type RideStatus,
  wayKey,
} from '../../../shared/model/day-log';
import type { Direction } from '../../../shared/model/plan';
import { isAnonymous, type Order } from '../../../shared/records/prescription';
import type { JudgedPlan, NumberedService } from '../../../shared/rules/judge-plan';
import { type PlannedRide, ridesByWay } from '../../../shared/views/planned-rides';
import { freeStretch } from '../../planning/scheduling/availability';
import type { StoredPlan } from '../../platform/store/plans';
import { wayOf, withReadyTimes } from '../plans/asked-requests';
import { availabilityOf, type DayState, GRACE } from '../plans/day-state';
import { askedDay } from '../plans/outdating';
import { canCarry, type Misfit, misfitsOf } from './ride-fit';

/** The questions that can be answered by leaving things as they are. */
export const KEEPABLE_KINDS = ['changed', 'rebooked', 'noShow', 'atSite', 'broughtIn'] as const;
export type KeepableKind = (typeof KEEPABLE_KINDS)[number];

export interface TripQuestion {
  /**
   * `cancelled`: no longer asked for, and its service is under way. `changed`: asked for otherwise than its service under
   * way makes it. `rebooked`: cancelled or missed, and since asked for again. `noShow`: missed the way in, and is still
   * to be taken home. `atSite`: cancelled after the way in was made. `broughtIn`: the way in was made, and the site or the
   * hour has changed since.
   */
  kind: 'cancelled' | KeepableKind;
  requisition: string;
  direction: Direction;
  /** Null for a way that is off the plan. */
  ride: PlannedRide | null;
  /** What keeping things as they are would record. Null where they cannot stay so. */
  decision: Decision | null;
  /** The ride is still to come, and would do for what is now asked. */
  stillFits: boolean;
  misfits: Misfit[];
}

/** What a way was asked for at when it was cancelled or missed, so that asking for it anew can be noticed. */
export function timeDecision(order: Order, direction: Direction): Decision {
  const time = direction === 'outward' ? order.appointment : order.end;
  return {
    requisition: order.requisition,
    subject: `time ${direction}`,
    value: order.cancelled ? 'cancelled' : String(time),
  };
}

export function tripQuestions(state: DayState, stored: StoredPlan, judged: JudgedPlan): TripQuestion[] {
  if (state.isOver) return [];
  const { day, log } = stored;
  const rides = ridesByWay(day, judged.services);
  const asked = askedDay(state, stored);
  const records = new Map(state.records.map((record) => [record.requisition, record]));
  const statusOf = (ride?: PlannedRide): RideStatus | undefined =>
    ride && log.rides[rideKey(day.requests[ride.request], ride.direction)];
  const withdrawn = new Set(
    log.withdrawn.flatMap((each) => directionsOf(each).map((way) => wayKey(each, way))),
  );
  const isOpen = ({ requisition, subject, value }: Decision): boolean =>
    decisionOn(log, requisition, subject) !== value;
  const questions: TripQuestion[] = [];
  const answered = new Set<string>();

  for (const request of withReadyTimes(asked.requests, log)) {
    const { requisition } = request;
    const record = records.get(requisition);
    for (const direction of record ? directionsOf(request) : []) {
      const key = wayKey(request, direction);
      answered.add(key);
      const ride = rides.get(key);
      const status = statusOf(ride);
      const wayIn = direction === 'return' ? rides.get(wayKey(request, 'outward')) : undefined;
      const misfits = ride ? misfitsOf(state, stored, asked, request, ride, wayIn) : [];
      const ask = (kind: TripQuestion['kind'], decision: Decision, mayStay = true): void => {
        const stillFits = !!ride && misfits.length === 0 && ride.pickup >= state.now;
        if (isOpen(decision))
          questions.push({
            kind,
            requisition,
            direction,
            ride: ride ?? null,
            decision: mayStay ? decision : null,
            stillFits,
            misfits,
          });
      };

      const asAsked = (): Decision => {
        const { lat, lon } = namedPlace(state.setup, request.site);
        const value = JSON.stringify([
          wayOf(asked, state.setup, request, direction),
          lat,
          lon,
          wayIn?.dropoff,
        ]);
        return { requisition, subject: `ride ${direction}`, value };
      };
      if (status === 'cancelled' || status === 'noShow' || withdrawn.has(key)) {
        if (record && decisionOn(log, requisition, `time ${direction}`))
          ask('rebooked', timeDecision(record, direction));
        continue;
      }
      if (!ride) continue;
      if (!status && ride.service.isUnderWay && misfits.length > 0) {
        const couldServe = canCarry(day, request, ride, wayIn);
        // The clock does not settle a last ride that could not have carried the patient.
        const isUnable = !couldServe && direction === directionsOf(record ?? request).at(-1);
        if (isUnable || stillMatters(state, stored, request, ride)) {
          ask('changed', asAsked(), couldServe || (ride.pickup < state.now && !isUnable));
          continue;
        }
      }
      if (direction === 'outward') {
        const isMoved =
          stored.setup.sites[day.requests[ride.request].site].id !== state.setup.sites[request.site].id;
        const isRetimed = misfits.includes('time') && isPutOff(state, stored, request, ride);
        const isHome = statusOf(rides.get(wayKey(request, 'return'))) === 'done';
        if (ride.service.isUnderWay && (isMoved || isRetimed) && !isHome && isOpen(asAsked()))
          ask('broughtIn', { ...asAsked(), subject: 'broughtIn' });
      } else if (!status && statusOf(wayIn) === 'noShow')
        ask('noShow', { requisition, subject: 'noShow', value: 'kept' });
    }
  }

  for (const { requisition } of state.records.filter(
    ({ cancelled, journey }) => cancelled && journey === 'round',
  )) {
    const key = wayKey({ requisition }, 'return');
    const ride = rides.get(key) ?? null;
    const decision: Decision = { requisition, subject: 'atSite', value: 'noRide' };
    const isBroughtIn = statusOf(rides.get(wayKey({ requisition }, 'outward'))) === 'done';
    if (!isBroughtIn || statusOf(ride ?? undefined) || withdrawn.has(key) || !isOpen(decision)) continue;
    answered.add(key);
    questions.push({
      kind: 'atSite',
      requisition,
      direction: 'return',
      ride,
      decision,
      stillFits: false,
      misfits: [],
    });
  }

  for (const [key, ride] of rides) {
    const { requisition } = day.requests[ride.request];
    if (!answered.has(key) && ride.service.isUnderWay && !statusOf(ride) && !isAnonymous(requisition))
      questions.push({
        kind: 'cancelled',
        requisition,
        direction: ride.direction,
        ride,
        decision: null,
        stillFits: false,
        misfits: [],
      });
  }
  return questions;
}

/** A ride that is over by the clock may not have been made, if the trip has since been put off. */
function stillMatters(state: DayState, stored: StoredPlan, request: Request, ride: PlannedRide): boolean {
  return ride.dropoff >= state.now || isPutOff(state, stored, request, ride);
}

function isPutOff({ now }: DayState, { day }: StoredPlan, request: Request, ride: PlannedRide): boolean {
  const own = day.requests[ride.request];
  return ride.direction === 'outward'
    ? request.appointment !== own.appointment && request.appointment >= now
    : request.end !== own.end && request.end + day.rules.maxReturnWaitMinutes >= now;
}

/** Services under way, with rides still to make, whose vehicle is out of service. */
export function strandedServices(state: DayState, stored: StoredPlan, judged: JudgedPlan): NumberedService[] {
  const log = logInForce(stored.day, stored.log, state.records);
  const availability = availabilityOf(state, stored.setup);
  return judged.services.filter(
    (service) =>
      service.isUnderWay &&
      service.vehicle !== null &&
      freeStretch(availability, service.vehicle) === null &&
      state.now <= service.end + GRACE &&
      openRides(stored.day, log, service).length > 0,
  );
}
