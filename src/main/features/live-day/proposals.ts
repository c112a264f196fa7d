import type { Cents } from '../../../shared/basics/units';
import type { Message } from '../../../shared/messages';
import { type Day, labelOf, requestOf } from '../../../shared/model/day';
import type { VehicleId } from '../../../shared/model/provider';
import type { RequestId } from '../../../shared/model/request';
import { unmetRidingRules } from '../../../shared/model/riding-rules';
import { latenessOf } from '../../../shared/text/violation-message';
import { type Change, changesBetween } from '../../planning/repair/compare';
import type { WorkingPlan } from '../../planning/scheduling/working-plan';
import type { Step } from '../../platform/store/plan-steps';
import type { OpenPlan, PlanService } from '../plans/plan-service';
import { patientsOf } from '../plans/view-plan';
import { repairedPlans } from './repaired-plans';
import { tripQuestions } from './trip-questions';

/** One way to change a plan, as a before and after. */
export interface Option {
  /** For accepting it. */
  id: string;
  changes: Change[];
  costChange: Cents;
  unmetRidingRules: number;
  /** The requisitions that it leaves with no transport, whether or not they had any. */
  uncovered: string[];
  /** Those of them that were not uncovered already. */
  newlyUncovered: string[];
  /** The limits that it runs over. */
  faults: Message[];
  /** Not where it is only as late as it must be. */
  needsReason: boolean;
}

export interface Proposal {
  /** The best first. */
  options: Option[];
  /** Where a single request is to be placed, its requisition. */
  placed: string | null;
  /** Requisitions that have changed, but whose service is under way and goes on as it was. */
  heldBack: string[];
  names: [requisition: string, name: string][];
  vehicleNames: [VehicleId, string][];
}

export async function propose(
  planService: PlanService,
  open: OpenPlan,
  step: Step = 'proposal',
): Promise<Proposal> {
  const { candidates, placed, setup } = await repairedPlans(planService, open);
  const { log } = open.stored;
  const options = candidates.map((working) =>
    optionFor(
      open,
      working,
      planService.offer(open, step, () => ({ setup, day: working.day, plan: working.plan, log })),
    ),
  );
  const heldBack = tripQuestions(open, open.stored, { services: open.working.all })
    .filter(({ kind }) => kind === 'changed' || kind === 'cancelled')
    .map(({ requisition }) => requisition);
  return { options, placed, heldBack: [...new Set(heldBack)], ...namesIn(open, candidates[0].day) };
}

export function optionFor(open: OpenPlan, working: WorkingPlan, id: string): Option {
  const changes = changesBetween(open.working.all, working.all, ({ start, cost }) => [start, cost]);
  const late = changes.flatMap(({ number }) => {
    const entry = working.find(number);
    return entry?.overridden?.reason === '' && !entry.isUnderWay ? [entry] : [];
  });
  const patients = late.length > 0 ? patientsOf(open.date, working.day, open.records) : {};
  const [{ uncovered }, before] = [working, new Set(open.working.uncovered)];
  const requisitionOf = (request: RequestId): string => requestOf(working.day, request).requisition;
  return {
    id,
    changes,
    costChange: working.cost - open.working.cost,
    unmetRidingRules: unmetRidingRules(working.day, working.all).length,
    uncovered: uncovered.map(requisitionOf),
    newlyUncovered: uncovered.filter((request) => !before.has(request)).map(requisitionOf),
    faults: late.flatMap((entry) => latenessOf({ day: working.day, patients }, entry)),
    needsReason: false,
  };
}

export function namesIn({ records, stored }: OpenPlan, day: Day): Pick<Proposal, 'names' | 'vehicleNames'> {
  return {
    names: records.map(({ requisition, name }) => [requisition, name]),
    vehicleNames: [stored.day, day].flatMap((each) =>
      each.vehicles.flatMap((vehicle): Proposal['vehicleNames'] => {
        const label = labelOf(each, vehicle);
        return label ? [[vehicle.id, label]] : [];
      }),
    ),
  };
}
