// What a coordinator does on a day's screen. An action that has nothing to work on gives false.
import { expect } from 'vitest';
import { readPdf } from '../support/pdf';
import { noRideAnswer } from './checks';
import { keyOf, midnightOf, WAYS } from './hospital';
import { isLive } from './records-model';
import { carrierIdOf, hasTodo, isErased, isOutdated, ridesOf } from './rides';

const someDay = (c, dice) => c.views[c.someDate(dice)];
export const tripOf = (c, { date }, { requisition }) =>
  c.records.state.trips.get(keyOf({ date, requisition }));
export const onDay = (c, { date, revision }, route, body = {}) => c.ask(route, { date, revision, ...body });

/** By minutes or hours, or to just around the start of a service, where most can go wrong. */
function wait(c, dice) {
  const starts = Object.values(c.views)
    .flatMap(({ date, plan }) => (plan?.services ?? []).map(({ start }) => midnightOf(date) + start))
    .filter((start) => start - 10 > c.now);
  const next = Math.min(...starts) + dice.pick([-10, -2, 0, 1, 10, 40]);
  return c.setClock(starts.length > 0 && dice.chance(0.6) ? next : c.now + dice.pick([1, 7, 30, 90, 240]));
}

export async function plan(c, dice, view = someDay(c, dice)) {
  if (view.publishedAt || view.prescriptions.length === 0) return false;
  await c.ask('POST planning', { date: view.date, seconds: 60 });
  const reports = (await c.routes.send('GET planning/progress')).toString().trim().split('\n');
  expect(JSON.parse(reports.at(-1)).outcome).not.toMatchObject({ ended: 'failed' });
  return true;
}

async function publish(c, dice) {
  const view = someDay(c, dice);
  if (!view.plan || view.publishedAt) return false;
  const acceptsUncovered = dice.chance(0.7);
  const isRefused = !(await c.attempt(() => onDay(c, view, 'POST changes/publish', { acceptsUncovered })));
  expect(isRefused, 'a draft is published unless it is outdated, or leaves someone out unnoticed').toBe(
    isOutdated(view) || (hasTodo(view, 'uncovered') && !acceptsUncovered),
  );
  return true;
}

export async function accept(c, dice, { options }) {
  expect(options, 'a proposal has an option').not.toEqual([]);
  await c.ask('POST changes/accept', { id: dice.pick(options).id, reason: 'Agreed by phone' });
}

/** An offer is sometimes left open while other things happen. */
async function propose(c, dice) {
  const view = someDay(c, dice);
  if (!view.plan || view.isOver) return false;
  const proposal = dice.chance(0.2)
    ? { options: [await onDay(c, view, 'POST changes/replan')] }
    : await onDay(c, view, 'POST changes/proposal');
  if (dice.chance(0.3)) c.openOffer = proposal;
  else await accept(c, dice, proposal);
  return true;
}

async function acceptOpenOffer(c, dice) {
  if (!c.openOffer) return false;
  await c.attempt(() => accept(c, dice, c.openOffer));
  c.openOffer = null;
  return true;
}

async function drag(c, dice) {
  const view = someDay(c, dice);
  if (!view.plan?.services.length) return false;
  const { number: service, requests, journey } = dice.pick(view.plan.services);
  const request = dice.pick(view.plan.day.requests).id;
  const vehicle = dice.pick(view.plan.day.vehicles).id;
  const minutes = () => dice.pick([0, -5, 5, -20, 20, -120, 120]);
  const edit = dice.pick([
    { kind: 'join', request, service },
    { kind: 'separate', request, vehicle },
    { kind: 'reassign', service, vehicle },
    { kind: 'shift', service, outward: minutes(), return: minutes() },
    { kind: 'lock', service, isLocked: dice.chance(0.7) },
    {
      kind: 'reorder',
      service,
      direction: dice.pick(WAYS[journey]),
      stops: 'homes',
      from: requests.length - 1,
      to: 0,
    },
  ]);
  const { answer } = await onDay(c, view, 'POST edits/verdict', { edit });
  const save = () => onDay(c, view, 'POST edits', { edit, reason: 'Agreed by phone' });
  if (answer === 'refused') await expect(save()).rejects.toThrow('edit.refused');
  else await save();
  return true;
}

async function moveAppointment(c, dice) {
  const view = someDay(c, dice);
  if (!view.plan || isOutdated(view)) return false;
  const offer = dice.pick((await onDay(c, view, 'POST savings/opportunities')).moves);
  if (!offer) return false;
  await c.ask('POST changes/accept', { id: offer.id });
  const trip = tripOf(c, view, offer);
  const times = { appointment: trip.appointment + offer.move, end: trip.end && trip.end + offer.move };
  c.undoable.push({ ...trip }, { ...trip, ...times });
  c.records.change(trip, times);
  return true;
}

async function recordActuals(c, dice) {
  const view = someDay(c, dice);
  const service = dice.pick(view.plan?.services.filter(({ isUnderWay }) => isUnderWay) ?? []);
  if (!service) return false;
  const recorded = { start: null, end: null, entry: null, finish: null, km: 40, waitingMinutes: 100 };
  await onDay(c, view, 'POST changes/actuals', {
    service: service.number,
    actuals: dice.pick([recorded, null]),
  });
  return true;
}

async function undoOrRedo(c, dice) {
  const [view, side] = [someDay(c, dice), dice.pick(['undo', 'undo', 'redo'])];
  if (!view.steps[side]) return false;
  await c.attempt(() => onDay(c, view, 'POST edits/undo-or-redo', { side }));
  for (const earlier of c.undoable.filter(({ date }) => date === view.date))
    c.records.either(earlier, { ...earlier, isAnyState: true });
  await c.check({ isUndo: true, isReady: view.steps[side] === 'ready' });
  return true;
}

