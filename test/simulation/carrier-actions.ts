// What a coordinator does with carriers. An action that has nothing to work on gives false.
import { noRideAnswer } from './checks';
import { accept, onDay, tripOf } from './day-actions';
import { AREAS, BODIES, SHIFTS, someCarrier, TOWNS, weekdayOf } from './hospital';
import { uncoveredWays } from './rides';

async function editCarriers(c, dice) {
  const setup = structuredClone(c.setup);
  const [carrier, date] = [dice.pick(setup.carriers), c.someDate(dice)];
  const town = TOWNS.find((each) => !setup.carriers.some(({ name }) => name.endsWith(each)));
  const add = () => town && setup.carriers.unshift(someCarrier(dice, town, `carrier ${c.next()}`));
  // Most hospitals with a fleet stay without carriers, so that hired transport is tried too.
  if (!carrier && dice.chance(0.9)) return false;
  const kind = dice.pick(carrier?.vehicles ?? []);
  const changes = [
    () => (carrier.areas = dice.pick(AREAS)),
    () => (carrier.lat += dice.pick([-0.01, 0.01])),
    () => (carrier.datesOff = dice.chance(0.5) ? [] : [date]),
    () => (carrier.weekdaysOff = dice.chance(0.5) ? [] : [weekdayOf(date)]),
    () =>
      (carrier.tariff = { ...setup.tariff, vdtd: { ...setup.tariff.vdtd, kmCents: 40 + dice.below(40) } }),
    () => (kind.atOnce = dice.pick([1, 2, undefined])),
    () => (kind.atOnceOn = [{ date, atOnce: dice.below(3) }]),
    () => (kind.shift = dice.pick(SHIFTS)),
    () => Object.assign(kind, dice.pick(BODIES)),
    () => (setup.carriers = setup.carriers.filter((each) => each !== carrier)),
  ];
  dice.pick(carrier ? [...changes, add, add] : [add])();
  await c.routes.saveSetup(setup);
  c.setup = setup;
  return true;
}

/** With one of the buttons that the banner has for the patient. */
export async function settleUncovered(c, dice, view = c.views[c.someDate(dice)]) {
  const ways = uncoveredWays(view).filter((way) =>
    view.prescriptions.some((each) => each.requisition === way.requisition),
  );
  const request = dice.pick(ways)?.request;
  if (!request) return false;
  const advice = (await onDay(c, view, 'POST changes/why-uncovered')).find(
    (each) => each.request === request,
  );
  const cover = async () =>
    accept(c, dice, await c.routes.onDay(view.date, 'POST changes/cover', { request }));
  if (advice?.remedy?.oneMore && dice.chance(0.6)) {
    await onDay(c, view, 'POST changes/one-more', { vehicle: advice.remedy.oneMore });
    c.setup = (await c.ask('GET session')).setup;
    await c.attempt(cover);
  } else if (advice?.hasOptions && dice.chance(0.7)) await cover();
  else {
    const own = ways.filter((way) => way.request === request);
    await onDay(c, view, 'POST changes/leave-out', { ways: own });
    for (const way of own) c.answers.add(noRideAnswer(tripOf(c, view, way), way.direction));
  }
  return true;
}

/** With the weight of each. */
export const CARRIER_ACTIONS = [
  [5, editCarriers],
  [6, settleUncovered],
];
