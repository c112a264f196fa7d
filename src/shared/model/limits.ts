// The limits that the judge enforces and that the solver plans within.
import { oncePer } from '../basics/ids';
import { ALWAYS, type Metres, metresFromKm, type Minutes, type Span } from '../basics/units';
import type { Load } from '../setup/load';
import { metresBetween, minutesBetween } from '../travel/travel';
import { type Day, providerOf } from './day';
import type { Provider, VehicleSupply } from './provider';
import { endsOf, type Leg, legFor, type Needs, type Request } from './request';

export interface LegLimits {
  /** When the vehicle may reach each end of the leg. */
  pickup: Span;
  dropoff: Span;
  maxMetres: Metres;
  maxMinutes: Minutes;
}

const knownLimits = oncePer<Day, Map<Leg, LegLimits>>(() => new Map());

/** Worked out once from the rules. The judge, the editor and the solver read only this. */
export function limitsOf(day: Day, leg: Leg): LegLimits {
  const known = knownLimits(day);
  let limits = known.get(leg);
  if (!limits) known.set(leg, (limits = workOutLimits(day, leg)));
  return limits;
}

function workOutLimits({ travel, rules }: Day, { direction, from, to, time }: Leg): LegLimits {
  return {
    pickup: direction === 'return' ? [time, time + rules.maxReturnWaitMinutes] : ALWAYS,
    dropoff: direction === 'outward' ? [time - rules.maxEarlyMinutes, time - rules.minEarlyMinutes] : ALWAYS,
    maxMetres: metresBetween(travel, from, to) + metresFromKm(rules.maxDetourKm),
    maxMinutes: minutesBetween(travel, from, to) + rules.maxDetourMinutes,
  };
}

/** How long the stop at the patient's home takes. */
export function handlingMinutes({ rules }: Day, { needs }: Request): Minutes {
  return rules.handlingMinutes[needs.mobility];
}

/** When the vehicle may reach the site, to drop the patient off or to collect them. */
export function siteWindow(day: Day, leg: Leg): Span {
  return limitsOf(day, leg)[leg.direction === 'outward' ? 'dropoff' : 'pickup'];
}

/** What ranks a group's patients: the one with the longest is its first patient. */
export function directDistance(day: Day, { legs }: Request): Metres {
  const { home, site } = endsOf(legs[0]);
  return metresBetween(day.travel, home, site);
}

/** How far apart the appointments may be in a group with this first patient. */
export function widestSpread(day: Day, first: Request): Minutes {
  if (!legFor(first, 'outward')) return Infinity;
  const { localKm, farKm, spreadMinutes } = day.rules;
  const distance = directDistance(day, first);
  if (first.livesInSiteMunicipality || distance <= metresFromKm(localKm)) return spreadMinutes.local;
  return distance <= metresFromKm(farKm) ? spreadMinutes.regional : spreadMinutes.far;
}

export function loadOf(group: readonly Request[]): Load {
  const load: Load = { seats: 0, wheelchairs: 0, stretchers: 0 };
  for (const { needs } of group) {
    const { mobility, companions } = needs;
    load.seats += companions + Number(mobility === 'walking');
    load.wheelchairs += Number(mobility === 'wheelchair');
    load.stretchers += Number(mobility === 'stretcher');
  }
  return load;
}

export function hasRoomFor({ layouts }: Pick<VehicleSupply, 'layouts'>, load: Load): boolean {
  return (
    !layouts ||
    layouts.some(
      (layout) =>
        load.seats <= layout.seats &&
        load.wheelchairs <= layout.wheelchairs &&
        load.stretchers <= layout.stretchers,
    )
  );
}

/** An ambulance may carry anyone. */
export function isClassEnough(
  vehicle: Pick<VehicleSupply, 'class'>,
  { classNeeded }: Pick<Needs, 'classNeeded'>,
): boolean {
  return vehicle.class !== 'vdtd' || classNeeded === 'vdtd';
}

/** A patient's place in a group. */
export type Role = 'first' | 'other';

/** Whether the provider's area lets it take the patient in that role. */
export function isInArea({ area }: Provider, { municipality = '' }: Request, role: Role): boolean {
  return !area || (role === 'other' && !area.isForEveryPatient) || area.municipalities.includes(municipality);
}

/** The carriers' vehicles that may take the patient alone, whatever their shifts and numbers. */
export function carrierVehiclesFor(day: Day, request: Request): VehicleSupply[] {
  return day.vehicles.filter((vehicle) => {
    const provider = providerOf(day, vehicle);
    return (
      !!provider.carrier &&
      isInArea(provider, request, 'first') &&
      isClassEnough(vehicle, request.needs) &&
      hasRoomFor(vehicle, loadOf([request]))
    );
  });
}
