import type { Cents } from '../../../shared/basics/units';
import type { RequestIndex } from '../../../shared/model/day';
import type { Service } from '../../../shared/model/plan';
import { type DayRidingRule, isMetBy } from '../../../shared/model/riding-rules';
import { judgeService } from '../../../shared/rules/judge';
import { forcedService } from './forced';
import { onlyFor } from './runs';
import { isFixed, type WorkingPlan, type WorkingService } from './working-plan';

/** A legal way to carry a group, and what it adds to the working plan's cost. A service with a number replaces that one. */
export interface Placement {
  service: Service;
  costChange: Cents;
  /** Of the riding rules that concern the group. */
  unmet: DayRidingRule[];
}

/** The group on one vehicle, in place of `replaced` if that is given. Null where it cannot be done legally. */
export function placementOn(
  working: WorkingPlan,
  members: readonly RequestIndex[],
  vehicle: number | null,
  replaced?: Pick<WorkingService, 'service' | 'cost'>,
  shapes = working.scheduler.shapes(members),
): Placement | null {
  const { scheduler, day } = working;
  if (shapes.length === 0 || !scheduler.suits(vehicle, members)) return null;
  const number = replaced?.service.number;
  const gaps = working.gaps(vehicle, number);
  const timed = scheduler.fit(shapes, vehicle, gaps, replaced?.service, working.lastArrivalOf(members));
  if (!timed) return null;
  const { cost, violations } = judgeService(day, timed);
  if (violations.length > 0) return null;
  return {
    service: { ...timed, number },
    costChange: cost - (replaced?.cost ?? 0),
    unmet: unmetIn(working, members, vehicle),
  };
}

export function unmetIn(
  { day }: WorkingPlan,
  requests: readonly RequestIndex[],
  vehicle: number | null,
): DayRidingRule[] {
  return day.ridingRules.filter(
    (ridingRule) =>
      ridingRule.requests.some((request) => requests.includes(request)) &&
      !isMetBy(ridingRule, { vehicle, requests }),
  );
}

/** The group on each vehicle that can take it, and hired if it is one patient, the best first. */
export function placementsOnAny(
  working: WorkingPlan,
  members: readonly RequestIndex[],
  replaced?: Pick<WorkingService, 'service' | 'cost'>,
): Placement[] {
  const shapes = working.scheduler.shapes(members);
  if (shapes.length === 0) return [];
  return [...working.day.vehicles.keys(), null]
    .flatMap((vehicle) => placementOn(working, members, vehicle, replaced, shapes) ?? [])
    .sort(byMerit);
}

/** A service keeps its vehicle. A hired one takes no second patient, so the two are given one that is free. */
export function placementWith(
  working: WorkingPlan,
  request: RequestIndex,
  entry: WorkingService,
): Placement | null {
  const members = [...entry.requests, request];
  return entry.vehicle === null
    ? (placementsOnAny(working, members, entry).at(0) ?? null)
    : placementOn(working, members, entry.vehicle, entry);
}

/** Every legal place for a request that is in no service, the best first. Each changes or adds just one service. There are none once it is too late. */
export function placementsOf(working: WorkingPlan, request: RequestIndex): Placement[] {
  const joined = working.all.flatMap((entry) =>
    isFixed(entry) ? [] : (placementWith(working, request, entry) ?? []),
  );
  return [...joined, ...placementsOnAny(working, [request])].sort(byMerit);
}

/** Hired transport is listed last, and sorting keeps it there at equal cost. */
export function byMerit(a: Placement, b: Placement): number {
  return a.unmet.length - b.unmet.length || a.costChange - b.costChange;
}

/** The first few, in their order. A new service on a second vehicle at the same price is no real choice, and only fills up. */
export function bestFew(placements: readonly Placement[], count: number): Placement[] {
  const isNewInFleet = ({ service }: Placement): boolean =>
    service.number === undefined && service.vehicle !== null;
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
export function isSound(working: WorkingPlan, service: Service): boolean {
  const judged = judgeService(working.day, service);
  return (
    judged.violations.length === 0 &&
    working.hasRoomFor(judged, service.number) &&
    working.minutesInPast(judged, service.number) === 0
  );
}

/** A service for some of its own patients, on its own vehicle, with their times changed only if they must be. */
export function narrowedTo(
  working: WorkingPlan,
  service: Service,
  members: readonly RequestIndex[],
): Service | null {
  const same = onlyFor(working.day, service, members);
  if (isSound(working, same)) return same;
  const placement = placementOn(working, members, service.vehicle, { service, cost: 0 });
  return placement && { ...service, ...placement.service, override: undefined };
}

/** Takes a request out of its service. What is left may break a rule, since distances need not obey the triangle. */
export function takeOff(working: WorkingPlan, request: RequestIndex): void {
  const { number, requests, service: whole } = working.carrying(request);
  const service = { ...whole, recorded: undefined };
  const rest = requests.filter((member) => member !== request);
  if (rest.length === 0) return working.delete(number);
  // Where only its vehicle is out of service, other times would not help.
  const same = onlyFor(working.day, service, rest);
  const isLegal = judgeService(working.day, same).violations.length === 0;
  working.put(
    narrowedTo(working, service, rest) ??
      (isLegal ? same : { ...service, ...forcedService(working.day, rest, service.vehicle) }),
  );
}
