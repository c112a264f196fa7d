import { sumOf } from '../../../shared/basics/units';
import type { Day, RequestIndex } from '../../../shared/model/day';
import { directionsOf } from '../../../shared/model/day-log';
import type { Direction, Run, Service } from '../../../shared/model/plan';
import { judgeService } from '../../../shared/rules/judge';
import { judgeRun } from '../../../shared/rules/judge-run';
import { withLeaderFirst } from './group-scheduler';
import { inSequence, orderOf, timedRun } from './runs';
import { NEVER, severityOf } from './severity';
import type { WorkingPlan, WorkingService } from './working-plan';

/** For a group that the rules do not allow: a service that breaks them about as little as can be. Each stop is put in where it hurts least. */
export function forcedService(day: Day, members: readonly RequestIndex[], vehicle: number | null): Service {
  const [first, ...others] = withLeaderFirst(day, members);
  const runs: Pick<Service, Direction> = { outward: null, return: null };
  for (const direction of directionsOf(day.requests[first])) {
    let run = timedRun(day, direction, [first], [day.requests[first].site]);
    for (const member of others) run = withStopFor(day, direction, run, member);
    runs[direction] = run;
  }
  return inSequence(day, { vehicle, ...runs });
}

/** For a join that is not legal as it stands. A hired service is given a vehicle that suits the two, if one is free. */
export function forcedWith(working: WorkingPlan, request: RequestIndex, entry: WorkingService): Service {
  const members = [...entry.requests, request];
  const forced = forcedService(working.day, members, entry.vehicle);
  if (entry.vehicle !== null) return forced;
  const suitable = [...working.day.vehicles.keys()].filter((vehicle) =>
    working.scheduler.suits(vehicle, members),
  );
  const isFree = (vehicle: number): boolean => {
    const judged = judgeService(working.day, { ...forced, vehicle });
    return (
      working.hasRoomFor(judged, entry.number) &&
      judged.violations.every(({ rule }) => rule !== 'shift' && rule !== 'dayOff')
    );
  };
  return { ...forced, vehicle: suitable.find(isFree) ?? suitable.at(0) ?? null };
}

function withStopFor(day: Day, direction: Direction, run: Run, member: RequestIndex): Run {
  const { homes, sites } = orderOf(run);
  const { site } = day.requests[member];
  const siteOrders = sites.includes(site)
    ? [sites]
    : [...sites, site].map((_, index) => sites.toSpliced(index, 0, site));
  // The first patient stays first out and last back.
  const homeOrders = homes.map((_, index) =>
    homes.toSpliced(direction === 'outward' ? index + 1 : index, 0, member),
  );
  const tried = homeOrders.flatMap((order) =>
    siteOrders.map((places) => {
      const candidate = timedRun(day, direction, order, places);
      const { violations, rides } = judgeRun(day, candidate, direction);
      return {
        candidate,
        score: severityOf(violations) + sumOf(rides, (ride) => ride.minutesAboard) / NEVER,
      };
    }),
  );
  return tried.reduce((a, b) => (b.score < a.score ? b : a)).candidate;
}
