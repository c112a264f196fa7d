import { type Cents, type Metres, metresFromKm, type Minutes, sumOf } from '../basics/units';
import { contractOf, type Day } from '../model/day';
import { carrierVehiclesFor } from '../model/limits';
import type { PriceLine, PriceTerm } from '../model/price-lines';
import type { VehicleSupply } from '../model/provider';
import { journeyOf, type Request, timesOf } from '../model/request';
import type { VehicleClass } from '../setup/setup';
import type { Tariff } from '../setup/tariff';
import type { PlaceId } from '../travel/place';
import { metresBetween } from '../travel/travel';

/** The tariff, the class of vehicle and the base that a service is billed by. */
export interface BillingOrigin {
  tariff: Tariff;
  class: VehicleClass;
  base: PlaceId;
}

export function classFor(vehicle: VehicleSupply, first: Request): VehicleClass {
  return vehicle.class ?? first.needs.classNeeded;
}

/** Those that a vehicle may bill this first patient's group by. The cheapest applies. */
export function originsOf(day: Day, vehicle: VehicleSupply, first: Request): BillingOrigin[] {
  const { tariff } = contractOf(day, vehicle);
  return vehicle.billedFrom.map((base) => ({ tariff, class: classFor(vehicle, first), base }));
}

/** The price of a group, whose first patient comes first, on a vehicle. */
export function priceOn(
  day: Day,
  vehicle: VehicleSupply,
  group: readonly Request[],
  stay?: Minutes,
): PriceLine[] {
  return cheapest(originsOf(day, vehicle, group[0]).map((origin) => priceLines(day, group, origin, stay)));
}

/** The price of a group whose first patient is `group[0]`, term by term. `stay` is the vehicle's time at the site. */
export function priceLines(
  day: Day,
  group: readonly Request[],
  origin: BillingOrigin,
  stay?: Minutes,
): PriceLine[] {
  const { tariff } = origin;
  const [first] = group;
  const billed = billedDistance(day, first, origin.base);
  const companions = sumOf(group, ({ needs }) => needs.companions);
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
    const paid = journeyOf(first.legs) === 'round' ? paidWaiting(tariff, stay ?? stayOf(group)) : 0;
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
    each('oxygen', group.filter(({ needs }) => needs.oxygen).length, tariff.oxygenCents),
    each('ventilator', group.filter(({ needs }) => needs.ventilator).length, tariff.ventilatorCents),
  );
  return lines.filter((line) => line.quantity > 0);
}

export function totalOf(lines: readonly PriceLine[]): Cents {
  return sumOf(lines, (line) => line.cents);
}

/** What a saving is counted from: the patient's least price alone. */
export function individualCost(day: Day, request: Request, bases = day.bases): Cents {
  const origins = individualOrigins(day, request, bases);
  return Math.min(...origins.map((origin) => totalOf(priceLines(day, [request], origin))));
}

/** Those of the carriers that may take the patient. Where there is none: the hospital's tariff, in the class needed, from each base. */
export function individualOrigins(day: Day, request: Request, bases = day.bases): BillingOrigin[] {
  const origins = carrierVehiclesFor(day, request).flatMap((vehicle) => originsOf(day, vehicle, request));
  if (origins.length > 0) return origins;
  return bases.map((base) => ({ tariff: day.tariff, class: request.needs.classNeeded, base }));
}

function cheapest(prices: readonly PriceLine[][]): PriceLine[] {
  return prices.reduce((best, lines) => (totalOf(lines) < totalOf(best) ? lines : best));
}

/** From the base, along each leg, and back. */
export function billedDistance({ travel }: Day, { legs }: Request, base: PlaceId): Metres {
  return (
    metresBetween(travel, base, legs[0].from) +
    sumOf(legs, ({ from, to }) => metresBetween(travel, from, to)) +
    metresBetween(travel, legs[legs.length - 1].to, base)
  );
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
  const { companions } = request.needs;
  if (companions === 0) return 0;
  const value = distanceValue(origin.tariff, origin.class, billedDistance(day, request, origin.base));
  return companions * percentOf(value, origin.tariff.companionPercent);
}

export function paidWaiting(tariff: Tariff, stay: Minutes): Minutes {
  return Math.max(0, stay - tariff.freeWaitMinutes);
}

export function waitingCharge(tariff: Tariff, vehicleClass: VehicleClass, paid: Minutes): Cents {
  const { waitHourCents, fullRateWaitMinutes } = tariff[vehicleClass];
  // Counted in half-rate minutes, so that the two rates are rounded as one term.
  return divideHalfUp((paid + Math.min(paid, fullRateWaitMinutes)) * waitHourCents, 120);
}

/** Of a round trip: from the latest appointment until the last patient is ready, or until they in fact finished. */
export function stayOf(group: readonly Request[], finish = Math.max(...timesOf(group, 'return'))): Minutes {
  return finish - Math.max(...timesOf(group, 'outward'));
}

function percentOf(amount: Cents, percent: number): Cents {
  return divideHalfUp(amount * Math.round(percent * 100), 10_000);
}

function divideHalfUp(dividend: number, divisor: number): number {
  return Math.floor((2 * dividend + divisor) / (2 * divisor));
}