/** Cancelling a trip's first way cancels the trip, unless one of its rides was made or missed. */
export async function mark(c, view, rides, status) {
  const marks = rides.map(({ leg }) => ({ leg, status }));
  await onDay(c, view, 'POST changes/marks', { marks });
  for (const ride of rides) {
    const trip = tripOf(c, view, ride);
    if (!trip) continue;
    const hasHappened = ridesOf(view).some(
      (other) =>
        other.requisition === trip.requisition &&
        !other.isGivenUp &&
        !rides.some(({ leg }) => leg === other.leg) &&
        ['done', 'noShow'].includes(other.mark),
    );
    const isFirst = ride.direction === WAYS[trip.journey][0];
    if (status === 'cancelled' && isFirst && isLive(trip) && !hasHappened) {
      c.records.setCancelled(trip, true);
      c.undoable.push({ ...trip });
    } else if (status === 'cancelled' || status === 'noShow')
      c.answers.add(noRideAnswer(trip, ride.direction));
    if (status && ride.direction === 'return') c.answers.add(`${keyOf(trip)} stays`);
    if (status !== 'cancelled' && isFirst && c.undoable.some((each) => keyOf(each) === keyOf(trip)))
      c.records.either(trip, { ...trip, isAnyState: true });
  }
  c.touchRecords();
}

/** Nobody is marked as carried or missed long before their pickup. */
async function markRide(c, dice) {
  const view = someDay(c, dice);
  const ride = dice.pick(ridesOf(view).filter(({ isGivenUp }) => !isGivenUp));
  if (!view.publishedAt || !ride) return false;
  const isDue = ride.pickup < c.minutesInto(view.date) + 30;
  const status = dice.pick(['cancelled', null, ...(isDue ? ['done', 'done', 'noShow'] : [])]);
  if (isErased(ride) && !status) await expect(mark(c, view, [ride], status)).rejects.toThrow('ride.erased');
  else await mark(c, view, [ride], status);
  return true;
}

async function putBack(c, dice) {
  const view = someDay(c, dice);
  const trip = tripOf(c, view, dice.pick([...view.cancelled, ...view.log.withdrawn]) ?? {});
  if (!view.publishedAt || !trip) return false;
  await restoreTrip(c, view, trip);
  return true;
}

export async function restoreTrip(c, view, trip) {
  await onDay(c, view, 'POST changes/put-back', { requisition: trip.requisition });
  c.records.setCancelled(trip, false);
  c.undoable.push({ ...trip });
  c.touchRecords();
}

async function readyNow(c, dice) {
  const view = c.views[c.today];
  const isOpen = (ride) => ride.direction === 'return' && !ride.mark && c.isAsked(view.date, ride);
  const ride = view?.publishedAt && dice.pick(ridesOf(view).filter(isOpen));
  if (!ride) return false;
  const at = c.minutesInto(view.date) + dice.pick([0, 0, -20, 45]);
  const ways = await c.attempt(() => onDay(c, view, 'POST changes/ways-home', { request: ride.request, at }));
  if (!ways) return true;
  await accept(c, dice, ways);
  const way = noRideAnswer(tripOf(c, view, ride), 'return');
  c.readyCalls.set(way, [...(c.readyCalls.get(way) ?? []), at]);
  await c.check({ isReady: true });
  return true;
}

export async function print(c, dice, view = someDay(c, dice), document = dice.pick(['manifests', 'slips'])) {
  if (!view.plan) return false;
  const job = { document, onlyChanged: false };
  const isUnmarked = (ride) =>
    !carrierIdOf(view, ride.service) && !ride.mark && !isErased(ride) && !c.isAsked(view.date, ride);
  if (isOutdated(view)) {
    await expect(onDay(c, view, 'POST printing/printed', job)).rejects.toThrow('day.outdated');
    return true;
  }
  if (document === 'manifests' && ridesOf(view).some(isUnmarked)) {
    const { date, revision } = view;
    const pages = await readPdf(
      await c.routes.send('POST printing/pdf', { date, revision, ...job, language: 'en' }),
    );
    expect(pages.map(({ text }) => text).join(), '1: a cancelled trip is marked').toContain('CANCELLED');
  }
  await onDay(c, view, 'POST printing/printed', job);
  const after = await c.routes.day(view.date);
  if (document === 'manifests')
    for (const sheet of after.printed.sheets ?? []) c.followUp.giveSheet(view, sheet);
  else
    for (const ride of ridesOf(view).filter(
      (each) => c.followUp.isDriven(view.date, each) && tripOf(c, view, each),
    ))
      c.followUp.giveTimes(view, tripOf(c, view, ride));
  return true;
}

export async function call(c, view, { requisition, name, patientNumber }) {
  const times = c.followUp.waysOf(view, requisition).map((ride) => ride?.pickup ?? '');
  await c.ask('PUT printing/told', { date: view.date, requisition, patientNumber, times: times.join() });
  c.followUp.giveTimes(view, { requisition, name }, { isCall: true });
}

async function callPatient(c, dice) {
  const view = someDay(c, dice);
  const trip = dice.pick(view.prescriptions);
  if (!view.publishedAt || !trip) return false;
  await call(c, view, trip);
  return true;
}

/** With the weight of each. */
export const DAY_ACTIONS = [
  [14, wait],
  [5, plan],
  [4, publish],
  [8, propose],
  [3, acceptOpenOffer],
  [10, drag],
  [3, moveAppointment],
  [1, recordActuals],
  [7, undoOrRedo],
  [12, markRide],
  [2, putBack],
  [5, readyNow],
  [5, print],
  [3, callPatient],
];
