import { directDistance, widestSpread } from '../../../shared/model/limits';
import type { Pairs } from '../common/model';
import { tabulatePairs } from '../common/pairs';
import { GroupDay } from './group-day';
import type { RidingRuleList } from './riding-rule-list';
import type { RunConstraints } from './run-constraints';
import type { ServicePlanner } from './service-planner';

/** A minute between two appointments counts as this much distance between two homes. */
const METRES_PER_MINUTE = 60;

/** `planner` must plan on drives that no detour can beat, or a pair might be ruled out that a third stop makes legal. */
export function dayPairs(
  day: GroupDay,
  planner: ServicePlanner,
  ridingRules: RidingRuleList,
  hasProvider: (first: number, other: number) => boolean,
): Pairs {
  const { requests } = day;
  const direct = requests.map(({ source }) => directDistance(day.source, source));
  const spread = requests.map(({ source }) => widestSpread(day.source, source));
  const alone = requests.map(({ source }) => source.needs.ridesAlone);
  const [outward, homeward] = [planner.outward.constraints, planner.return.constraints];
  const everyRun = (a: number, b: number, holds: typeof couldPrecede): boolean =>
    (requests[a].journey === 'return' || holds(outward, a, b)) &&
    (requests[a].journey === 'outward' || holds(homeward, a, b));

  return tabulatePairs(requests.length, {
    mayShare: (a, b) =>
      requests[a].journey === requests[b].journey &&
      !alone[a] &&
      !alone[b] &&
      !ridingRules.joins('apart', a, b) &&
      everyRun(a, b, couldShare),
    mayFollow: (first, other) =>
      direct[other] <= direct[first] &&
      Math.abs(requests[first].appointment - requests[other].appointment) <= spread[first] &&
      hasProvider(first, other) &&
      everyRun(first, other, couldPrecede),
    remoteness: (a, b) =>
      ridingRules.joins('together', a, b)
        ? -1
        : outward.metres(requests[a].home, requests[b].home) +
          outward.metres(requests[a].site, requests[b].site) +
          METRES_PER_MINUTE *
            Math.abs(requests[a].end - requests[b].end) *
            Number(requests[a].journey !== 'outward') +
          METRES_PER_MINUTE *
            Math.abs(requests[a].appointment - requests[b].appointment) *
            Number(requests[a].journey !== 'return'),
  });
}

function couldShare(constraints: RunConstraints, a: number, b: number): boolean {
  return couldPrecede(constraints, a, b) || couldPrecede(constraints, b, a);
}

/** Whether `a` could be collected before `b`, with either site first. */
function couldPrecede(constraints: RunConstraints, a: number, b: number): boolean {
  const { home, site, opens, closes, mostMetres, mostMinutes } = constraints;
  if (site[a] === site[b] && (opens[a] > closes[b] || opens[b] > closes[a])) return false;
  const ride =
    constraints.minutes(home[b], site[a]) + constraints.minutes(home[a], home[b]) + constraints.handling[b];
  if (ride > mostMinutes[a]) return false;
  if (constraints.metres(home[a], home[b]) + constraints.metres(home[b], site[a]) > mostMetres[a])
    return false;
  return outlasts(constraints, a, b) && outlasts(constraints, b, a);
}

/** Where `late` may reach their site only after the other's has closed, they are aboard all that while. */
function outlasts(constraints: RunConstraints, late: number, other: number): boolean {
  const gap = constraints.opens[late] - constraints.closes[other];
  return (
    gap <= 0 ||
    gap + constraints.minutes(constraints.home[late], constraints.site[other]) <=
      constraints.mostMinutes[late]
  );
}
