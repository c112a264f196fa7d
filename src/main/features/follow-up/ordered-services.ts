// What a plan asks of each carrier, and how that differs from an earlier order.
import { requestOf, siteName } from '../../../shared/model/day';
import type { DayLog } from '../../../shared/model/day-log';
import { wayKey } from '../../../shared/model/request';
import { fullAddress, needsOf } from '../../../shared/records/prescription';
import { classOf } from '../../../shared/rules/judge';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import type { Ride } from '../../../shared/rules/rides';
import type { PlanView } from '../../../shared/views/plan-view';
import { digestOf } from '../../platform/files/digest';
import type { OrderedRide, OrderedService } from '../../platform/store/sent-orders';

export interface ServiceChange {
  number: number;
  kind: 'new' | 'changed' | 'withdrawn';
  /** Each is absent where that version lacks the service. */
  before?: OrderedService;
  after?: OrderedService;
}

/** At least one side is there. */
export interface RideChange {
  before?: OrderedRide;
  after?: OrderedRide;
}

/** A ride that is cancelled or given up is not ordered. `log` is the one in force. */
export function asOrdered(plan: PlanView, log: DayLog, service: NumberedService): OrderedService {
  return {
    number: service.number,
    class: classOf(plan.day, service),
    rides: service.rides.flatMap((ride) =>
      log.rides[ride.leg] === 'cancelled' ? [] : orderedRide(plan, ride),
    ),
  };
}

export function orderedRide(plan: PlanView, ride: Ride): OrderedRide {
  const { requisition, direction, pickup, dropoff } = ride;
  const patient = plan.patients[ride.request];
  const details = digestOf([
    [patient.name, patient.phone, fullAddress(patient)],
    [
      siteName(plan.day, requestOf(plan.day, ride.request)),
      patient[direction === 'outward' ? 'appointment' : 'end'],
    ],
    [needsOf(patient), patient.companions, patient.notes],
  ]);
  return { requisition, patientNumber: patient.patientNumber, direction, pickup, dropoff, details };
}

/** What an acceptance keeps of the service. */
export function contentOf(service: OrderedService): string {
  return digestOf(service);
}

/** By number. */
export function serviceChanges(
  earlier: readonly OrderedService[],
  later: readonly OrderedService[],
): ServiceChange[] {
  return differing(earlier, later, ({ number }) => number)
    .map(([number, sides]): ServiceChange => {
      const kind = !sides.before ? 'new' : sides.after ? 'changed' : 'withdrawn';
      return { number, kind, ...sides };
    })
    .sort((a, b) => a.number - b.number);
}

export function rideChanges({ before, after }: ServiceChange): RideChange[] {
  return differing(before?.rides ?? [], after?.rides ?? [], rideKey).map(([, sides]) => sides);
}

/** A requisition may be moved to another patient, which makes it another ride. */
export function rideKey(ride: OrderedRide): string {
  return `${wayKey(ride, ride.direction)} ${ride.patientNumber}`;
}

function differing<Item, Key>(
  earlier: readonly Item[],
  later: readonly Item[],
  keyOf: (item: Item) => Key,
): [Key, { before?: Item; after?: Item }][] {
  const [was, is] = [earlier, later].map((items) => new Map(items.map((item) => [keyOf(item), item])));
  return [...new Set([...was.keys(), ...is.keys()])]
    .filter((key) => JSON.stringify(was.get(key)) !== JSON.stringify(is.get(key)))
    .map((key) => [key, { before: was.get(key), after: is.get(key) }]);
}
