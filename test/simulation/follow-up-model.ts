// Who holds which times, sheets and orders. A restore takes none of them back.
import { expect } from 'vitest';
import { keyOf, WAYS } from './hospital';
import { carrierIdOf, hasTodo, isErased, ridesOf, vehicleIdOf } from './rides';

export class FollowUpModel {
  /** By trip: the patient, and every pair of pickups that they were given since they were last called. */
  times = new Map();
  /** By date and vehicle: every sheet that its driver was given since they were last told. */
  sheets = new Map();
  versions = new Map();
  /** By date and carrier: the rides of the last order that it was sent. */
  orders = new Map();

  /** `isAsked` tells whether a live trip asks for a ride. */
  constructor(isAsked) {
    this.isAsked = isAsked;
  }

  isDriven(date, ride) {
    return !ride.isGivenUp && ride.mark !== 'cancelled' && (!!ride.mark || this.isAsked(date, ride));
  }

  waysOf(view, requisition) {
    const own = ridesOf(view).filter(
      (ride) => ride.requisition === requisition && this.isDriven(view.date, ride),
    );
    return WAYS.round.map((direction) => own.find((ride) => ride.direction === direction));
  }

  sheetOf(view, vehicle) {
    const own = ridesOf(view).filter(({ service }) => vehicleIdOf(view, service) === vehicle);
    const isOnSheet = (ride) => ['done', 'noShow'].includes(ride.mark) || this.isDriven(view.date, ride);
    const lines = own.filter((ride) => isOnSheet(ride) && !isErased(ride));
    return JSON.stringify(
      lines
        .map(({ requisition, pickup, dropoff, home, site }) => [requisition, pickup, dropoff, home, site])
        .sort(),
    );
  }

  giveTimes(view, { requisition, name }, { isCall = false } = {}) {
    const key = keyOf({ date: view.date, requisition });
    const earlier = isCall ? [] : (this.times.get(key)?.held ?? []);
    const pickups = this.waysOf(view, requisition).map((ride) => ride?.pickup);
    this.times.set(key, { date: view.date, requisition, name, held: [...earlier, pickups] });
  }

  giveSheet(view, { key: vehicle, version }, { isTold = false } = {}) {
    const [key, sheet] = [`${view.date} ${vehicle}`, this.sheetOf(view, vehicle)];
    const earlier = isTold ? [] : (this.sheets.get(key)?.held ?? []);
    this.sheets.set(key, { date: view.date, vehicle, held: [...earlier, sheet] });
    if (isTold) return;
    const numbered = `${key} version ${version}`;
    expect(sheet, `6: two sheets say ${numbered}`).toBe(this.versions.get(numbered) ?? sheet);
    this.versions.set(numbered, sheet);
  }

  orderOf(view, carrier) {
    return ridesOf(view)
      .filter(
        (ride) =>
          carrierIdOf(view, ride.service) === carrier && this.isDriven(view.date, ride) && !isErased(ride),
      )
      .map(({ service, requisition, direction, pickup, dropoff, home }) => ({
        number: service.number,
        requisition,
        direction,
        pickup,
        dropoff,
        home,
      }));
  }

  giveOrder(view, carrier) {
    this.orders.set(`${view.date} ${carrier}`, {
      date: view.date,
      carrier,
      held: this.orderOf(view, carrier),
    });
  }

  /** Their line leaves each sheet without anyone's being told, unless a driver has yet to collect them. */
  erase(name) {
    for (const [key, each] of this.times) if (each.name === name) this.times.delete(key);
    this.sheets.clear();
    this.versions.clear();
    this.orders.clear();
  }

  check(view, now) {
    const onDay = (list) => [...list.values()].filter(({ date }) => date === view.date);
    for (const { requisition, held } of onDay(this.times)) {
      const ways = this.waysOf(view, requisition);
      const isUntrue = (pickups) => ways.some((ride, at) => !ride?.mark && ride?.pickup !== pickups[at]);
      const isListed =
        hasTodo(view, 'calls') && view.printed.calls.some((call) => call.requisition === requisition);
      if (held.some(isUntrue))
        expect(isListed, `6: a call is due for ${view.date} ${requisition}`).toBe(true);
    }
    for (const { carrier, held } of onDay(this.orders)) {
      // A carrier that refuses a service refuses it as it holds it, whatever has changed since.
      const hasDeclined = ({ number, requisition }) =>
        view.log.failures?.some(
          ({ carrier: who, service, ways }) =>
            who === carrier && (service === number || ways.some((way) => way.requisition === requisition)),
        );
      const toCome = (rides) =>
        rides.filter((ride) => ride.dropoff >= now && !hasDeclined(ride)).map((ride) => JSON.stringify(ride));
      if (new Set(toCome(held)).symmetricDifference(new Set(toCome(this.orderOf(view, carrier)))).size > 0)
        expect(
          hasTodo(view, 'unsent') && view.orders.find((order) => order.carrier.id === carrier).isDue,
          `6: an order is due to ${carrier} on ${view.date}`,
        ).toBe(true);
    }
    for (const { vehicle, held } of onDay(this.sheets))
      if (held.some((sheet) => sheet !== this.sheetOf(view, vehicle)))
        expect(
          view.todo.find(({ kind }) => kind === 'sheets')?.keys ?? [],
          `6: a driver is due on ${view.date}`,
        ).toContain(vehicle);
  }
}
