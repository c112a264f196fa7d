// What a service is due once the day has happened. Recorded kilometres are not read: the tariff goes by billed distance.
import { type Cents, sumOf } from '../basics/units';
import { type Day, groupOf } from '../model/day';
import { actualsOf, type DayLog, NO_ACTUALS, statusesOf } from '../model/day-log';
import { directDistance } from '../model/limits';
import { refusedLegs, waysMissedOn } from '../model/orders';
import { type Service, type ServiceRecord, vehicleOf } from '../model/plan';
import type { ActualPrice, Attendance } from '../model/price-lines';
import { journeyOf, onlyLegs, type Request, type RequestId, wayKey } from '../model/request';
import { metresBetween } from '../travel/travel';
import {
  type BillingOrigin,
  distanceValue,
  individualCost,
  isFlat,
  originsOf,
  priceOn,
  stayOf,
  totalOf,
} from './price';
import { divideInProportion } from './shares';

type PricedService = Service &
  Pick<ServiceRecord, 'distance' | 'price' | 'shares'> & { requests: RequestId[] };

/** With nothing logged, it is the planned price. */
export function actualPrice(day: Day, marked: DayLog, service: PricedService): ActualPrice {
  const log = withRefusedCancelled(day, marked, service);
  const logged = loggedOf(day, log, service);
  const { price, shares, record } = service;
  if (record?.actual?.logged === logged) return record.actual.price;
  if (logged !== null) return priceAsLogged(day, log, service);
  const riders = shares.map(({ share }) => ({ attendance: 'carried' as const, share }));
  return { lines: price, cost: totalOf(price), riders };
}

/** The service's record, brought up to date with the log. */
export function recordWithActual(day: Day, log: DayLog, service: PricedService): ServiceRecord {
  const { distance, price, shares } = service;
  const logged = loggedOf(day, withRefusedCancelled(day, log, service), service);
  return {
    distance,
    price,
    shares: shares.map(({ individualCost, share }) => ({ individualCost, share })),
    ...(logged !== null && { actual: { logged, price: actualPrice(day, log, service) } }),
  };
}

/** An unmarked ride counts as made, but not by a carrier that has refused it. */
function withRefusedCancelled(day: Day, log: DayLog, service: PricedService): DayLog {
  const refused = refusedLegs(day, log, service);
  if (refused.length === 0) return log;
  return { ...log, rides: { ...log.rides, ...Object.fromEntries(refused.map((leg) => [leg, 'cancelled'])) } };
}

/** All that the log says of a service and that bears on its price, or null where nothing does. */
function loggedOf(day: Day, log: DayLog, service: PricedService): string | null {
  const attendances = groupOf(day, service).map((request) => attendanceOf(log, request));
  const cancelled = statusesOf(day, log, service).map((status) => status === 'cancelled');
  const { waitingMinutes, finish } = actualsOf(log, service) ?? NO_ACTUALS;
  const isAsPlanned =
    !attendances.includes('noShow') &&
    !cancelled.includes(true) &&
    waitingMinutes === null &&
    finish === null;
  const missed = waysMissedOn(log, service).size;
  return isAsPlanned
    ? null
    : JSON.stringify([attendances, cancelled, waitingMinutes, finish, ...(missed > 0 ? [missed] : [])]);
}

function priceAsLogged(day: Day, log: DayLog, service: PricedService): ActualPrice {
  const group = groupOf(day, service);
  const attendances = group.map((request) => attendanceOf(log, request));
  const vehicle = vehicleOf(day, service);
  const carried = [...group.keys()].filter((index) => attendances[index] === 'carried');
  const asRidden = riddenBy(
    day,
    log,
    carried.map((index) => group[index]),
  );
  const { waitingMinutes, finish } = actualsOf(log, service) ?? NO_ACTUALS;
  const stay = waitingMinutes ?? stayOf(asRidden, finish ?? undefined);
  const lines = carried.length > 0 ? priceOn(day, vehicle, asRidden, stay) : [];
  const shares = divideInProportion(
    totalOf(lines),
    carried.map(
      (index) =>
        service.shares[index].individualCost || individualCost(day, group[index], service.startedWith?.bases),
    ),
  );
  // A way that the carrier made for some and missed for others is still in the group's price.
  const missedWays = waysMissedOn(log, service);
  const deductions = carried.map((index, position) => {
    const isInPrice = journeyOf(asRidden[0].legs) === 'round';
    const isMissed = group[index].legs.some(({ direction }) =>
      missedWays.has(wayKey(group[index], direction)),
    );
    return isInPrice && isMissed ? Math.floor(shares[position] / 2) : 0;
  });
  const deducted = deductions.filter((cents) => cents > 0);
  if (deducted.length > 0)
    lines.push({ term: 'missed', quantity: deducted.length, cents: -sumOf(deducted, (cents) => cents) });
  const riders = attendances.map((attendance, index) => ({
    attendance,
    share:
      attendance === 'noShow'
        ? Math.min(
            ...originsOf(day, vehicle, group[0]).map((origin) => noShowCharge(day, group[index], origin)),
          )
        : (shares[carried.indexOf(index)] ?? 0) - (deductions[carried.indexOf(index)] ?? 0),
  }));
  const missed = riders.filter(({ attendance }) => attendance === 'noShow');
  if (missed.length > 0)
    lines.push({ term: 'noShow', quantity: missed.length, cents: sumOf(missed, ({ share }) => share) });
  return { lines, cost: totalOf(lines), riders };
}

/** A ride with no mark is priced as done. One who missed the way in is carried only once known to have been taken home. */
function attendanceOf(log: DayLog, { legs }: Request): Attendance {
  const statuses = legs.map(({ id }) => log.rides[id]);
  if (statuses.includes('done') || statuses[0] === undefined) return 'carried';
  if (statuses.includes('noShow')) return 'noShow';
  return statuses.includes(undefined) ? 'carried' : 'cancelled';
}

/** The farthest of those who came is the first patient. A round trip that all of them made one way is a one-way service. */
function riddenBy(day: Day, log: DayLog, carried: Request[]): Request[] {
  const made = carried.flatMap(({ legs }) => legs).filter(({ id }) => log.rides[id] !== 'cancelled');
  return carried
    .flatMap((request) =>
      onlyLegs(request, (leg) => made.some(({ direction }) => direction === leg.direction)),
    )
    .sort((a, b) => directDistance(day, b) - directDistance(day, a));
}

/** From the base to where the patient was to be collected, and back. */
function noShowCharge({ travel }: Day, { legs: [{ from }] }: Request, origin: BillingOrigin): Cents {
  const { tariff, base } = origin;
  const billed = metresBetween(travel, base, from) + metresBetween(travel, from, base);
  return isFlat(tariff, billed)
    ? tariff[origin.class].flatCents
    : distanceValue(tariff, origin.class, billed);
}
