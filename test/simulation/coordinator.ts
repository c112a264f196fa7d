// One simulated week: the real application on a real store, and beside it the model that it is checked against.
import { expect, vi } from 'vitest';
import { Random } from '../../src/shared/basics/random';
import { startInline } from '../support/office';
import { routesOn } from '../support/routes';
import { checkCarriers } from './carrier-checks';
import { checkPast, checkPlaces, checkRecords, checkRides, checkVehicles } from './checks';
import { onDay } from './day-actions';
import { FollowUpModel } from './follow-up-model';
import { DATES, firstSetup, keyOf, midnightOf, NAMES, WAYS } from './hospital';
import { addOrder, book, importExport } from './record-actions';
import { isLive, RecordsModel } from './records-model';
import { hasTodo, ridesOf } from './rides';
import { emptyTheList } from './todo-actions';

/** The choices within one action, all from the seed that fast-check gives it. */
export function diceFrom(seed) {
  const random = new Random(seed);
  const below = (count) => Math.floor(random.fraction() * count);
  return { below, pick: (list) => list[below(list.length)], chance: (share) => random.fraction() < share };
}

const NOT_NOTED = ['revision', 'seen', 'setup', 'transport', 'id'];
const startSolver = startInline(0.05);

export class Coordinator {
  /** From the midnight that starts the first date. */
  now = -600;
  views = {};
  records = new RecordsModel((trip) => this.timingOf(trip));
  followUp = new FollowUpModel((date, ride) => this.isAsked(date, ride));
  /** The clinic's own system, which its exports come from. */
  clinic = { rows: [], homes: {} };
  answers = new Set();
  readyCalls = new Map();
  /** Trips as they were around a change on the day's screen, where undo reaches them. */
  undoable = [];
  openOffer = null;
  backup = null;
  history = [];
  count = 0;

  constructor(folder) {
    this.setClock(this.now);
    const afterRequest = (route, body) => {
      if (route.startsWith('GET')) return;
      this.isChecked = false;
      this.note(
        `    ${route} ${JSON.stringify(body ?? '', (key, value) => (NOT_NOTED.includes(key) ? undefined : value))}`,
      );
    };
    this.routes = routesOn(folder, afterRequest, (_, listener) => startSolver(listener));
    this.ask = this.routes.ask;
  }

  /** A few trips on each day and two standing orders, with the first day published and printed. */
  async begin(dice) {
    this.setup = firstSetup(dice);
    await this.routes.saveSetup(this.setup);
    for (const name of NAMES) this.clinic.homes[name] = this.next();
    for (const [at, name] of [...NAMES, ...NAMES].entries()) book(this, dice, DATES[at % DATES.length], name);
    await importExport(this, dice, 0);
    this.records.state.lastImport = null;
    await addOrder(this, dice);
    await addOrder(this, dice);
    await emptyTheList(this, dice, DATES[0]);
  }

  next() {
    return ++this.count;
  }

  note(line) {
    this.history.push(line);
  }

  /** It stops in the evening of the last date. */
  setClock(minutes) {
    this.now = Math.min(minutes, midnightOf(DATES.at(-1)) + 1400);
    vi.setSystemTime(new Date(2031, 2, 3, 0, this.now));
    this.isChecked = false;
    return true;
  }

  get today() {
    return DATES[Math.floor(this.now / 1440)] ?? '2031-03-02';
  }

  minutesInto(date) {
    return this.now - midnightOf(date);
  }

  /** Past its midnight by two hours, when every ride of a day may be over. */
  isLongOver(date) {
    return this.minutesInto(date) > 1440 + 120;
  }

  /** Mostly the nearest. */
  someDate(dice) {
    const coming = DATES.filter((date) => date >= this.today);
    return dice.chance(0.6) ? coming[0] : dice.pick(coming);
  }

  isAsked(date, { requisition, direction }) {
    const trip = this.records.state.trips.get(keyOf({ date, requisition }));
    return trip !== undefined && isLive(trip) && WAYS[trip.journey].includes(direction);
  }

  timingOf({ date, requisition, journey }) {
    if (date !== this.today) return date < this.today ? 'past' : 'coming';
    const view = this.views[date];
    const isMade = (ride) =>
      ride.requisition === requisition &&
      ride.direction === WAYS[journey].at(-1) &&
      ride.dropoff < this.minutesInto(date);
    return view.publishedAt && ridesOf(view).some(isMade) ? 'perhapsMade' : 'coming';
  }

  touchRecords() {
    if (this.records.state.lastImport) this.records.state.lastImport.isTouched = true;
  }

  /** For what may rightly be refused. Null if it was, but a failure is never a refusal. */
  async attempt(work) {
    try {
      return (await work()) ?? true;
    } catch (error) {
      if (!/^[\w.]+$/.test(error.message) || ['error.unexpected', 'solver.illegal'].includes(error.message))
        throw error;
      return null;
    }
  }

  /** `cause` names what was just done, where that excuses a change to the past. */
  async check(cause = {}) {
    if (this.isChecked) return;
    const before = this.views;
    this.views = Object.fromEntries(
      await Promise.all(DATES.map(async (date) => [date, await this.routes.day(date)])),
    );
    const views = Object.values(this.views);
    for (const view of views) checkRecords(this, view);
    this.records.others.clear();
    for (const view of views) {
      checkRides(this, view);
      checkVehicles(this, view);
      checkCarriers(this, view);
      if (before[view.date] && !cause.isRestore) checkPast(this, before[view.date], view, cause);
      if (!this.isLongOver(view.date)) this.followUp.check(view, this.minutesInto(view.date));
      if (view.publishedAt && hasTodo(view, 'outdated') && view.revision !== before[view.date].revision) {
        const { options } = await onDay(this, view, 'POST changes/proposal');
        expect(options, `${view.date} has a way forward`).not.toEqual([]);
      }
    }
    checkPlaces(this);
    this.isChecked = true;
  }

  /** The week shows each day's own list, and every published day can still be brought in order. */
  async finish(dice) {
    const week = await this.ask(`GET days/${DATES[0]}/week`);
    expect(week.slice(0, DATES.length).map(({ todo }) => todo)).toEqual(
      DATES.map((date) => this.views[date].todo),
    );
    for (const date of DATES.filter((each) => this.views[each].publishedAt))
      await emptyTheList(this, dice, date);
  }
}
