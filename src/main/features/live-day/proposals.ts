import { isDeepStrictEqual } from 'node:util';
import type { Cents } from '../../../shared/basics/units';
import type { Message } from '../../../shared/messages';
import { type Day, groupOf, requestOf } from '../../../shared/model/day';
import { vehicleOf } from '../../../shared/model/plan';
import type { VehicleId } from '../../../shared/model/provider';
import { unmetRidingRules } from '../../../shared/model/riding-rules';
import { type JudgedService, withRecord } from '../../../shared/rules/judge';
import type { Setup } from '../../../shared/setup/setup';
import { latenessOf } from '../../../shared/text/violation-message';
import { type Change, changesBetween } from '../../planning/repair/compare';
import { placeAll, rankedPlacements, repairPlan } from '../../planning/repair/repair-plan';
import { bestFew } from '../../planning/scheduling/placements';
import type { WorkingPlan } from '../../planning/scheduling/working-plan';
import type { Step } from '../../platform/store/plan-steps';
import type { OpenPlan, PlanService } from '../plans/plan-service';
import { patientsOf } from '../plans/view-plan';
import { refreshInputs } from './refresh-inputs';
import { tripQuestions } from './trip-questions';

/** One way to change a plan, as a before and after. */
export interface Option {
  /** For accepting it. */
  id: string;
  changes: Change[];
  costChange: Cents;
  unmetRidingRules: number;
  /** The limits that it runs over. */
  faults: Message[];
  /** Not where it is only as late as it must be. */
  needsReason: boolean;
}

export interface Proposal {
  /** The best first. There are several only where a single request is to be placed. */
  options: Option[];
  /** That request's requisition. */
  placed: string | null;
  /** Requisitions that have changed, but whose service is under way and goes on as it was. */
  heldBack: string[];
  names: [requisition: string, name: string][];
  vehicleNames: [VehicleId, string][];
}

export const MOST_OPTIONS = 5;

/** The fewest changes that make a plan answer today's prescriptions and fleet. */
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

export async function repairedPlans(
  planService: PlanService,
  open: OpenPlan,
): Promise<{ setup: Setup; candidates: WorkingPlan[]; placed: string | null }> {
  const { working, setup } = await refreshInputs(planService, open);
  const repair = repairPlan(working, open.working.all);
  keepRecords(open.working, working);
  if (repair.waiting.length !== 1) {
    placeAll(working, repair);
    return { setup, candidates: [working], placed: null };
  }
  const [request] = repair.waiting;
  const candidates = bestFew(rankedPlacements(working, request, repair.touched), MOST_OPTIONS).map(
    ({ service }) => working.with(service),
  );
  for (const each of candidates) placeAll(each, { ...repair, waiting: [] });
  return { setup, candidates, placed: requestOf(working.day, request).requisition };
}

export function optionFor(open: OpenPlan, working: WorkingPlan, id: string): Option {
  const changes = changesBetween(open.working.all, working.all, ({ start, cost }) => [start, cost]);
  const late = changes.flatMap(({ number }) => {
    const entry = working.find(number);
    return entry?.overridden?.reason === '' && !entry.isUnderWay ? [entry] : [];
  });
  const patients = late.length > 0 ? patientsOf(open.date, working.day, open.records) : {};
  return {
    id,
    changes,
    costChange: working.cost - open.working.cost,
    unmetRidingRules: unmetRidingRules(working.day, working.all).length,
    faults: late.flatMap((entry) => latenessOf({ day: working.day, patients }, entry)),
    needsReason: false,
  };
}

export function namesIn({ records, stored }: OpenPlan, day: Day): Pick<Proposal, 'names' | 'vehicleNames'> {
  return {
    names: records.map(({ requisition, name }) => [requisition, name]),
    vehicleNames: [...stored.day.vehicles, ...day.vehicles].flatMap(({ id, name }) =>
      name ? [[id, name]] : [],
    ),
  };
}

/** A service that is still the same in all that it was priced by keeps the price that was recorded. */
function keepRecords(before: WorkingPlan, after: WorkingPlan): void {
  const pricedBy = ({ day }: WorkingPlan, service: JudgedService): unknown => {
    const { class: vehicleClass, billedFrom } = vehicleOf(day, service);
    return [vehicleClass, billedFrom, day.bases, service.stops, groupOf(day, service)];
  };
  for (const service of after.all) {
    const earlier = before.find(service.number);
    if (
      earlier?.record &&
      !service.record &&
      isDeepStrictEqual(pricedBy(before, earlier), pricedBy(after, service))
    )
      after.putJudged(withRecord(after.day, service, earlier.record));
  }
}
