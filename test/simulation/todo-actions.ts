// Works through a day's to-do list with nothing but the buttons that each item has.
import { expect } from 'vitest';
import { settleUncovered } from './carrier-actions';
import { keptAnswer, noRideAnswer } from './checks';
import { accept, call, mark, onDay, plan, print, restoreTrip, tripOf } from './day-actions';
import { keyOf, WAYS } from './hospital';
import { acceptOrder, miss, sendOrders } from './order-actions';
import { ridesOf } from './rides';

/** Far more than any list needs, so that reaching it means going in circles. */
const MOST_STEPS = 60;

const ridesIn = (view, item) =>
  ridesOf(view).filter((ride) => item.rides.some(({ leg }) => leg === ride.leg));
const proposal = async (c, dice, view, route = 'proposal', body = {}) =>
  accept(c, dice, await onDay(c, view, `POST changes/${route}`, body));

async function answer(c, dice, view, item) {
  const { kind, requisition } = item;
  const direction = kind === 'changed' ? dice.pick(item.keepable) : undefined;
  if (dice.chance(0.6) || item.keepable.length === 0)
    return proposal(c, dice, view, 'other-ride', { requisition });
  await onDay(c, view, 'POST changes/keep', { requisition, kind, direction });
  const trip = tripOf(c, view, item);
  const ways = direction ? [direction] : WAYS[trip.journey];
  for (const way of ways)
    c.answers.add(kind === 'changed' ? keptAnswer(c, trip, way) : noRideAnswer(trip, way));
  return undefined;
}

const publish = (c, _, view) => onDay(c, view, 'POST changes/publish', { acceptsUncovered: true });

async function sendOrUpdate(c, dice, view, isWanted?) {
  if (await sendOrders(c, dice, view, isWanted)) return;
  const first = view.todo.find(({ kind }) =>
    ['outdated', 'refused', 'plan', 'overdue', 'publish'].includes(kind),
  );
  await SETTLE[first.kind](c, dice, view, first);
}

const SETTLE = {
  uncovered: settleUncovered,
  stranded: (c, dice, view, { service }) => {
    const isMade = (ride) =>
      ride.service.number === service && !ride.mark && ride.dropoff < c.minutesInto(view.date);
    const done = ridesOf(view)
      .filter(isMade)
      .map(({ leg }) => leg);
    return proposal(c, dice, view, 'replace-vehicle', { service, done });
  },
  cancelled: (c, _, view, item) => mark(c, view, ridesIn(view, item), 'cancelled'),
  async atSite(c, dice, view, { requisition }) {
    if (dice.chance(0.5)) return restoreTrip(c, view, tripOf(c, view, { requisition }));
    c.answers.add(`${keyOf({ ...view, requisition })} stays`);
    return onDay(c, view, 'POST changes/keep', { requisition, kind: 'atSite' });
  },
  broughtIn: (c, _, view, { requisition }) =>
    onDay(c, view, 'POST changes/keep', { requisition, kind: 'broughtIn' }),
  changed: answer,
  rebooked: answer,
  noShow: (c, dice, view, item) =>
    dice.chance(0.5)
      ? onDay(c, view, 'POST changes/keep', { requisition: item.requisition, kind: 'noShow' })
      : mark(c, view, ridesIn(view, item), 'cancelled'),
  async askedAgain(c, dice, view, item) {
    const cancelled = dice.chance(0.5);
    await c.ask('PUT prescriptions/cancelled', {
      date: view.date,
      requisition: item.requisition,
      cancelled,
      seen: item.version,
    });
    if (!cancelled) c.records.setCancelled(tripOf(c, view, item), false);
    c.touchRecords();
  },
  async tooLate(c, dice, view, { ways }) {
    if (!view.isOver && dice.chance(0.6)) return proposal(c, dice, view);
    await onDay(c, view, 'POST changes/leave-out', { ways });
    for (const way of ways) c.answers.add(noRideAnswer(tripOf(c, view, way), way.direction));
    return undefined;
  },
  outdated: async (c, dice, view) =>
    (dice.chance(0.5) && (await plan(c, dice, view))) || proposal(c, dice, view),
  overdue: async (c, dice, view) =>
    (dice.chance(0.5) && (await plan(c, dice, view))) || publish(c, dice, view),
  async sheets(c, _, view, { keys }) {
    await onDay(c, view, 'POST printing/drivers-told', { keys });
    for (const key of keys) c.followUp.giveSheet(view, { key }, { isTold: true });
  },
  async calls(c, _, view) {
    for (const each of view.printed.calls) await call(c, view, each);
  },
  async warnings(c, _, view) {
    for (const { requisition, kind } of view.warnings.filter(({ acceptedFor }) => !acceptedFor))
      await onDay(c, view, 'PUT prescriptions/accepted', { requisition, kind, reason: 'Confirmed' });
  },
  ridingRules: (c, _, view) => onDay(c, view, 'POST changes/accept-unmet'),
  refused: (c, dice, view, { service }) => (service ? miss(c, dice, view, service) : proposal(c, dice, view)),
  send: (c, dice, view) => sendOrders(c, dice, view),
  unsent: (c, dice, view) => sendOrUpdate(c, dice, view),
  unanswered: (c, dice, view) => acceptOrder(c, dice, view, ({ awaitsAnswer }) => awaitsAnswer),
  // A service that has changed since it was accepted is sent again before its plate is corrected.
  doubleBooked(c, dice, view) {
    const hasUnsent = ({ services }) => services.some(({ state }) => state === 'proposed');
    return view.orders.some(hasUnsent) ? sendOrUpdate(c, dice, view, hasUnsent) : acceptOrder(c, dice, view);
  },
  plan,
  publish,
  print: (c, dice, view) => print(c, dice, view, 'manifests'),
};

async function settle(c, dice, view, item) {
  c.note(`  ${view.date}: ${item.kind} ${item.requisition ?? ''}`);
  await SETTLE[item.kind](c, dice, view, item);
  await c.check();
}

/** There is always a way forward: the list comes to an end, and the day can then be printed. */
export async function emptyTheList(c, dice, date = c.someDate(dice)) {
  for (let steps = 0; c.views[date].todo.length > 0; steps++) {
    expect(steps, `the list of ${date} never ends`).toBeLessThan(MOST_STEPS);
    await settle(c, dice, c.views[date], c.views[date].todo[0]);
  }
  return true;
}

/** In any order, since a coordinator need not begin at the top. */
async function settleOne(c, dice) {
  const view = c.views[c.someDate(dice)];
  const isBlocked = ({ kind }) => kind === 'overdue' && view.todo.some((each) => each.kind === 'outdated');
  const item = dice.pick(view.todo.filter((each) => !isBlocked(each)));
  if (item) await settle(c, dice, view, item);
  return item !== undefined;
}

/** With the weight of each. */
export const TODO_ACTIONS = [
  [8, emptyTheList],
  [8, settleOne],
];
