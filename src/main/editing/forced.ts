import type { Day, RequestIndex } from '../../shared/day';
import { directionsOf } from '../../shared/day-log';
import type { Direction, Run, Service } from '../../shared/plan';
import { judgeService } from '../../shared/rules/judge';
import { judgeRun } from '../../shared/rules/judge-run';
import { isOverridable } from '../../shared/rules/overrides';
import type { Rule, Violation } from '../../shared/rules/violation';
import { sumOf } from '../../shared/units';
import type { Board, Entry } from './board';
import { inSequence, timedRun } from './runs';
import { leadersOf } from './workbench';

const METRES_AS_A_MINUTE = 400;
/** In minutes: more than any overrun of a limit. */
const NEVER = 10_000;
const ONCE_A_SERVICE: Rule[] = ['firstPatient', 'overlap'];

/** How badly the rules are broken, in minutes. */
export function gravityOf(violations: readonly Violation[]): number {
  return sumOf(violations, (violation) =>
    isOverridable(violation)
      ? (violation.overBy ?? 0) / (violation.rule === 'detourDistance' ? METRES_AS_A_MINUTE : 1)
      : NEVER,
  );
}

/** What can never be allowed comes first, and of one rule only the worst case for each patient. Mixed journeys make the rest meaningless. */
export function gravestFirst(violations: Violation[]): Violation[] {
  const mixed = violations.find(({ rule }) => rule === 'journey');
  const sorted = violations.toSorted(
    (a, b) => Number(isOverridable(a)) - Number(isOverridable(b)) || (b.overBy ?? 0) - (a.overBy ?? 0),
  );
  return mixed
    ? [mixed]
    : sorted.filter(
        (each, at) =>
          at ===
          sorted.findIndex(
            ({ rule, request }) =>
              rule === each.rule && (request === each.request || ONCE_A_SERVICE.includes(rule)),
          ),
      );
}

/** For a group that the rules do not allow: a service that breaks them about as little as can be. Each stop is put in where it hurts least. */
export function forcedService(day: Day, members: readonly RequestIndex[], vehicle: number | null): Service {
  const [first] = leadersOf(day, members);
  const runs: Pick<Service, Direction> = { outward: null, return: null };
  for (const direction of directionsOf(day.requests[first])) {
    let run = timedRun(day, direction, [first], [day.requests[first].site]);
    for (const member of members) if (member !== first) run = withStopFor(day, direction, run, member);
    runs[direction] = run;
  }
  return inSequence(day, { vehicle, ...runs });
}

/** For a join that is not legal as it stands. A hired service is given a vehicle that suits the two, if one is free. */
export function forcedWith(board: Board, request: RequestIndex, entry: Entry): Service {
  const members = [...entry.requests, request];
  const forced = forcedService(board.day, members, entry.vehicle);
  if (entry.vehicle !== null) return forced;
  const suitable = [...board.day.vehicles.keys()].filter((vehicle) => board.bench.suits(vehicle, members));
  const isFree = (vehicle: number): boolean => {
    const judged = judgeService(board.day, { ...forced, vehicle });
    return board.hasRoomFor(judged, entry.number) && judged.violations.every(({ rule }) => rule !== 'shift');
  };
  return { ...forced, vehicle: suitable.find(isFree) ?? suitable.at(0) ?? null };
}

function withStopFor(day: Day, direction: Direction, run: Run, member: RequestIndex): Run {
  const [homes, sites] = [run.homes.map(({ request }) => request), run.sites.map(({ site }) => site)];
  const { site } = day.requests[member];
  const siteOrders = sites.includes(site)
    ? [sites]
    : [...sites, site].map((_, at) => sites.toSpliced(at, 0, site));
  // The first patient stays first out and last back.
  const homeOrders = homes.map((_, at) => homes.toSpliced(direction === 'outward' ? at + 1 : at, 0, member));
  const tried = homeOrders.flatMap((order) =>
    siteOrders.map((places) => {
      const candidate = timedRun(day, direction, order, places);
      const { violations, rides } = judgeRun(day, candidate, direction);
      return { candidate, score: gravityOf(violations) + sumOf(rides, (ride) => ride.minutesAboard) / NEVER };
    }),
  );
  return tried.reduce((a, b) => (b.score < a.score ? b : a)).candidate;
}
