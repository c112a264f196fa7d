import type { Cents } from '../../../shared/basics/units';
import type { Message } from '../../../shared/messages';
import { unmetRidingRules } from '../../../shared/model/riding-rules';
import type { Setup } from '../../../shared/setup/setup';
import { latenessOf } from '../../../shared/text/violation-message';
import { type Change, changesBetween } from '../../planning/repair/compare';
import { placeAll, rankedPlacements, repairPlan } from '../../planning/repair/repair-plan';
import { outlinesOn } from '../../planning/repair/service-outline';
import { bestFew } from '../../planning/scheduling/placements';
import type { WorkingPlan } from '../../planning/scheduling/working-plan';
import type { Step } from '../../platform/store/plan-steps';
import { judgedOf, type OpenPlan, type PlanService } from '../plans/plan-service';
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
      setup,
      planService.offer(open, step, () => ({ setup, day: working.day, plan: working.plan, log })),
    ),
  );
  const heldBack = tripQuestions(open, open.stored, judgedOf(open))
    .filter(({ kind }) => kind === 'changed' || kind === 'cancelled')
    .map(({ requisition }) => requisition);
  return { options, placed, heldBack: [...new Set(heldBack)], names: namesIn(open) };
}

export async function repairedPlans(
  planService: PlanService,
  open: OpenPlan,
): Promise<{ setup: Setup; candidates: WorkingPlan[]; placed: string | null }> {
  const { working, setup } = await refreshInputs(planService, open);
  const repair = repairPlan(working, setup, outlinesOn(open.working, open.stored.setup));
  if (repair.waiting.length !== 1) {
    placeAll(working, repair);
    return { setup, candidates: [working], placed: null };
  }
  const [request] = repair.waiting;
  const candidates = bestFew(rankedPlacements(working, request, repair.touched), MOST_OPTIONS).map(
    ({ service }) => working.with(service),
  );
  for (const each of candidates) placeAll(each, { ...repair, waiting: [] });
  return { setup, candidates, placed: working.day.requests[request].requisition };
}

export function optionFor(open: OpenPlan, working: WorkingPlan, setup: Setup, id: string): Option {
  const changes = changesBetween(
    outlinesOn(open.working, open.stored.setup),
    outlinesOn(working, setup),
    ({ start, cost }) => [start, cost],
  );
  const late = changes.flatMap(({ number }) => {
    const entry = working.find(number);
    return entry?.overridden?.reason === '' && !entry.isUnderWay ? [entry] : [];
  });
  const patients = late.length > 0 ? patientsOf(open.date, setup, working.day, open.records) : [];
  return {
    id,
    changes,
    costChange: working.cost - open.working.cost,
    unmetRidingRules: unmetRidingRules(working.day, working.all).length,
    faults: late.flatMap((entry) => latenessOf({ day: working.day, patients }, entry)),
    needsReason: false,
  };
}

export function namesIn({ records }: OpenPlan): Proposal['names'] {
  return records.map(({ requisition, name }) => [requisition, name]);
}
