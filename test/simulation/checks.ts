// What must always hold. Each message begins with the number of its promise in docs/architecture.md.
import { expect } from 'vitest';
import {
  DATES,
  homeAt,
  homeOf,
  keyOf,
  maxEarlyMinutes,
  maxReturnWaitMinutes,
  midnightOf,
  minEarlyMinutes,
  WAYS,
  weekdayOf,
} from './hospital';
import { FIELDS, isLive } from './records-model';
import {
  hasTodo,
  isErased,
  isOnList,
  isSamePoint,
  placeIn,
  ridesOf,
  uncoveredWays,
  vehicleIdOf,
  vehicleIn,
} from './rides';

export const holds = (isTrue, message) => isTrue || expect.fail(message);
const timeOf = (trip, direction) => (direction === 'outward' ? trip.appointment : trip.end);

/** An answer that a way needs no ride stands until its time changes, and one that keeps a ride until anything does. */
export const noRideAnswer = (trip, direction) => `${keyOf(trip)} ${direction} ${timeOf(trip, direction)}`;
export const keptAnswer = (c, trip, direction) =>
  JSON.stringify([noRideAnswer(trip, direction), trip.home, trip.mobility, trip.oxygen, siteOf(c, trip)]);

const siteOf = (c, { siteId }) => c.setup.sites.find(({ id }) => id === siteId);

/** 3: the records are what the edits made them, and nothing else. */
export function checkRecords({ records }, view) {
  const saved = new Map([...view.prescriptions, ...view.cancelled].map((each) => [keyOf(each), each]));
  for (const trip of records.trips.filter(({ date }) => date === view.date)) {
    const record = saved.get(keyOf(trip));
    saved.delete(keyOf(trip));
    const allowed = [trip, ...(records.others.get(keyOf(trip)) ?? [])];
    const isSavedLive = record !== undefined && !record.cancelled;
    holds(
      allowed.some((each) => each.isAnyState || isLive(each) === isSavedLive),
      `3: ${keyOf(trip)} should be ${isSavedLive ? 'cancelled' : 'live'}`,
    );
    if (!record) {
      records.state.trips.delete(keyOf(trip));
      continue;
    }
    if (isLive(trip) !== isSavedLive) {
      records.setCancelled(trip, !isSavedLive);
      trip.isUnsure = true;
    }
    const fields = { ...record, home: homeOf(record) };
    for (const field of [...FIELDS, 'home']) {
      const isSame = (each) =>
        field === 'end' ? each.end % 1440 === fields.end % 1440 : each[field] === fields[field];
      holds(
        !isSavedLive && field === 'home' ? true : allowed.some(isSame),
        `3: ${keyOf(trip)} should have ${field} ${trip[field]}, not ${fields[field]}`,
      );
      if (field !== 'home' && !isSame(trip)) trip.isUnsure = true;
      trip[field] = fields[field];
    }
    holds(isSamePoint(record, homeAt(trip.home).coordinates), `3: ${keyOf(trip)} is not at its address`);
    const { home } = records.state.patients[trip.name];
    if (isSavedLive && records.timing(trip) === 'coming' && !trip.isFromAfterBackup)
      holds(trip.home === home, `3: ${keyOf(trip)} is at home ${trip.home}, and its patient at ${home}`);
  }
  // A restore brings back, as cancelled, the trips of those who were told a time since the backup.
  for (const record of saved.values()) {
    holds(record.cancelled, `3: nobody asked for ${keyOf(record)}`);
    const home = homeOf(record);
    records.state.patients[record.name] ??= { home, isUnsure: true };
    Object.assign(records.add(record.date, record.requisition, record.name, record), {
      home,
      isSkipped: true,
      isUnsure: true,
      isFromAfterBackup: true,
    });
  }
}

