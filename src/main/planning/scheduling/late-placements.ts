import type { RequestIndex } from '../../../shared/model/day';
import type { Service } from '../../../shared/model/plan';
import { judgeService, stopsInOrder } from '../../../shared/rules/judge';
import { isOverridable, overrideOf } from '../../../shared/rules/overrides';
import { hireLead } from './availability';
import { forcedService } from './forced';
import { byMerit, type Placement, unmetIn } from './placements';
import { inSequence, shifted } from './runs';
import { severityOf } from './severity';
import type { WorkingPlan } from './working-plan';

/** For a request that can no longer be on time: a service of its own on each vehicle that can come, the least late first. */
export function latePlacements(working: WorkingPlan, request: RequestIndex): Placement[] {
  const { day, scheduler } = working;
  return [...day.vehicles.keys(), null]
    .filter((vehicle) => scheduler.suits(vehicle, [request]))
    .flatMap((vehicle) => {
      const service = soonestOn(working, request, vehicle);
      if (!service) return [];
      const { violations, cost } = judgeService(day, service);
      const placement: Placement = {
        service: { ...service, override: overrideOf(day, violations, '') },
        costChange: cost,
        unmet: unmetIn(working, [request], vehicle),
      };
      return violations.every(isOverridable) ? { placement, lateness: severityOf(violations) } : [];
    })
    .sort((a, b) => a.lateness - b.lateness || byMerit(a.placement, b.placement))
    .map(({ placement }) => placement);
}

function soonestOn(working: WorkingPlan, request: RequestIndex, vehicle: number | null): Service | null {
  const { day } = working;
  const onTime = forcedService(day, [request], vehicle);
  const judged = judgeService(day, onTime);
  const [first] = stopsInOrder(judged);
  const setsOut = judged.start - (vehicle === null ? hireLead(day, first.place) : 0);
  const direction = onTime.outward ? 'outward' : 'return';
  for (const [from, until] of working.gaps(vehicle)) {
    const delay = Math.max(0, from - setsOut, working.lastArrivalOf([request]) - first.arrival);
    const run = onTime[direction];
    const service = inSequence(day, { ...onTime, [direction]: run && shifted(run, delay) });
    if (judgeService(day, service).end <= until) return service;
  }
  return null;
}
