// Requests that nobody takes: why, and what the coordinator can do about it.
import type { Cents, IsoDate } from '../../../shared/basics/units';
import type { Message } from '../../../shared/messages';
import { Refusal } from '../../../shared/messages/refusal';
import { requestOf } from '../../../shared/model/day';
import { carrierOf, type Service } from '../../../shared/model/plan';
import { carrierVehicleId, isOff, providersOn, type VehicleId } from '../../../shared/model/provider';
import type { RequestId } from '../../../shared/model/request';
import { judgeService } from '../../../shared/rules/judge';
import type { Setup } from '../../../shared/setup/setup';
import { violationMessage } from '../../../shared/text/violation-message';
import { causeMessage, remedyMessage } from '../../planning/advice/uncovered-text';
import { remediesFor, whyUncovered } from '../../planning/advice/why-uncovered';
import { overruled } from '../../planning/editing/apply-edit';
import { placeAll } from '../../planning/repair/repair-plan';
import { latePlacements } from '../../planning/scheduling/late-placements';
import { bestFew, placementsOf } from '../../planning/scheduling/placements';
import type { WorkingPlan } from '../../planning/scheduling/working-plan';
import type { StoreContext } from '../../platform/store/context';
import { changeSetup, requireSetup } from '../../platform/store/setup';
import type { OpenPlan, PlanService } from '../plans/plan-service';
import { patientsOf } from '../plans/view-plan';
import { namesIn, type Option, optionFor, type Proposal } from './proposals';
import { refreshInputs } from './refresh-inputs';
import { MOST_OPTIONS, repairedFrom } from './repaired-plans';

export interface UncoveredAdvice {
  request: RequestId;
  cause: Message;
  remedy: {
    text: Message;
    cost: Cents;
    /** The carrier's, to ring. */
    phone: string;
    /** The vehicles of which the carrier would have to send one more. */
    oneMore: VehicleId | null;
  } | null;
  /** There is some ride to offer as things stand, if only late or by overruling a limit. */
  hasOptions: boolean;
}

const MOST_LATE = 2;

/** By today's settings, which may already hold the remedy. */
export async function adviseOnUncovered(
  planService: PlanService,
  open: OpenPlan,
): Promise<UncoveredAdvice[]> {
  if (open.isOver && open.stored.publishedAt) return [];
  const { working, setup, standing } = await upToDate(planService, open);
  const patients = patientsOf(open.date, working.day, open.records);
  return standing.map((request) => {
    const why = whyUncovered(working, request);
    const { remedy } = why;
    const key = remedy && carrierOf(working.day, remedy.service)?.key;
    return {
      request,
      cause: causeMessage(why, patients[request]),
      remedy: remedy && {
        text: remedyMessage(working.day, remedy),
        cost: remedy.cost,
        phone: setup.carriers.find(({ id }) => id === key)?.phone ?? '',
        oneMore: remedy.favours.includes('oneMore') ? remedy.service.vehicle : null,
      },
      hasOptions: servicesFor(working, request).length > 0,
    };
  });
}

export async function ridesForUncovered(
  planService: PlanService,
  open: OpenPlan,
  request: RequestId,
): Promise<Proposal> {
  const { working, setup, standing } = await upToDate(planService, open);
  if (!standing.includes(request)) throw new Refusal('edit.stale');
  const { day } = working;
  const patients = patientsOf(open.date, day, open.records);
  const options = servicesFor(working, request).map((service): Option => {
    const after = working.copy();
    // Planning again would drop a service that runs over a limit, and with it what was agreed by phone.
    const { violations, overridden } = judgeService(day, service);
    const placed = after.put({ ...service, isLocked: violations.length > 0 || !!overridden || undefined });
    // A late way in takes its way home with it.
    placeAll(after, { waiting: [], touched: new Set() });
    const id = planService.offer(open, 'proposal', (reason) => {
      if (violations.length === 0) return { setup, day, plan: after.plan };
      if (!reason) throw new Refusal('edit.reasonMissing');
      return { setup, day, plan: after.with(overruled(day, placed, violations, reason)).plan };
    });
    const option = optionFor(open, after, id);
    if (violations.length === 0) return option;
    return {
      ...option,
      faults: violations.map((each) => violationMessage({ day, patients }, each)),
      needsReason: true,
    };
  });
  if (options.length === 0) throw new Refusal('uncovered.noRide');
  return { options, placed: requestOf(day, request).requisition, heldBack: [], ...namesIn(open, day) };
}

/** For that date only. A carrier that was off then works with just this vehicle. */
export function addCarrierVehicle(context: StoreContext, date: IsoDate, vehicle: VehicleId): void {
  const setup = requireSetup(context.store);
  const { vehicles } = providersOn(setup, date);
  const carrier = setup.carriers.find((each) =>
    each.vehicles.some(({ id }) => carrierVehicleId(each.id, id) === vehicle),
  );
  if (!carrier) throw new Refusal('record.gone');
  const wasOff = isOff(carrier, date);
  carrier.datesOff = carrier.datesOff.filter((other) => other !== date);
  for (const entry of carrier.vehicles) {
    const supply = vehicles.find(({ id }) => id === carrierVehicleId(carrier.id, entry.id));
    const working = supply?.shifts?.length ? supply.atOnce : 0;
    const isAsked = supply?.id === vehicle;
    if (working === undefined || !(isAsked || wasOff)) continue;
    const others = entry.atOnceOn.filter((change) => change.date !== date);
    entry.atOnceOn = [...others, { date, atOnce: working + Number(isAsked) }];
  }
  changeSetup(context, setup);
}

/** The legal places, or else those that overrule an area or a shift, and then those that are late. */
function servicesFor(working: WorkingPlan, request: RequestId): Service[] {
  const legal = bestFew(working.day, placementsOf(working, request), MOST_OPTIONS);
  if (legal.length > 0) return legal.map(({ service }) => service);
  const overruling = remediesFor(working, request).filter(({ favours }) => !favours.includes('oneMore'));
  const late = latePlacements(working, request, { inAnyArea: true }).flatMap(({ service }) => {
    const rules = service.override?.excuses.map(({ rule }) => rule) ?? [];
    if (rules.every((rule) => rule === 'area')) return [];
    // Lateness alone needs no reason, and leaving an area does.
    return rules.includes('area') ? { ...service, override: undefined } : service;
  });
  return [
    ...overruling.slice(0, MOST_OPTIONS - MOST_LATE).map(({ service }) => service),
    ...late.slice(0, MOST_LATE),
  ];
}

async function upToDate(
  planService: PlanService,
  open: OpenPlan,
): Promise<{ working: WorkingPlan; setup: Setup; standing: RequestId[] }> {
  const { working: started, setup } = await refreshInputs(planService, open);
  const { working, repair, standing } = repairedFrom(started, open);
  placeAll(working, repair);
  return { working, setup, standing };
}
