import { type Cents, type Metres, metresFromKm, type Minutes, sumOf } from '../basics/units';
import type { Day, Request } from '../model/day';
import type { PriceLine, PriceTerm } from '../model/price-lines';
import type { Tariff, VehicleClass } from '../setup/setup';
import { metresBetween, type Place } from '../travel/travel';

/** The class of vehicle and the base that a service is billed by. */
export interface BillingOrigin {
  class: VehicleClass;
  base: Place;
}

/** The price of a group whose first patient is `group[0]`, term by term. `stay` is the vehicle's time at the site. */
export function priceLines(
  day: Day,
  group: readonly Request[],
  origin: BillingOrigin,
  stay: Minutes = stayOf(group),
): PriceLine[] {
  const { tariff } = day;
  const [first] = group;
  const billed = billedDistance(day, first, origin.base);
  const companions = sumOf(group, (request) => request.companions);
  const each = (term: PriceTerm, quantity: number, cents: Cents): PriceLine => ({
    term,
    quantity,
    cents: quantity * cents,
  });

  const lines: PriceLine[] = [];
  if (isFlat(tariff, billed)) {
    lines.push(each('flat', group.length + companions, tariff[origin.class].flatCents));
  } else {
    const value = distanceValue(tariff, origin.class, billed);
    const paid = first.journey === 'round' ? paidWaiting(tariff, stay) : 0;
    lines.push(
      { term: 'distance', quantity: billed, cents: value },
      each('extraPatients', group.length - 1, extraPatientCharge(tariff, billed, value)),
      {
        term: 'companions',
        quantity: companions,
        cents: sumOf(group, (r) => companionCharge(day, r, origin)),
      },
      { term: 'waiting', quantity: paid, cents: waitingCharge(tariff, origin.class, paid) },
    );
  }
  lines.push(
    each('oxygen', group.filter((request) => request.oxygen).length, tariff.oxygenCents),
    each('ventilator', group.filter((request) => request.ventilator).length, tariff.ventilatorCents),
  );
  return lines.filter((line) => line.quantity > 0);
}

export function totalOf(lines: readonly PriceLine[]): Cents {
  return sumOf(lines, (line) => line.cents);
}

/** Alone, in the class that the patient needs, from the cheapest base: what a hired service costs. */
export function individualPrice(day: Day, request: Request): PriceLine[] {
  return cheapest(day.bases.map((base) => priceLines(day, [request], { class: request.classNeeded, base })));
}

export function cheapest(prices: readonly PriceLine[][]): PriceLine[] {
  return prices.reduce((best, lines) => (totalOf(lines) < totalOf(best) ? lines : best));
}

export function billedDistance(day: Day, { journey, home, site }: Request, base: Place): Metres {
  const drive = (from: Place, to: Place): Metres => metresBetween(day.travel, from, to);
  const there = journey === 'return' ? drive(base, site) : drive(base, home) + drive(home, site);
  const back = journey === 'outward' ? drive(site, base) : drive(site, home) + drive(home, base);
  return there + back;
}

export function isFlat(tariff: Tariff, billed: Metres): boolean {
  return billed <= metresFromKm(tariff.flatUpToKm);
}

export function distanceValue(tariff: Tariff, vehicleClass: VehicleClass, billed: Metres): Cents {
  return divideHalfUp(billed * tariff[vehicleClass].kmCents, 1000);
}

export function extraPatientCharge(tariff: Tariff, billed: Metres, value: Cents): Cents {
  return percentOf(value, extraPatientPercent(tariff, billed));
}

export function extraPatientPercent(tariff: Tariff, billed: Metres): number {
  const band = tariff.extraPatient.find(
    ({ upToKm }) => upToKm === undefined || billed <= metresFromKm(upToKm),
  );
  return band?.percent ?? 0;
}

/** Charged on the accompanied patient's own distance, not the first patient's. */
export function companionCharge(day: Day, request: Request, origin: BillingOrigin): Cents {
  if (request.companions === 0) return 0;
  const value = distanceValue(day.tariff, origin.class, billedDistance(day, request, origin.base));
  return request.companions * percentOf(value, day.tariff.companionPercent);
}

export function paidWaiting(tariff: Tariff, stay: Minutes): Minutes {
  return Math.max(0, stay - tariff.freeWaitMinutes);
}

export function waitingCharge(tariff: Tariff, vehicleClass: VehicleClass, paid: Minutes): Cents {
  const { waitHourCents, fullRateWaitMinutes } = tariff[vehicleClass];
  // Counted in half-rate minutes, so that the two rates are rounded as one term.
  return divideHalfUp((paid + Math.min(paid, fullRateWaitMinutes)) * waitHourCents, 120);
}

function stayOf(group: readonly Request[]): Minutes {
  return Math.max(...group.map((r) => r.end)) - Math.max(...group.map((r) => r.appointment));
}

function percentOf(amount: Cents, percent: number): Cents {
  return divideHalfUp(amount * Math.round(percent * 100), 10_000);
}

function divideHalfUp(dividend: number, divisor: number): number {
  return Math.floor((2 * dividend + divisor) / (2 * divisor));
}
