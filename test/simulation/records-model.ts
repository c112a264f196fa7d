// What the records should say, from the guide's own words. It uses none of the product's code.
import { isDeepStrictEqual } from 'node:util';
import { DATES, keyOf, weekdayOf } from './hospital';

const TIMES = ['journey', 'appointment', 'end'];
const PARTS = [TIMES, ['siteId'], ['mobility'], ['oxygen']];
export const FIELDS = PARTS.flat();

const only = (fields, from) => Object.fromEntries(fields.map((field) => [field, from[field]]));
const differ = (fields, a, b) => fields.some((field) => a[field] !== b[field]);
const NOT_STOPPED = { isSkipped: false, isPaused: false, isDropped: false };

export const isLive = (trip) => !trip.isSkipped && !trip.isPaused && !trip.isDropped;

/**
 * A trip's `own` fields were changed for its date, and `exported` is what an export last said of it. Where the guide
 * allows two results, `either` keeps the other one, and the next check takes whichever the product chose.
 */
export class RecordsModel {
  state = { trips: new Map(), orders: new Map(), patients: {}, lastImport: null };
  others = new Map();

  /** `timing` tells whether a trip is `past`, `coming`, or today's and perhaps made. */
  constructor(timing) {
    this.timing = timing;
  }

  get trips() {
    return [...this.state.trips.values()];
  }

  either(trip, values) {
    this.others.set(keyOf(trip), [...(this.others.get(keyOf(trip)) ?? []), structuredClone(values)]);
  }

  /** For a change that must leave the past alone. */
  reach(trip, change) {
    const timing = this.timing(trip);
    if (timing === 'past') return;
    if (timing === 'perhapsMade' || trip.isUnsure) this.either(trip, trip);
    change();
  }

  add(date, requisition, name, transport, own = []) {
    const { home } = this.state.patients[name];
    const trip = { date, requisition, name, home, ...only(FIELDS, transport), ...NOT_STOPPED, own };
    this.state.trips.set(keyOf(trip), trip);
    return trip;
  }

  /** For one date alone. A field that is put back as its order has it follows the order again. */
  change(trip, changes) {
    const order = this.state.orders.get(trip.requisition);
    for (const field of FIELDS.filter((each) => each in changes && changes[each] !== trip[each])) {
      trip.own = trip.own.filter((each) => each !== field);
      if (order && changes[field] !== order.on[trip.date][field]) trip.own.push(field);
      trip[field] = changes[field];
    }
  }

  setCancelled(trip, isSkipped) {
    Object.assign(trip, NOT_STOPPED, { isSkipped });
  }

  move(trip, date) {
    const before = this.state.trips.get(keyOf({ ...trip, date }));
    const moved = this.add(date, trip.requisition, trip.name, trip, [...trip.own, 'date']);
    Object.assign(moved, { exported: before?.exported, isUnsure: trip.isUnsure || before !== undefined });
    this.setCancelled(trip, true);
  }

  moveHome(name, home) {
    this.state.patients[name].home = home;
    for (const trip of this.trips.filter((each) => each.name === name)) {
      // A past day that was never planned is still open to correction.
      if (this.timing(trip) === 'past') this.either(trip, { ...trip, home });
      this.reach(trip, () => (trip.home = home));
    }
  }

  /** An order's `on` has, for each date, the fields and weekdays that hold for it. */
  saveOrder(typed, { changesFrom, bringsForward }, today) {
    const old = this.state.orders.get(typed.requisition);
    const terms = [...FIELDS, 'weekdays'];
    const changed = terms.filter((term) => bringsForward || !isDeepStrictEqual(old?.[term], typed[term]));
    const on = DATES.map((date) => [
      date,
      { ...old?.on[date], ...only(!old || date >= changesFrom ? changed : [], typed) },
    ]);
    const order = { ...typed, on: Object.fromEntries(on) };
    this.state.orders.set(order.requisition, order);
    const covers = (each, date) => each !== undefined && each.from <= date && date <= each.until;
    const pauses = (each, date) => each?.pauses.some((pause) => covers(pause, date)) ?? false;

    for (const date of DATES.filter((each) => each >= today)) {
      const trip = this.state.trips.get(keyOf({ ...order, date }));
      const [was, is] = [old?.on[date], order.on[date]];
      const hasNewDays = !isDeepStrictEqual(was?.weekdays, is.weekdays);
      const isItsDay = is.weekdays.includes(weekdayOf(date));
      const isReplanned = !covers(old, date) || hasNewDays;
      if (!trip) {
        if (covers(order, date) && isItsDay && isReplanned)
          this.add(date, order.requisition, order.name, is).isPaused = pauses(order, date);
        continue;
      }
      this.reach(trip, () => {
        const edited = FIELDS.filter((field) => was[field] !== is[field]);
        if (trip.isUnsure) this.either(trip, { ...trip, ...only(edited, is), isAnyState: true });
        const mixed = {
          ...trip,
          ...only(
            edited.filter((field) => !trip.own.includes(field)),
            is,
          ),
        };
        // An end of its own and the order's new hour may make no sense together, and then its times stay.
        if (TIMES.some((field) => trip.own.includes(field))) this.either(trip, trip);
        Object.assign(trip, mixed);
        if (trip.isSkipped) return;
        const wasDropped = trip.isDropped;
        if (!covers(order, date)) trip.isDropped ||= old.until !== order.until;
        else if (trip.own.includes('date')) trip.isDropped &&= covers(old, date);
        else if (isItsDay) trip.isDropped &&= !isReplanned;
        else trip.isDropped ||= hasNewDays;
        trip.isPaused = pauses(order, date) && (trip.isPaused || wasDropped || !pauses(old, date));
      });
    }
  }

