// What only the coordinator can settle about a trip: no proposal may guess whether someone was collected.
import { isDeepStrictEqual } from 'node:util';
import { type Day, isSamePlace, namedPlace, type Request } from '../../shared/day';
import {
  type Decision,
  decisionOn,
  directionsOf,
  logInForce,
  openRides,
  rideKey,
  type RideStatus,
  wayKey,
} from '../../shared/day-log';
import type { Direction } from '../../shared/plan';
import { type PlannedRide, ridesByWay } from '../../shared/planned-rides';
import { isAnonymous, type Order } from '../../shared/prescription';
import type { JudgedPlan, NumberedService } from '../../shared/rules/judge-plan';
import { siteWindow } from '../../shared/rules/limits';
import { freeStretch } from '../editing/availability';
import type { StoredPlan } from '../store/plans';
import { wayOf, withReadyTimes } from './asked-requests';
import { availabilityOf, type DayState, GRACE } from './day-state';
import { askedDay } from './outdating';

export interface TripQuestion {
  /**
   * `cancelled`: no longer asked for, and its service is under way. `changed`: asked for otherwise than its service under
   * way makes it. `rebooked`: cancelled or missed, and since asked for again. `noShow`: missed the way in, and is still
   * to be taken home.
   */
  kind: 'cancelled' | 'changed' | 'rebooked' | 'noShow';
  requisition: string;
  direction: Direction;
  /** Null for a way that is off the plan. */
  ride: PlannedRide | null;
  /** What keeping things as they are would record. */
  decision: Decision | null;
  /** The ride is still to come, and would do for what is now asked. */
  stillFits: boolean;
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
      const fits =
        !!ride &&
        ride.pickup >= (wayIn?.dropoff ?? -Infinity) &&
        answers(state, stored, asked, request, ride);
      const ask = (kind: TripQuestion['kind'], decision: Decision): void => {
        const stillFits = fits && ride.pickup >= state.now;
        if (isOpen(decision))
          questions.push({ kind, requisition, direction, ride: ride ?? null, decision, stillFits });
      };
      if (status === 'cancelled' || status === 'noShow' || withdrawn.has(key)) {
        if (record && decisionOn(log, requisition, `time ${direction}`))
          ask('rebooked', timeDecision(record, direction));
      } else if (!ride || status === 'done') continue;
      else if (ride.service.isUnderWay && !fits && stillMatters(state, stored, request, ride)) {
        const site = namedPlace(state.setup, request.site);
        const value = JSON.stringify([
          wayOf(asked, state.setup, request, direction),
          site.lat,
          site.lon,
          wayIn?.dropoff,
        ]);
        ask('changed', { requisition, subject: `ride ${direction}`, value });
      } else if (statusOf(wayIn) === 'noShow')
        ask('noShow', { requisition, subject: 'noShow', value: 'kept' });
    }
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
      });
  }
  return questions;
}

/** The same places and needs, and a time that is the same or still within the limits. */
function answers(
  state: DayState,
  { day, setup }: StoredPlan,
  asked: Day,
  request: Request,
  ride: PlannedRide,
): boolean {
  const { direction } = ride;
  const own = day.requests[ride.request];
  const [was, is] = [wayOf(day, setup, own, direction), wayOf(asked, state.setup, request, direction)];
  const [opens, closes] = siteWindow(day.rules, request, direction);
  const atSite = direction === 'outward' ? ride.dropoff : ride.pickup;
  return (
    isSamePlace(namedPlace(setup, own.site), namedPlace(state.setup, request.site)) &&
    isDeepStrictEqual({ ...was, time: is.time }, is) &&
    (was.time === is.time || (opens <= atSite && atSite <= closes))
  );
}

/** A ride that is over by the clock may not have been made, if the trip has since been put off. */
function stillMatters({ now }: DayState, { day }: StoredPlan, request: Request, ride: PlannedRide): boolean {
  const own = day.requests[ride.request];
  const isPutOff =
    ride.direction === 'outward'
      ? request.appointment !== own.appointment && request.appointment >= now
      : request.end !== own.end && request.end + day.rules.maxReturnWaitMinutes >= now;
  return ride.dropoff >= now || isPutOff;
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
