import { hasId } from '../../../shared/basics/ids';
import { type Day, groupOf } from '../../../shared/model/day';
import { type Plan, vehicleOf } from '../../../shared/model/plan';
import { drivesThrough, requestsIn } from '../../../shared/model/stops';
import { individualOrigins } from '../../../shared/pricing/price';
import type { Prescription } from '../../../shared/records/prescription';
import type { Setup } from '../../../shared/setup/setup';
import type { PlaceId } from '../../../shared/travel/place';
import {
  DRIVE_SOURCES,
  driveEnds,
  driveIndex,
  type KeptTravel,
  metresBetween,
  minutesBetween,
  sourceBetween,
  type Travel,
} from '../../../shared/travel/travel';
import { type Distances, tableFor } from './measure-day';

/** The day as it is stored with this plan. Estimates can be worked out again, and a table is cut down. */
export function keptFor(day: Day, plan: Plan): Day {
  return day.travel.kind === 'table' ? { ...day, travel: keptDrives(day, plan) } : day;
}

/** Only the drives that judging and pricing this plan read: those driven, and those that anyone is billed by. */
export function keptDrives(day: Day, plan: Plan): KeptTravel {
  const { travel } = day;
  const drives: KeptTravel['drives'] = {};
  const keep = (from: PlaceId, to: PlaceId): void => {
    drives[driveIndex(travel, from, to)] = [
      metresBetween(travel, from, to),
      minutesBetween(travel, from, to),
      DRIVE_SOURCES.indexOf(sourceBetween(travel, from, to)),
    ];
  };
  const keepBothWays = (one: PlaceId, other: PlaceId): void => {
    keep(one, other);
    keep(other, one);
  };
  for (const { legs } of day.requests) for (const { from, to } of legs) keepBothWays(from, to);
  for (const service of plan.services) {
    for (const drive of drivesThrough(service.stops)) keep(...drive);
    for (const request of groupOf(day, { requests: requestsIn(day, service) })) {
      const origins = individualOrigins(day, request, service.startedWith?.bases);
      const bases = new Set([...origins.map(({ base }) => base), ...vehicleOf(day, service).billedFrom]);
      for (const base of bases)
        for (const { from, to } of request.legs) for (const place of [from, to]) keepBothWays(base, place);
    }
  }
  const { basis, offRoad } = travel.kind === 'estimate' ? { basis: '', offRoad: null } : travel;
  return { kind: 'kept', places: travel.places, basis, offRoad, drives };
}

/**
 * Every drive between a day's places, for changing a stored plan. Those that the plan kept stay as they were, whatever
 * the map says now, and a plan made on estimates stays on them.
 */
export async function travelAfter(
  { travel: earlier }: Day,
  day: Day,
  setup: Setup,
  prescriptions: Prescription[],
  distances: Distances,
): Promise<Travel> {
  const { places } = day.travel;
  if (earlier.kind !== 'kept') return { ...earlier, places };
  const table = await tableFor(day, setup, prescriptions, distances);
  for (const [key, drive] of Object.entries(earlier.drives)) {
    const [from, to] = driveEnds(earlier, Number(key));
    if (!hasId(places, from.id) || !hasId(places, to.id)) continue;
    const index = driveIndex(table, from.id, to.id);
    [table.metres[index], table.minutes[index], table.sources[index]] = drive;
  }
  return { ...table, basis: earlier.basis };
}