  /** The coordinator takes the export's word wherever the preview asks. `rebooked` are the keys that it asked about. */
  takeExport(rows, homes, rebooked) {
    for (const name of new Set(rows.map((row) => row.name))) {
      const patient = (this.state.patients[name] ??= {});
      const own = this.trips.filter((each) => each.name === name);
      if (patient.isUnsure) for (const trip of own) this.either(trip, { ...trip, home: homes[name] });
      if (patient.exportedHome !== homes[name]) this.moveHome(name, homes[name]);
      patient.exportedHome = homes[name];
    }
    for (const row of rows) {
      const trip = this.state.trips.get(keyOf(row)) ?? this.addExported(row);
      const { home, isUnsure } = this.state.patients[row.name];
      if (isUnsure || this.timing(trip) !== 'coming' || trip.home !== home)
        for (const each of [home, homes[row.name]]) this.either(trip, { ...trip, home: each });
      if (trip.isUnsure) for (const each of [trip, row]) this.either(trip, { ...each, isAnyState: true });
      // What an export only repeats never undoes a change by hand. Nor does its silence on oxygen.
      const said = trip.exported ?? { oxygen: false, isCancelled: false };
      const news = PARTS.filter((part) => differ(part, row, said) && differ(part, row, trip)).flat();
      this.change(trip, only(news, row));
      const isRetimed = news.some((field) => [...TIMES, 'siteId'].includes(field));
      if (row.isCancelled ? !said.isCancelled : said.isCancelled || isRetimed || rebooked.has(keyOf(row)))
        this.setCancelled(trip, row.isCancelled);
      else if (row.isCancelled && !isLive(trip)) this.setCancelled(trip, true);
      trip.exported = { ...row };
    }
  }

  addExported(row) {
    const order = this.state.orders.get(row.requisition)?.on[row.date];
    const own = order ? FIELDS.filter((field) => row[field] !== order[field]) : [];
    if (order && !order.weekdays.includes(weekdayOf(row.date))) own.push('date');
    return this.add(row.date, row.requisition, row.name, row, own);
  }

  /** Exact where nothing has been changed since the import. Otherwise what it changed may go either way. */
  undoImport() {
    const { before, after } = this.state.lastImport;
    const { trips, patients } = this.state;
    const isExact =
      isDeepStrictEqual([trips, patients, this.state.orders], after) && !this.state.lastImport.isTouched;
    for (const trip of this.trips) {
      const earlier = before.trips.get(keyOf(trip));
      const undone = earlier ?? { ...trip, isSkipped: true, isUnsure: true };
      if (isExact && this.timing(trip) === 'coming') trips.set(keyOf(trip), structuredClone(undone));
      else if (!isDeepStrictEqual(earlier, after[0].get(keyOf(trip)))) {
        this.either(trip, { ...undone, isAnyState: true });
        this.either(trip, { ...trip, ...this.state.orders.get(trip.requisition)?.on[trip.date] });
        trip.isUnsure = true;
      }
      if (!isExact) this.either(trip, { ...trip, home: before.patients[trip.name]?.home });
    }
    for (const [name, earlier] of Object.entries(before.patients))
      if (isExact) patients[name] = { ...earlier };
      else if (!isDeepStrictEqual(earlier, after[1][name])) patients[name].isUnsure = true;
    this.state.lastImport = null;
  }

  erase(name) {
    const { trips, orders, patients } = this.state;
    for (const list of [trips, orders])
      for (const [key, each] of list) if (each.name === name) list.delete(key);
    this.state.patients = Object.fromEntries(Object.entries(patients).filter(([other]) => other !== name));
    this.state.lastImport = null;
  }
}
