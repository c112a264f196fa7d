// The limits that the judge enforces and that the solver plans within.
import { type Metres, metresFromKm, type Minutes } from '../basics/units';
import type { Load } from '../setup/load';
import type { Rules } from '../setup/setup';
import { metresBetween, minutesBetween } from '../travel/travel';
import type { Day, FleetVehicle, Request } from './day';
import type { Direction } from './plan';

/** What ranks a group's patients: the one with the longest is its first patient. */
export function directDistance(day: Day, request: Request): Metres {
  return metresBetween(day.travel, request.home, request.site);
}

export function longestRide(
  day: Day,
  request: Request,
  direction: Direction,
): { metres: Metres; minutes: Minutes } {
  const [from, to] = direction === 'outward' ? [request.home, request.site] : [request.site, request.home];
  return {
    metres: metresBetween(day.travel, from, to) + metresFromKm(day.rules.maxDetourKm),
    minutes: minutesBetween(day.travel, from, to) + day.rules.maxDetourMinutes,
  };
}

/** When the vehicle may reach the site, to drop the patient off or to collect them. */
export function siteWindow(
  rules: Rules,
  request: Request,
  direction: Direction,
): [opens: Minutes, closes: Minutes] {
  return direction === 'outward'
    ? [request.appointment - rules.maxEarlyMinutes, request.appointment - rules.minEarlyMinutes]
    : [request.end, request.end + rules.maxReturnWaitMinutes];
}

/** How far apart the appointments may be in a group with this first patient. */
export function widestSpread(day: Day, first: Request): Minutes {
  if (first.journey === 'return') return Infinity;
  const { localKm, farKm, spreadMinutes } = day.rules;
  const distance = directDistance(day, first);
  if (first.livesInSiteMunicipality || distance <= metresFromKm(localKm)) return spreadMinutes.local;
  return distance <= metresFromKm(farKm) ? spreadMinutes.regional : spreadMinutes.far;
}

export function loadOf(group: readonly Request[]): Load {
  const load: Load = { seats: 0, wheelchairs: 0, stretchers: 0 };
  for (const { mobility, companions } of group) {
    load.seats += companions + Number(mobility === 'walking');
    load.wheelchairs += Number(mobility === 'wheelchair');
    load.stretchers += Number(mobility === 'stretcher');
  }
  return load;
}

export function hasRoomFor(vehicle: Pick<FleetVehicle, 'layouts'>, load: Load): boolean {
  return vehicle.layouts.some(
    (layout) =>
      load.seats <= layout.seats &&
      load.wheelchairs <= layout.wheelchairs &&
      load.stretchers <= layout.stretchers,
  );
}
