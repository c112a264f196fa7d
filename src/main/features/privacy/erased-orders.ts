// Takes a patient out of the orders that were sent, without making an order or an acceptance that was up to date lapse.
import type { IsoDate } from '../../../shared/basics/units';
import type { DayLog } from '../../../shared/model/day-log';
import { ANONYMOUS } from '../../../shared/records/prescription';
import type { PlanView } from '../../../shared/views/plan-view';
import type { Store } from '../../platform/store/database';
import { readIssued, replaceIssued } from '../../platform/store/issued';
import { asIssued, type OrderedRide, sentOrdersIn } from '../../platform/store/sent-orders';
import { asOrdered, contentOf, orderedRide } from '../follow-up/ordered-services';

/** A day's plan with the log in force, before an erasure and after it. Its services and rides are in the same order. */
export type Erased = Record<'before' | 'after', { plan: PlanView; log: DayLog }>;

/**
 * A ride that is still on the plan as it was sent follows the plan, pseudonym included. Any other of theirs keeps only
 * its times, by which the carrier can be told that it is withdrawn.
 */
export function eraseFromOrders(
  store: Store,
  date: IsoDate,
  patientNumber: string,
  day: Erased | null,
): void {
  const ridesOf = ({ plan }: Erased['before']): OrderedRide[] =>
    plan.services.flatMap(({ rides }) => rides.map((ride) => orderedRide(plan, ride)));
  const [before, after] = day ? [ridesOf(day.before), ridesOf(day.after)] : [[], []];
  const renamed = new Map(before.map((ride, index) => [JSON.stringify(ride), after[index]]));
  const rewritten = (ride: OrderedRide, index: number): OrderedRide =>
    renamed.get(JSON.stringify(ride)) ??
    (ride.patientNumber === patientNumber
      ? { ...ride, requisition: `${ANONYMOUS}-${index}`, patientNumber: '', details: '' }
      : ride);
  const orders = sentOrdersIn(readIssued(store, date)).map((order) => ({
    ...order,
    services: order.services.map((service) => ({ ...service, rides: service.rides.map(rewritten) })),
  }));
  replaceIssued(store, date, orders.map(asIssued));
}

/** One whose service loses a ride that was still to come lapses, since the carrier has to hear of that. */
export function acceptancesKept({ before, after }: Erased): DayLog['accepted'] {
  const accepted = { ...after.log.accepted };
  for (const [index, service] of before.plan.services.entries()) {
    const was = asOrdered(before.plan, before.log, service);
    const is = asOrdered(after.plan, after.log, after.plan.services[index]);
    const acceptance = accepted[service.number];
    if (acceptance?.content === contentOf(was) && was.rides.length === is.rides.length)
      accepted[service.number] = { ...acceptance, content: contentOf(is) };
  }
  return after.log.accepted && accepted;
}
