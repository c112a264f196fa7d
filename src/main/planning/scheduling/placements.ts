import type { Cents } from '../../../shared/basics/units';
import { type Day, groupOf } from '../../../shared/model/day';
import { carrierOf, plainService, type Service, takesGroups, vehicleOf } from '../../../shared/model/plan';
import { FLEET, type VehicleId, type VehicleSupply } from '../../../shared/model/provider';
import type { RequestId } from '../../../shared/model/request';
import { type DayRidingRule, isMetBy } from '../../../shared/model/riding-rules';
import { visitsOf, withVisits } from '../../../shared/model/stops';
import { type JudgedService, judgeService, suits } from '../../../shared/rules/judge';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import { forcedService } from './forced';
import { onlyFor } from './runs';
import { isFixed, type WorkingPlan } from './working-plan';

/** A legal way to carry a group, and what it adds to the working plan's cost. A service with a number replaces that one. */
export interface Placement {
  service: Service;
  costChange: Cents;
  /** Of the riding rules that concern the group. */
  unmet: DayRidingRule[];
}

type Replaced = Service & { cost?: Cents };

/** The group on one vehicle, in place of `replaced` if that is given. Null where it cannot be done legally. */
export function placementOn(
  working: WorkingPlan,
  members: readonly RequestId[],
  vehicle: VehicleSupply,
  replaced?: Replaced,
  shapes = working.scheduler.shapes(members),
): Placement | null {
  const { scheduler, day } = working;
  const number = replaced?.number;
  // Most vehicles of a large day are plainly out, which is far quicker to see than their gaps.
  const isBusyFor = ({ earliest, latest, duration }: (typeof shapes)[number]): boolean =>
    working.isBusyWithin(vehicle, [latest, earliest + duration], number);
  if (shapes.every(isBusyFor) || !suits(day, vehicle, groupOf(day, { requests: members }))) return null;
  const gaps = working.gaps(vehicle, number);
  const timed = scheduler.fit(shapes, vehicle, gaps, replaced, working.lastArrivalOf(members));
  if (!timed) return null;
  const { cost, violations } = judgeService(day, timed);
  if (violations.length > 0) return null;
  return {
    service: { ...timed, number },
    costChange: cost - (replaced?.cost ?? 0),
    unmet: unmetIn(working, members, vehicle.id),
  };
}

export function unmetIn(
  { day }: WorkingPlan,
  requests: readonly RequestId[],
  vehicle: VehicleId,
): DayRidingRule[] {
  return day.ridingRules.filter(
    (ridingRule) =>
      ridingRule.requests.some((request) => requests.includes(request)) &&
      !isMetBy(ridingRule, { vehicle, requests }),
  );
}

/** The group on each of the vehicles that can take it, the best first. */
export function placementsOnAny(
  working: WorkingPlan,
  members: readonly RequestId[],
  replaced?: Replaced,
  vehicles = working.day.vehicles,
): Placement[] {
  const shapes = working.scheduler.shapes(members);
  if (shapes.length === 0) return [];
  return vehicles
    .flatMap((vehicle) => placementOn(working, members, vehicle, replaced, shapes) ?? [])
    .sort(byMerit);
}

/** A service keeps its vehicle, or else at least its carrier. Where that takes no groups, the two are given one that is free. */
export function placementWith(
  working: WorkingPlan,
  request: RequestId,
  entry: NumberedService,
): Placement | null {
  const members = [...entry.requests, request];
  const { day } = working;
  if (!takesGroups(day, entry)) return placementsOnAny(working, members, entry).at(0) ?? null;
  const own = vehicleOf(day, entry);
  if (!carrierOf(day, entry)) return placementOn(working, members, own, entry);
  const vehicles = day.vehicles.filter(({ provider }) => provider === own.provider);
  const placements = placementsOnAny(working, members, entry, vehicles);
  return placements.find(({ service }) => service.vehicle === own.id) ?? placements.at(0) ?? null;
}

/** Every legal place for a request that is in no service, the best first. Each changes or adds just one service. There are none once it is too late. */
export function placementsOf(working: WorkingPlan, request: RequestId): Placement[] {
  const joined = working.all.flatMap((entry) =>
    isFixed(entry) ? [] : (placementWith(working, request, entry) ?? []),
  );
  return [...joined, ...placementsOnAny(working, [request])].sort(byMerit);
}

/** Vehicles are listed in order of preference, and sorting keeps that at equal cost. */
export function byMerit(a: Placement, b: Placement): number {
  return a.unmet.length - b.unmet.length || a.costChange - b.costChange;
}

/** The first few, in their order. A new service on a second vehicle at the same price is no real choice, and only fills up. */
export function bestFew(day: Day, placements: readonly Placement[], count: number): Placement[] {
  const isNewInFleet = ({ service }: Placement): boolean =>
    service.number === undefined && vehicleOf(day, service).provider === FLEET;
  const isRepeat = (each: Placement, index: number): boolean =>
    isNewInFleet(each) &&
    placements.slice(0, index).some((other) => isNewInFleet(other) && other.costChange === each.costChange);
  const chosen = [
    ...placements.filter((each, index) => !isRepeat(each, index)),
    ...placements.filter(isRepeat),
  ].slice(0, count);
  return placements.filter((each) => chosen.includes(each));
}

/** Whether a service may go in the working plan as it is. */
export function isSound(working: WorkingPlan, service: JudgedService): boolean {
  return (
    service.violations.length === 0 && working.hasRoomFor(service) && working.minutesInPast(service) === 0
  );
}

/** A service for some of its own patients, on its own vehicle, with their times changed only if they must be. */
export function narrowedTo(
  working: WorkingPlan,
  service: Service,
  members: readonly RequestId[],
): Service | null {
  const same = onlyFor(working.day, service, members);
  if (isSound(working, judgeService(working.day, same))) return same;
  const placement = placementOn(working, members, vehicleOf(working.day, service), plainService(service));
  return placement && { ...placement.service, isLocked: service.isLocked };
}

/** Takes a request out of its service, if it has one. What is left may break a rule, such as by its new first patient's area. */
export function takeOff(working: WorkingPlan, request: RequestId): void {
  const service = working.findCarrying(request);
  if (!service) return;
  const { number, requests, vehicle } = service;
  const rest = requests.filter((member) => member !== request);
  if (rest.length === 0) return working.delete(number);
  // Where only its vehicle is out of service, or its carrier may not take them, other times would not help.
  const same = onlyFor(working.day, service, rest);
  const isTimedWell = judgeService(working.day, same).violations.every(
    ({ rule }) => rule === 'refused' || rule === 'area',
  );
  working.put(
    narrowedTo(working, service, rest) ??
      (isTimedWell
        ? same
        : withVisits(working.day, service, visitsOf(forcedService(working.day, rest, vehicle)))),
  );
}
