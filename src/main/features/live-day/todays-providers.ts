import { isDeepStrictEqual } from 'node:util';
import { hasId, withId } from '../../../shared/basics/ids';
import { areaFields, type Day, providerOf } from '../../../shared/model/day';
import { HIRED, providersOn, type VehicleId } from '../../../shared/model/provider';
import { isUnusable } from '../../../shared/views/plan-view';
import { GroupScheduler } from '../../planning/scheduling/group-scheduler';
import { WorkingPlan } from '../../planning/scheduling/working-plan';
import { reviewPlan } from '../plans/outdating';
import { judgedOf, type OpenPlan, type PlanService } from '../plans/plan-service';
import { refreshInputs } from './refresh-inputs';

/**
 * The same requests and services, among the vehicles and carriers that the settings now have. An outdated plan may not fit
 * those, so it keeps its own, and any that have changed take nothing new.
 */
export async function withTodaysProviders(planService: PlanService, open: OpenPlan): Promise<OpenPlan> {
  const { stored, working, records } = open;
  const { outdatedBy } = reviewPlan(open, stored, judgedOf(open), planService.workspace.distances);
  if (isUnusable(outdatedBy)) return { ...open, working: withoutChangedVehicles(open) };
  const { working: fresh, setup } = await refreshInputs(planService, open);
  const byRequisition = new Map(records.map((record) => [record.requisition, record]));
  const requests = working.day.requests.map((request) => {
    const record = byRequisition.get(request.requisition);
    return record && !request.municipality ? { ...request, ...areaFields(setup, record) } : request;
  });
  const scheduler = new GroupScheduler(
    { ...fresh.day, requests, ridingRules: working.day.ridingRules },
    fresh.scheduler.matrix,
  );
  return {
    ...open,
    stored: { ...stored, setup },
    working: WorkingPlan.of(scheduler, working.plan, working.availability),
  };
}

function withoutChangedVehicles({ working, setup, date }: OpenPlan): WorkingPlan {
  const { day, availability } = working;
  const today = { ...day, ...providersOn(setup, date) };
  const termsOf = (each: Day, id: VehicleId): unknown => {
    const vehicle = hasId(each.vehicles, id) && withId(each.vehicles, id);
    return vehicle && [vehicle, providerOf(each, vehicle).area];
  };
  const changed = new Set(
    day.vehicles.flatMap(({ id }) =>
      id === HIRED || isDeepStrictEqual(termsOf(day, id), termsOf(today, id)) ? [] : id,
    ),
  );
  return WorkingPlan.of(working.scheduler, working.plan, {
    ...availability,
    freeSpanOf: (id) => (changed.has(id) ? null : availability.freeSpanOf(id)),
  });
}