/** 1: each way of a live trip has its one ride or is on the list, and no cancelled trip is driven. */
export function checkRides(c, view) {
  const [rides, now] = [ridesOf(view).filter(({ isGivenUp }) => !isGivenUp), c.minutesInto(view.date)];
  for (const trip of c.records.trips.filter((each) => each.date === view.date && isLive(each))) {
    for (const direction of WAYS[trip.journey]) {
      const own = rides.filter(
        (ride) => ride.requisition === trip.requisition && ride.direction === direction,
      );
      holds(own.length <= 1, `1: ${keyOf(trip)} has ${own.length} ${direction} rides`);
      const [ride] = own;
      const isListed = isOnList(view, trip.requisition) || hasTodo(view, 'plan');
      const isAnswered = c.answers.has(noRideAnswer(trip, direction));
      if (isListed || ride?.mark === 'done') continue;
      const about = `1: ${keyOf(trip)} ${direction} is not on the list, and`;
      const isUncovered = uncoveredWays(view).some(
        (way) => way.requisition === trip.requisition && way.direction === direction,
      );
      if (isUncovered) {
        holds(!ride && view.todo[0].kind === 'uncovered', `${about} is uncovered without heading it`);
        continue;
      }
      if (!ride || ride.mark) {
        // Once a day is over, nobody is asked about a way that was left out and then booked again.
        const wasSettled =
          !!view.publishedAt || view.log.withdrawn.some((each) => each.requisition === trip.requisition);
        holds(isAnswered || (c.isLongOver(view.date) && wasSettled), `${about} has no ride`);
        continue;
      }
      const time = timeOf(trip, direction);
      const times = [
        time,
        ...(direction === 'return' ? (c.readyCalls.get(noRideAnswer(trip, direction)) ?? []) : []),
      ];
      const isInTime = (each) =>
        each === ride.time && ride.service.overridden
          ? true
          : direction === 'outward'
            ? each - maxEarlyMinutes <= ride.dropoff && ride.dropoff <= each - minEarlyMinutes
            : each <= ride.pickup && ride.pickup <= each + maxReturnWaitMinutes;
      const isPutOff = !times.includes(ride.time) && time >= now;
      if ((ride.dropoff < now && !isPutOff) || c.answers.has(keptAnswer(c, trip, direction))) continue;
      holds(times.some(isInTime), `${about} is not at its time`);
      holds(isSamePoint(ride.home, homeAt(trip.home).coordinates), `${about} goes to another home`);
      holds(
        isSamePoint(ride.site, siteOf(c, trip)) || hasTodo(view, 'outdated'),
        `${about} goes to another site`,
      );
      holds(
        ride.needs.mobility === trip.mobility && ride.needs.oxygen === trip.oxygen,
        `${about} lacks its needs`,
      );
    }
  }
  for (const ride of rides.filter((each) => !each.mark && !c.isAsked(view.date, each))) {
    const about = `1: ${view.date} ${ride.requisition} ${ride.direction} is not asked for, and`;

    holds(
      isErased(ride) || view.logInForce.rides[ride.leg] === 'cancelled',
      `${about} is not marked on paper`,
    );
    holds(ride.dropoff < now || isOnList(view, ride.requisition), `${about} is driven`);
  }
  for (const ride of rides.filter(({ direction, mark }) => direction === 'outward' && mark === 'done')) {
    const trip = c.records.state.trips.get(keyOf({ ...ride, date: view.date }));
    if (!trip || isLive(trip) || trip.journey !== 'round' || now >= 1440) continue;
    const isSettled =
      c.answers.has(`${keyOf(trip)} stays`) ||
      rides.some(
        (each) => each.requisition === trip.requisition && each.direction === 'return' && each.mark,
      ) ||
      view.log.withdrawn.some((each) => each.requisition === trip.requisition);
    holds(
      isSettled ||
        view.todo.some(({ kind, requisition }) => kind === 'atSite' && requisition === trip.requisition),
      `1: ${keyOf(trip)} was brought in, and nobody asks how they go home`,
    );
  }
}

/** 2: where a vehicle or a patient is in two places at once, the day says so. */
export function checkPlaces(c) {
  const clashes = (spans) =>
    spans.flatMap((a, at) =>
      spans
        .slice(at + 1)
        .flatMap((b) => (a.who === b.who && a.from < b.until && b.from < a.until ? [[a, b]] : [])),
    );
  const views = DATES.map((date) => c.views[date]);
  const span = (view, who, from, until) => ({
    ...{ view, who },
    ...{ from: midnightOf(view.date) + from, until: midnightOf(view.date) + until },
  });
  const duties = views.flatMap((view) =>
    (view.plan?.services ?? [])
      .filter(
        (service) =>
          vehicleIdOf(view, service) && (view.publishedAt || service.start >= c.minutesInto(view.date)),
      )
      .map((service) => span(view, vehicleIdOf(view, service), service.start, service.end)),
  );
  for (const pair of clashes(duties))
    holds(
      pair.every(({ from }) => from < c.now) || pair.some(({ view }) => hasTodo(view, 'outdated')),
      `2: vehicle ${pair[0].who} is on two services, on ${pair.map(({ view }) => view.date)}`,
    );

  const rides = views.flatMap((view) =>
    ridesOf(view)
      .filter((ride) => !ride.isGivenUp && !ride.mark && c.isAsked(view.date, ride))
      .map((ride) => {
        const trip = c.records.state.trips.get(keyOf({ ...ride, date: view.date }));
        return { ...span(view, trip.name, ride.pickup, ride.dropoff), trip, ride };
      }),
  );
  const isFlagged = ({ view, trip, ride }) =>
    isOnList(view, trip.requisition) ||
    c.answers.has(keptAnswer(c, trip, ride.direction)) ||
    view.warnings.some(({ kind, requisition }) => kind === 'twice' && requisition === trip.requisition);
  for (const pair of clashes(rides))
    holds(
      pair.some(isFlagged) || pair.some(({ until }) => until < c.now),
      `2: ${pair[0].who} is on two rides, of ${pair.map(({ trip }) => keyOf(trip))}`,
    );
  for (const [key, [wayIn, wayHome]] of Map.groupBy(
    rides.toSorted((a, b) => a.ride.direction.localeCompare(b.ride.direction)),
    ({ trip }) => keyOf(trip),
  ))
    if (wayHome && wayHome.until >= c.now && !isFlagged(wayHome) && !hasTodo(wayHome.view, 'outdated'))
      holds(wayIn.until <= wayHome.from, `2: ${key} goes home before arriving`);
}

