import { isDeepStrictEqual } from 'node:util';
import { groupOf, requestOf } from '../../../shared/model/day';
import { plainService, vehicleOf } from '../../../shared/model/plan';
import type { RequestId } from '../../../shared/model/request';
import { unmetRidingRules } from '../../../shared/model/riding-rules';
import { type JudgedService, withRecord } from '../../../shared/rules/judge';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import type { Setup } from '../../../shared/setup/setup';
import {
  coverWhereFree,
  placeAll,
  rankedPlacements,
  type Repair,
  repairPlan,
} from '../../planning/repair/repair-plan';
import { bestFew, placementsOnAny } from '../../planning/scheduling/placements';
import type { WorkingPlan } from '../../planning/scheduling/working-plan';
import type { OpenPlan, PlanService } from '../plans/plan-service';
import { refreshInputs } from './refresh-inputs';

export interface RepairedPlans {
  setup: Setup;
  /** The best first. There are several where a single request is to be placed, or a carrier has refused. */
  candidates: WorkingPlan[];
  /** That single request's requisition. */
  placed: string | null;
}

export const MOST_OPTIONS = 5;

/** The fewest changes that make a plan answer today's prescriptions, fleet and carriers. */
export async function repairedPlans(planService: PlanService, open: OpenPlan): Promise<RepairedPlans> {
  const { working: started, setup } = await refreshInputs(planService, open);
  const refused = open.working.all.filter(({ violations }) =>
    violations.some(({ rule }) => rule === 'refused'),
  );
  const { working, repair, standing } = repairedFrom(started, open);
  const isSingle = repair.waiting.length === 1 && refused.length === 0;
  const candidates = isSingle ? withEachPlace(working, repair) : [working];
  for (const each of candidates) placeAll(each, isSingle ? { ...repair, waiting: [] } : repair);
  if (refused.length > 0) {
    const regrouped = repairedFrom(started, open, { regroups: true });
    placeAll(regrouped.working, regrouped.repair);
    candidates.push(regrouped.working, ...withOtherCarriers(working, refused));
  }
  for (const each of candidates) coverWhereFree(each, standing);
  return {
    setup,
    candidates: refused.length > 0 ? bestDistinct(candidates) : candidates,
    placed: isSingle ? requestOf(working.day, repair.waiting[0]).requisition : null,
  };
}

/** Those who were uncovered already are `standing`, and not among those waiting. */
export function repairedFrom(
  started: WorkingPlan,
  open: OpenPlan,
  how?: Parameters<typeof repairPlan>[2],
): { working: WorkingPlan; repair: Repair; standing: RequestId[] } {
  const working = started.copy();
  const { waiting, touched } = repairPlan(working, open.working.all, how);
  keepRecords(open.working, working);
  const uncovered = new Set(open.working.uncovered);
  return {
    working,
    repair: { waiting: waiting.filter((id) => !uncovered.has(id)), touched },
    standing: waiting.filter((id) => uncovered.has(id)),
  };
}

/** With no place at all, the one choice leaves the request uncovered. */
function withEachPlace(working: WorkingPlan, { waiting: [request], touched }: Repair): WorkingPlan[] {
  const placements = bestFew(working.day, rankedPlacements(working, request, touched), MOST_OPTIONS);
  return placements.length > 0 ? placements.map(({ service }) => working.with(service)) : [working];
}

/** Where one service was refused: the same plan, with that group on each other vehicle that can take it. */
function withOtherCarriers(working: WorkingPlan, refused: readonly NumberedService[]): WorkingPlan[] {
  const service = refused.length === 1 && working.find(refused[0].number);
  if (!service) return [];
  return placementsOnAny(working, service.requests, plainService(service))
    .slice(0, MOST_OPTIONS)
    .map((placement) => working.with(placement.service));
}

function bestDistinct(candidates: readonly WorkingPlan[]): WorkingPlan[] {
  const unmetIn = ({ day, all }: WorkingPlan): number => unmetRidingRules(day, all).length;
  const ranked = candidates.toSorted(
    (a, b) => a.uncovered.length - b.uncovered.length || unmetIn(a) - unmetIn(b) || a.cost - b.cost,
  );
  // A group that is broken up and then comes together again has a new number, and is still the same offer.
  const offersIn = ({ day, all }: WorkingPlan): string =>
    JSON.stringify(
      all.map((each) => [vehicleOf(day, each).provider, ...each.requests.toSorted()].join()).sort(),
    );
  return [...Map.groupBy(ranked, offersIn).values()]
    .map(([best]) => best)
    .filter(({ uncovered }) => uncovered.length === ranked[0].uncovered.length)
    .slice(0, MOST_OPTIONS);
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
