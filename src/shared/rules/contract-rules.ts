// What a provider's contract asks of a group in return for its price.
import { contractOf, type Day, providerOf } from '../model/day';
import { directDistance, isInArea, type Role, widestSpread } from '../model/limits';
import type { Stop, Visit } from '../model/plan';
import type { Provider, VehicleSupply } from '../model/provider';
import { journeyOf, legFor, type Request, timesOf } from '../model/request';
import { actionAt, directionAt, visitsOf } from '../model/stops';
import { excess, type Rule, type Violation } from '../model/violation';
import type { Ride } from './rides';

export function sharingViolations(day: Day, vehicle: VehicleSupply, group: readonly Request[]): Violation[] {
  return group.length > 1 && !contractOf(day, vehicle).allowsSharing ? [{ rule: 'hiredShared' }] : [];
}

/** The group's first patient comes first. */
export function carrierViolations(day: Day, vehicle: VehicleSupply, group: readonly Request[]): Violation[] {
  const provider = providerOf(day, vehicle);
  return group.flatMap((request, index): Violation | [] => {
    const rule = carrierRuleAgainst(provider, request, index === 0 ? 'first' : 'other');
    return rule ? { rule, request: request.id } : [];
  });
}

export function carrierRuleAgainst(provider: Provider, request: Request, role: Role): Rule | null {
  if (request.refusedBy?.includes(provider.id)) return 'refused';
  return isInArea(provider, request, role) ? null : 'area';
}

export function journeyViolations(group: readonly Request[]): Violation[] {
  const journey = journeyOf(group[0].legs);
  return group.flatMap(({ id, legs }): Violation[] =>
    journeyOf(legs) === journey ? [] : [{ rule: 'journey', request: id }],
  );
}

export function spreadViolations(day: Day, group: readonly Request[]): Violation[] {
  const appointments = timesOf(group, 'outward');
  const spread = Math.max(...appointments) - Math.min(...appointments);
  return spread > 0 ? excess('spread', spread - widestSpread(day, group[0])) : [];
}

export function firstPatientViolations(day: Day, [first, ...others]: readonly Request[]): Violation[] {
  const farthest = others.length > 0 ? directDistance(day, first) : 0;
  return others.flatMap((other) => excess('firstPatient', directDistance(day, other) - farthest, other.id));
}

/**
 * The way in visits all its homes and then its sites, and the way home its sites and then its homes, each once. The same
 * group comes home, and its first patient last.
 */
export function runViolations(
  group: readonly Request[],
  stops: readonly Stop[],
  rides: readonly Ride[],
): Violation[] {
  const visits = visitsOf({ stops });
  const stageOf = (visit: Visit): number =>
    2 * Number(directionAt(visit) === 'return') + Number(actionAt(visit) === 'dropoff');
  const follows = (visit: Visit, earlier: Visit): boolean =>
    stageOf(earlier) === stageOf(visit)
      ? visit.kind === 'home' || visit.place !== earlier.place
      : stageOf(earlier) < stageOf(visit);
  const isInOrder = visits.every(
    (visit, index) =>
      (visit.board.length === 0 || visit.alight.length === 0) &&
      visits.slice(0, index).every((earlier) => follows(visit, earlier)),
  );
  if (!isInOrder) return [{ rule: 'stops' }];
  const partly = group.filter(({ legs }) => !legs.every(({ id }) => rides.some(({ leg }) => leg === id)));
  if (partly.length > 0) return partly.map(({ id }) => ({ rule: 'journey', request: id }));
  const last = rides[rides.length - 1];
  const isFirstLast = !legFor(group[0], 'return') || last.request === group[0].id;
  return isFirstLast ? [] : [{ rule: 'firstPatient', request: group[0].id }];
}
