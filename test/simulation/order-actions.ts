// Sending carriers their orders, and what they answer. An action that has nothing to work on gives false.
import { expect } from 'vitest';
import { onDay } from './day-actions';
import { carrierIdOf, hasTodo, ridesOf } from './rides';

const someDay = (c, dice) => c.views[c.someDate(dice)];
const carriersServices = (view) =>
  view.publishedAt ? view.plan.services.filter((service) => carrierIdOf(view, service)) : [];

export async function sendOrders(c, dice, view = someDay(c, dice), isWanted = ({ isDue }) => isDue) {
  const due = view.orders.filter(isWanted);
  if (due.length === 0) return false;
  const { date, revision } = view;
  const isSent = await c.attempt(() =>
    c.routes.send('POST orders/send', {
      date,
      revision,
      language: 'en',
      carriers: due.map(({ carrier }) => carrier.id),
    }),
  );
  if (!isSent) {
    expect(!view.publishedAt || hasTodo(view, 'outdated', 'refused'), 'orders wait only for the plan').toBe(
      true,
    );
    return false;
  }
  for (const { carrier } of due) c.followUp.giveOrder(view, carrier.id);
  return true;
}

/** Now and then with a plate that another service has too. */
export async function acceptOrder(c, dice, view = someDay(c, dice), isAwaited = () => true) {
  const answers = view.orders
    .flatMap(({ services }) => services)
    .filter(
      (service) => !['proposed', 'refused'].includes(service.state) && isAwaited(service) && dice.chance(0.7),
    )
    .map(({ number }) => ({
      service: number,
      plate: dice.pick(['', `P${c.next()}`, 'ZZ-99']),
      agreedBy: 'Duty officer',
    }));
  if (!view.publishedAt || answers.length === 0) return false;
  await onDay(c, view, 'POST orders/accept', { answers });
  return true;
}

async function refuse(c, dice) {
  const view = someDay(c, dice);
  const service = dice.pick(carriersServices(view).filter(({ isUnderWay }) => !isUnderWay));
  if (!service) return false;
  await c.attempt(() => onDay(c, view, 'POST orders/refuse', { services: [service.number] }));
  return true;
}

async function takeBackRefusal(c, dice) {
  const view = someDay(c, dice);
  const failure = view.log.failures?.findIndex(({ kind }) => kind === 'refused') ?? -1;
  if (failure < 0) return false;
  await onDay(c, view, 'POST orders/take-back', { failures: [failure] });
  return true;
}

export async function miss(c, dice, view = c.views[c.today], number?) {
  const service = dice.pick(
    (view ? carriersServices(view) : []).filter(
      (each) => each.isUnderWay && each.number === (number ?? each.number),
    ),
  );
  const legs = (view ? ridesOf(view) : [])
    .filter((ride) => ride.service === service && !view.logInForce.rides[ride.leg])
    .map(({ leg }) => leg);
  if (legs.length === 0) return false;
  await onDay(c, view, 'POST orders/miss', { service: service.number, legs });
  return true;
}

/** With the weight of each. */
export const ORDER_ACTIONS = [
  [3, sendOrders],
  [4, acceptOrder],
  [7, refuse],
  [5, takeBackRefusal],
  [5, miss],
];
