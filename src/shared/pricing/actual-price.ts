// What a service is due once the day has happened. Recorded kilometres are not read: the tariff goes by billed distance.
import { type Cents, type Minutes, sumOf } from '../basics/units';
import type { Day, Request } from '../model/day';
import {
  type Actuals,
  type DayLog,
  directionsOf,
  type Group,
  NO_ACTUALS,
  rideKey,
  statusesOf,
} from '../model/day-log';
import { directDistance } from '../model/limits';
import type { Service } from '../model/plan';
import type { ActualPrice, Attendance } from '../model/price-lines';
import { pricingDay, vehicleOf } from '../model/under-way';
import { metresBetween } from '../travel/travel';
import {
  type BillingOrigin,
  cheapest,
  distanceValue,
  individualPrice,
  isFlat,
  priceLines,
  totalOf,
} from './price';
import { divideInProportion } from './shares';

interface PlannedService extends Group, Pick<Service, 'vehicle' | 'startedWith' | 'recorded'> {
  number: number;
  shares: { individualCost: Cents }[];
}

/** With nothing recorded, it is the planned price. */
export function actualPrice(whole: Day, log: DayLog, service: PlannedService): ActualPrice {
  const { actual } = service.recorded ?? {};
  if (actual?.logged === loggedOf(whole, log, service)) return actual.price;
  const day = pricingDay(whole, service);
  const group = service.requests.map((request) => day.requests[request]);
  const attendances = group.map((request) => attendanceOf(log, request));
  const vehicle = vehicleOf(day, service);
  const origins: BillingOrigin[] = vehicle
    ? [vehicle]
    : day.bases.map((base) => ({ class: group[0].classNeeded, base }));

  const carried = [...group.keys()].filter((index) => attendances[index] === 'carried');
  const asRidden = riddenBy(
    day,
    log,
    carried.map((index) => group[index]),
  );
  const stay = recordedStay(asRidden, log.actuals[service.number]);
  const lines =
    carried.length > 0 ? cheapest(origins.map((origin) => priceLines(day, asRidden, origin, stay))) : [];
  const shares = divideInProportion(
    totalOf(lines),
    carried.map(
      (index) => service.shares[index].individualCost || totalOf(individualPrice(day, group[index])),
    ),
  );
  const riders = attendances.map((attendance, index) => ({
    attendance,
    share:
      attendance === 'noShow'
        ? Math.min(...origins.map((origin) => noShowCharge(day, group[index], origin)))
        : (shares[carried.indexOf(index)] ?? 0),
  }));

  const missed = riders.filter(({ attendance }) => attendance === 'noShow');
  if (missed.length > 0)
    lines.push({ term: 'noShow', quantity: missed.length, cents: sumOf(missed, ({ share }) => share) });
  return { lines, cost: totalOf(lines), riders };
}

/** All that the log says of a service and that bears on its price. A ride with no mark is priced as done. */
export function loggedOf(day: Day, log: DayLog, service: PlannedService): string {
  const attendances = service.requests.map((request) => attendanceOf(log, day.requests[request]));
  const cancelled = statusesOf(day, log, service).map((status) => status === 'cancelled');
  const { waitingMinutes, finish } = log.actuals[service.number] ?? NO_ACTUALS;
  return JSON.stringify([attendances, cancelled, waitingMinutes, finish]);
}

/** One who missed the way in counts as carried only once they are known to have been taken home. */
function attendanceOf(log: DayLog, request: Request): Attendance {
  const statuses = directionsOf(request).map((direction) => log.rides[rideKey(request, direction)]);
  if (statuses.includes('done') || statuses[0] === undefined) return 'carried';
  if (statuses.includes('noShow')) return 'noShow';
  return statuses.includes(undefined) ? 'carried' : 'cancelled';
}

/** The farthest of those who came is the first patient. A round trip that all of them made one way is a one-way service. */
function riddenBy(day: Day, log: DayLog, carried: Request[]): Request[] {
  const [only, ...others] = carried
    .slice(0, 1)
    .flatMap((first) =>
      directionsOf(first).filter((direction) =>
        carried.some((request) => log.rides[rideKey(request, direction)] !== 'cancelled'),
      ),
    );
  return carried
    .map((request) => (others.length === 0 ? { ...request, journey: only } : request))
    .sort((a, b) => directDistance(day, b) - directDistance(day, a));
}

function recordedStay(group: Request[], actuals: Actuals | undefined): Minutes | undefined {
  if (!actuals) return undefined;
  if (actuals.waitingMinutes !== null) return actuals.waitingMinutes;
  return actuals.finish === null
    ? undefined
    : actuals.finish - Math.max(...group.map(({ appointment }) => appointment));
}

/** From the base to where the patient was to be collected, and back. */
function noShowCharge({ tariff, travel }: Day, request: Request, origin: BillingOrigin): Cents {
  const pickup = request.journey === 'return' ? request.site : request.home;
  const billed = metresBetween(travel, origin.base, pickup) + metresBetween(travel, pickup, origin.base);
  return isFlat(tariff, billed)
    ? tariff[origin.class].flatCents
    : distanceValue(tariff, origin.class, billed);
}