/** 4: a service that has started stays as it is, and none is placed before now. */
export function checkPast(
  c,
  before,
  view,
  { isErasure = false, isReady = false, isUndo = false, isRepriced = false },
) {
  const now = c.minutesInto(view.date);
  const recordOf = (day, service) => {
    const rides = ridesOf(day).filter(
      (ride) => ride.service === service && !(isReady && ride.direction === 'return'),
    );
    return {
      vehicle: service.vehicle,
      start: service.start,
      // A patient who is ready later keeps their group waiting, which is paid for.
      cost: isReady || isRepriced || service.cost,
      rides: rides.map(({ requisition, pickup, dropoff, home, site }) =>
        isErasure ? [pickup, dropoff] : [requisition, pickup, dropoff, home, site],
      ),
    };
  };
  const started = (day) => (day.plan?.services ?? []).filter(({ start }) => start < now);
  for (const service of before.publishedAt ? started(before) : []) {
    const later = view.plan?.services.find(({ number }) => number === service.number);
    const about = `4: service ${service.number} of ${view.date} has started`;
    expect(later && view.publishedAt && recordOf(view, later), about).toEqual(recordOf(before, service));
  }
  // A draft drives nobody: one of a day gone by is an estimate, and an undone one is listed as overdue.
  if (!before.publishedAt && (view.isOver || isUndo)) return;
  // An overdue service of a draft may lose a patient, and then starts later.
  const startOf = (service) => `${service.vehicle} ${before.publishedAt ? service.start : service.number}`;
  const known = started(before).map((service) => startOf(service));
  for (const service of started(view))
    holds(
      known.includes(startOf(service)),
      `4: service ${service.number} of ${view.date} was placed in the past`,
    );
}

/** 5: a coming service's vehicle and base are as the settings now have them, or the day says otherwise. */
export function checkVehicles(c, view) {
  const now = c.minutesInto(view.date);
  const minutesOf = (clock) => 60 * Number(clock.slice(0, 2)) + Number(clock.slice(3));
  for (const service of (view.plan?.services ?? []).filter((each) => vehicleIdOf(view, each))) {
    const van = c.setup.vehicles.find(({ id }) => id === vehicleIdOf(view, service));
    const isOn = van && !van.datesOff.includes(view.date) && !van.weekdaysOff.includes(weekdayOf(view.date));
    const rides = ridesOf(view).filter((ride) => ride.service === service);
    const about = `5: service ${service.number} of ${view.date} is not on the list, and its vehicle`;
    if (service.isUnderWay) {
      const isNeeded = rides.some((ride) => !ride.mark && ride.dropoff >= now && c.isAsked(view.date, ride));
      const isListed = view.todo.some((item) => item.kind === 'stranded' && item.service === service.number);
      holds(isOn || !isNeeded || isListed, `${about} has broken down`);
    } else if (service.start >= now && !hasTodo(view, 'outdated')) {
      holds(isOn, `${about} is off`);
      const riders = rides.flatMap(({ direction, needs }) => (direction === rides[0].direction ? needs : []));
      const count = (mobility) => riders.filter((each) => each.mobility === mobility).length;
      const fits = ({ seats, wheelchairs, stretchers }) =>
        count('walking') <= seats && count('wheelchair') <= wheelchairs && count('stretcher') <= stretchers;
      holds(van.layouts.some(fits), `${about} has no room`);
      const [from, until] = van.shift.map(minutesOf);
      holds((from <= service.start && service.end <= until) || !!service.overridden, `${about} is off shift`);

      const base = c.setup.bases.find(({ id }) => id === van.base);
      holds(isSamePoint(placeIn(view.plan, service.stops[0].place), base), `${about} has another base`);
      holds(vehicleIn(view.plan, service.vehicle).plate === van.plate, `${about} has another plate`);
    }
  }
}
