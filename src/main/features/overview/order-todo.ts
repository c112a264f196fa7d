// The part of the to-do list that is about carriers' orders.
import { minutesFromClock } from '../../../shared/basics/clock';
import { MINUTES_PER_DAY } from '../../../shared/basics/units';
import { isUnusable } from '../../../shared/views/plan-view';
import type { CarrierOrder } from '../follow-up/carrier-orders';
import type { DoubleBooking } from '../follow-up/double-bookings';
import type { DayState } from '../plans/day-state';
import type { DayView } from './day-view';

export type OrderTodo =
  /** One that has come to its start unsettled can no longer be planned again, and so is listed by itself as `service`. */
  | { kind: 'refused'; carrier: string; services: number[]; names: string[]; service: number | null }
  /** `send` is the day's first sending, in good time. `unsent` is any other. */
  | { kind: 'send' | 'unsent' | 'unanswered'; carriers: string[] }
  | ({ kind: 'doubleBooked' } & DoubleBooking);

type View = Omit<DayView, 'todo'>;

export function refusalTodo({ plan, orders }: View): OrderTodo[] {
  if (!plan) return [];
  return orders.flatMap(({ carrier, services }) => {
    const refused = plan.services.filter((service) =>
      services.some(({ number, state }) => number === service.number && state === 'refused'),
    );
    const items = Map.groupBy(refused, ({ isUnderWay, number }) => (isUnderWay ? number : null));
    return [...items].map(([service, own]) => ({
      kind: 'refused' as const,
      carrier: carrier.name,
      services: own.map(({ number }) => number),
      names: own.flatMap(({ requests }) => requests.map((request) => plan.patients[request].name)),
      service,
    }));
  });
}

export function orderTodo({ setup, now }: DayState, view: View): OrderTodo[] {
  const { orders, publishedAt, outdatedBy } = view;
  const isLate = now >= minutesFromClock(setup.answerBy) - MINUTES_PER_DAY;
  const item = (kind: 'send' | 'unsent' | 'unanswered', own: CarrierOrder[]): OrderTodo[] =>
    own.length > 0 ? [{ kind, carriers: own.map(({ carrier }) => carrier.name) }] : [];
  const isFirst = orders.every(({ held }) => !held);
  // A plan that must first be published or updated has its own item, unless a carrier already holds what is now untrue.
  const due = orders.filter(({ isDue, held }) => isDue && (held || (publishedAt && !isUnusable(outdatedBy))));
  const silent = orders.filter(({ services }) => services.some(({ awaitsAnswer }) => awaitsAnswer));
  return [
    ...item(isFirst && !isLate ? 'send' : 'unsent', due),
    ...item('unanswered', isLate && publishedAt ? silent : []),
    ...view.doubleBookings.map((each) => ({ kind: 'doubleBooked' as const, ...each })),
  ];
}
