import type { Day } from '../../../shared/model/day';
import type { Plan } from '../../../shared/model/plan';
import { pricingDay, requestsIn, vehicleOf } from '../../../shared/model/under-way';
import type { Prescription } from '../../../shared/records/prescription';
import { drivesOf, judgeService } from '../../../shared/rules/judge';
import type { Setup } from '../../../shared/setup/setup';
import {
  DRIVE_SOURCES,
  driveIndex,
  type KeptTravel,
  metresBetween,
  minutesBetween,
  type Place,
  sourceBetween,
  type Travel,
} from '../../../shared/travel/travel';
import type { StoredPlan } from '../../platform/store/plans';
import { type Distances, tableFor } from './measure-day';

/** The day as it is stored with this plan. Estimates can be worked out again, and a table is cut down. */
export function keptFor(day: Day, plan: Plan): Day {
  return day.travel.kind === 'table' ? { ...day, travel: keptDrives(day, plan) } : day;
}

/** Only the drives that judging and pricing this plan read: those driven, and those that anyone is billed by. */
export function keptDrives(day: Day, plan: Plan): KeptTravel {
  const { travel } = day;
  const drives: KeptTravel['legs'] = {};
  const keep = (from: Place, to: Place): void => {
    drives[driveIndex(travel, from, to)] = [
      metresBetween(travel, from, to),
      minutesBetween(travel, from, to),
      DRIVE_SOURCES.indexOf(sourceBetween(travel, from, to)),
    ];
  };
  const keepBothWays = (one: Place, other: Place): void => {
    keep(one, other);
    keep(other, one);
  };
  for (const service of plan.services) {
    for (const drive of drivesOf(day, judgeService(day, service))) keep(...drive);
    const bases = [...pricingDay(day, service).bases, vehicleOf(day, service)?.base ?? []].flat();
    for (const { home, site } of requestsIn(service).map((index) => day.requests[index])) {
      keepBothWays(home, site);
      for (const base of bases) for (const place of [home, site]) keepBothWays(base, place);
    }
  }
  const { basis, offRoad } = travel.kind === 'estimate' ? { basis: '', offRoad: null } : travel;
  return { kind: 'kept', points: travel.points, basis, offRoad, legs: drives };
}

/**
 * Every drive between a day's places, for changing a stored plan. Those that the plan kept stay as they were, whatever
 * the map says now, and a plan made on estimates stays on them.
 */
export async function travelAfter(
  stored: StoredPlan,
  day: Day,
  setup: Setup,
  prescriptions: Prescription[],
  distances: Distances,
): Promise<Travel> {
  const earlier = stored.day.travel;
  if (earlier.kind !== 'kept') return { ...earlier, points: day.travel.points };
  const table = await tableFor(day, setup, prescriptions, distances);
  const places = samePlaces(stored, day, setup);
  for (const [key, drive] of Object.entries(earlier.legs)) {
    const [from, to] = [
      Math.floor(Number(key) / earlier.points.length),
      Number(key) % earlier.points.length,
    ].map((place) => places.get(place));
    if (from === undefined || to === undefined) continue;
    const index = driveIndex(table, from, to);
    [table.metres[index], table.minutes[index], table.sources[index]] = drive;
  }
  return { ...table, basis: earlier.basis };
}

/** By a stored plan's place: the day's own for the same site, base or patient's home, unless that has moved. */
function samePlaces(stored: StoredPlan, day: Day, setup: Setup): Map<Place, Place> {
  const owners = ({ travel, requests }: Day, { sites, bases }: Setup): [string, Place][] =>
    [
      ...sites.map(({ id }, index): [string, Place] => [`site ${id}`, index]),
      ...bases.map(({ id }, index): [string, Place] => [`base ${id}`, sites.length + index]),
      ...requests.map(({ requisition, home }): [string, Place] => [`home ${requisition}`, home]),
    ].map(([owner, place]) => [`${owner} ${travel.points[place].lat} ${travel.points[place].lon}`, place]);
  const now = new Map(owners(day, setup));
  return new Map(
    owners(stored.day, stored.setup).flatMap(([owner, place]) => {
      const same = now.get(owner);
      return same === undefined ? [] : [[place, same]];
    }),
  );
}
