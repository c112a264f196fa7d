import { requestOf } from '../../../shared/model/day';
import type { Service } from '../../../shared/model/plan';
import type { VehicleSupply } from '../../../shared/model/provider';
import type { RequestId } from '../../../shared/model/request';
import { spanOf, visitsOf } from '../../../shared/model/stops';
import { judgeService, suits } from '../../../shared/rules/judge';
import { isOverridable, overrideOf } from '../../../shared/rules/overrides';
import { loadViolations } from '../../../shared/rules/physical-rules';
import { leavesAt } from './availability';
import { forcedService } from './forced';
import { byMerit, type Placement, unmetIn } from './placements';
import { shifted, withRun } from './runs';
import { severityOf } from './severity';
import { WorkingPlan } from './working-plan';

/** For a request that can no longer be on time: a service of its own on each vehicle that can come, the least late first. */
export function latePlacements(
  working: WorkingPlan,
  request: RequestId,
  { inAnyArea = false } = {},
): Placement[] {
  const { day } = working;
  const group = [requestOf(day, request)];
  return day.vehicles
    .filter((vehicle) =>
      inAnyArea ? loadViolations(vehicle, group).length === 0 : suits(day, vehicle, group),
    )
    .flatMap((vehicle) => {
      const service = soonestOn(working, request, vehicle);
      if (!service) return [];
      const { violations, cost } = judgeService(day, service);
      const placement: Placement = {
        service: { ...service, override: overrideOf(day, violations, '') },
        costChange: cost,
        unmet: unmetIn(working, [request], vehicle.id),
      };
      return violations.every(isOverridable) ? { placement, lateness: severityOf(violations) } : [];
    })
    .sort((a, b) => a.lateness - b.lateness || byMerit(a.placement, b.placement))
    .map(({ placement }) => placement);
}

function soonestOn(working: WorkingPlan, request: RequestId, vehicle: VehicleSupply): Service | null {
  const { day } = working;
  const onTime = forcedService(day, [request], vehicle.id);
  const run = visitsOf(onTime, requestOf(day, request).legs[0].direction);
  for (const [from, until] of working.gaps(vehicle)) {
    const delay = Math.max(
      0,
      from - leavesAt(day, onTime),
      working.lastArrivalOf([request]) - run[0].arrival,
    );
    const service = withRun(day, onTime, shifted(run, delay));
    if (spanOf(day, service).end <= until) return service;
  }
  return null;
}
