import { sumOf } from '../../../shared/basics/units';
import { type Day, groupOf } from '../../../shared/model/day';
import { type Service, takesGroups, vehicleOf, type Visit } from '../../../shared/model/plan';
import type { VehicleId } from '../../../shared/model/provider';
import { DIRECTIONS, endsOf, type Leg, legFor, type RequestId } from '../../../shared/model/request';
import { withVisits } from '../../../shared/model/stops';
import { judgeService, ledByEach, suits } from '../../../shared/rules/judge';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import { shiftViolations } from '../../../shared/rules/physical-rules';
import { ridesThrough, rideViolations } from '../../../shared/rules/rides';
import { inSequence, onVehicle, orderOf, timedRun } from './runs';
import { NEVER, severityOf } from './severity';
import { WorkingPlan } from './working-plan';

/** For a group that the rules do not allow: a service that breaks them about as little as can be. Each stop is put in where it hurts least. */
export function forcedService(day: Day, members: readonly RequestId[], vehicle: VehicleId): Service {
  const [group] = ledByEach(day, groupOf(day, { requests: members }));
  const [outward, homeward] = DIRECTIONS.map((direction) =>
    group
      .flatMap((request) => legFor(request, direction) ?? [])
      .reduce<Visit[]>((run, leg) => withStopFor(day, run, leg), []),
  );
  return withVisits(day, { vehicle }, inSequence(day, outward, homeward));
}

/** For a join that is not legal as it stands. Where its vehicle takes no groups, it is given one that suits them, a free one if possible. */
export function forcedWith(working: WorkingPlan, request: RequestId, entry: NumberedService): Service {
  const { day } = working;
  const members = [...entry.requests, request];
  const forced = { ...forcedService(day, members, entry.vehicle), number: entry.number };
  if (takesGroups(day, entry)) return forced;
  const suitable = day.vehicles
    .filter((vehicle) => suits(day, vehicle, groupOf(day, { requests: members })))
    .map(({ id }) => onVehicle(day, forced, id));
  const isFree = (service: Service): boolean => {
    const judged = judgeService(day, service);
    return working.hasRoomFor(judged) && shiftViolations(vehicleOf(day, service), judged).length === 0;
  };
  return suitable.find(isFree) ?? suitable.at(0) ?? forced;
}

function withStopFor(day: Day, run: Visit[], leg: Leg): Visit[] {
  const { site } = endsOf(leg);
  if (run.length === 0) return timedRun(day, { legs: [leg], sites: [site] });
  const { legs, sites } = orderOf(day, run);
  const siteOrders = sites.includes(site)
    ? [sites]
    : [...sites, site].map((_, index) => sites.toSpliced(index, 0, site));
  // The first patient stays first out and last back.
  const homeOrders = legs.map((_, index) =>
    legs.toSpliced(leg.direction === 'outward' ? index + 1 : index, 0, leg),
  );
  const tried = homeOrders.flatMap((order) =>
    siteOrders.map((places) => {
      const candidate = timedRun(day, { legs: order, sites: places });
      const rides = ridesThrough(day, candidate);
      const violations = rides.flatMap((ride) => rideViolations(day, ride));
      return {
        candidate,
        score: severityOf(violations) + sumOf(rides, (ride) => ride.minutesAboard) / NEVER,
      };
    }),
  );
  return tried.reduce((a, b) => (b.score < a.score ? b : a)).candidate;
}
