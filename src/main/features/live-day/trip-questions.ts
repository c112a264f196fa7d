// What only the coordinator can settle about a trip: no proposal may guess whether someone was collected.

import { type Day, legOf, namedPlace, placeOf } from '../../../shared/model/day';
import {
  type Decision,
  decisionOn,
  logInForce,
  type RideStatus,
  wayKeysOf,
} from '../../../shared/model/day-log';
import { type Direction, directionsOf, endsOf, type Leg, wayKey } from '../../../shared/model/request';
import { isAnonymous, type Order } from '../../../shared/records/prescription';
import type { JudgedPlan, NumberedService } from '../../../shared/rules/judge-plan';
import { openRides, type PlannedRide, ridesByWay } from '../../../shared/views/planned-rides';
import type { StoredPlan } from '../../platform/store/plans';
import { wayOf } from '../plans/asked-requests';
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

export function tripQuestions(
  state: DayState,
  stored: StoredPlan,
  judged: Pick<JudgedPlan, 'services'>,
): TripQuestion[] {
  if (state.isOver) return [];
  const { day, log } = stored;
  const rides = ridesByWay(day, judged.services);
  const asked = askedDay(state, stored);
  const records = new Map(state.records.map((record) => [record.requisition, record]));
  const statusOf = (ride?: PlannedRide): RideStatus | undefined => ride && log.rides[ride.leg];
  const withdrawn = wayKeysOf(log.withdrawn);
  const isOpen = ({ requisition, subject, value }: Decision): boolean =>
    decisionOn(log, requisition, subject) !== value;
  const questions: TripQuestion[] = [];
  const answered = new Set<string>();

  for (const request of asked.requests) {
    const { requisition } = request;
    const record = records.get(requisition);
    if (!record) continue;
    for (const leg of request.legs) {
      const { direction } = leg;
      const key = wayKey(request, direction);
      answered.add(key);
      const ride = rides.get(key);
      const status = statusOf(ride);
      const wayIn = direction === 'return' ? rides.get(wayKey(request, 'outward')) : undefined;
      const misfits = ride ? misfitsOf(day, ride, { day: asked, request, leg }, wayIn) : [];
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
        const { lat, lon } = placeOf(asked, endsOf(leg).site);
        const value = JSON.stringify([wayOf(asked, request, leg), lat, lon, wayIn?.dropoff]);
        return { requisition, subject: `ride ${direction}`, value };
      };
      if (status === 'cancelled' || status === 'noShow' || withdrawn.has(key)) {
        if (decisionOn(log, requisition, `time ${direction}`))
          ask('rebooked', timeDecision(record, direction));
        continue;
      }
      if (!ride) continue;
      if (!status && ride.service.isUnderWay && misfits.length > 0) {
        const couldServe = canCarry(day, ride, { day: asked, request, leg }, wayIn);
        // The clock does not settle a last ride that could not have carried the patient.
        const isUnable = !couldServe && direction === directionsOf(record).at(-1);
        // A ride that is over by the clock may not have been made, if the trip has since been put off.
        if (isUnable || ride.dropoff >= state.now || isPutOff(state, day, leg, ride)) {
          ask('changed', asAsked(), couldServe || (ride.pickup < state.now && !isUnable));
          continue;
        }
      }
      if (direction === 'outward') {
        const isMoved = namedPlace(day, legOf(day, ride.leg).to).key !== namedPlace(asked, leg.to).key;
        const isRetimed = misfits.includes('time') && isPutOff(state, day, leg, ride);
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
    const { requisition } = ride;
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

function isPutOff({ now }: DayState, day: Day, asked: Leg, ride: PlannedRide): boolean {
  const latest = asked.time + (asked.direction === 'return' ? day.rules.maxReturnWaitMinutes : 0);
  return asked.time !== legOf(day, ride.leg).time && latest >= now;
}

/** Services under way, with rides still to make, whose vehicle is out of service. */
export function strandedServices(state: DayState, stored: StoredPlan, judged: JudgedPlan): NumberedService[] {
  const log = logInForce(stored.day, stored.log, state.records);
  const availability = availabilityOf(state);
  return judged.services.filter(
    (service) =>
      service.isUnderWay &&
      availability.freeSpanOf(service.vehicle) === null &&
      state.now <= service.end + GRACE &&
      openRides(log, service).length > 0,
  );
}
