// What a carrier says to its order, and what it then fails to do. Each is one step to undo.
import { Refusal } from '../../../shared/messages/refusal';
import { type DayLog, type Failure, logInForce } from '../../../shared/model/day-log';
import { acceptanceOf, type Answer, isRefused, withRefusals } from '../../../shared/model/orders';
import { carrierOf, type Plan } from '../../../shared/model/plan';
import { journeyOf, type LegId } from '../../../shared/model/request';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import type { Ride } from '../../../shared/rules/rides';
import { openRides } from '../../../shared/views/planned-rides';
import { readIssued } from '../../platform/store/issued';
import type { Step } from '../../platform/store/plan-steps';
import { carrierOrders } from '../follow-up/carrier-orders';
import { givenUp } from '../live-day/other-rides';
import { withBound } from '../plans/bound';
import { type OpenPlan, type PlanService, requirePublished } from '../plans/plan-service';
import { viewPlan } from '../plans/view-plan';

/** Accepting a service again changes only its plate, its driver and who agreed. */
export function acceptServices(planService: PlanService, open: OpenPlan, answers: readonly Answer[]): void {
  const { date, stored, records } = requirePublished(open);
  const { store, now } = planService.workspace.context;
  const [plan, log] = [viewPlan(date, stored, records), logInForce(stored.day, stored.log, records)];
  const orders = carrierOrders({ ...open, plan, log }, readIssued(store, date));
  const accepted = { ...stored.log.accepted };
  for (const { service: number, plate, driver, agreedBy } of answers) {
    const { service, carrier } = carriersService(open, number);
    const order = orders.find((each) => each.carrier.id === carrier);
    const own = order?.services.find((each) => each.number === number);
    if (!own) throw new Refusal('edit.stale');
    if (isRefused(stored.day, log, service)) throw new Refusal('order.isRefused', { number });
    // A later change is set against what was sent, so a carrier that agreed to anything else would never hear of it.
    if (own.state === 'proposed') throw new Refusal('order.sendFirst', { number });
    if (own.isShortNotice && !agreedBy)
      throw new Refusal('order.needsAgreement', { number, hours: open.setup.requisitions.noticeHours });
    const earlier = acceptanceOf(stored.day, log, service);
    accepted[number] = {
      carrier,
      content: own.content,
      heldVersion: order?.held?.version ?? 0,
      at: earlier && own.isAccepted ? earlier.at : now,
      ...(plate && { plate }),
      ...(driver && { driver }),
      ...(agreedBy && { agreedBy }),
    };
  }
  const bound = withBound(open);
  planService.save(open, 'accept', {
    day: bound.day,
    plan: withLocks(
      bound.plan,
      answers.map(({ service }) => service),
      true,
    ),
    log: { ...stored.log, accepted },
  });
}

/** The services stay where they are, faulted by the judge, until a proposal or an edit moves their patients. */
export function refuseServices(planService: PlanService, open: OpenPlan, numbers: readonly number[]): void {
  const { stored, working } = requirePublished(open);
  const failures = [...new Set(numbers)].map((number) => {
    const { service } = carriersService(open, number);
    if (service.isUnderWay) throw new Refusal('order.underWay', { number });
    if (isRefused(stored.day, stored.log, service)) throw new Refusal('order.isRefused', { number });
    return failureOf(planService, open, 'refused', service, service.rides);
  });
  const accepted = Object.entries(stored.log.accepted ?? {}).filter(
    ([number]) => !numbers.includes(Number(number)),
  );
  saveFailures(planService, open, 'refuse', {
    day: working.day,
    plan: withLocks(working.plan, numbers, false),
    log: { ...withFailures(stored.log, failures), accepted: Object.fromEntries(accepted) },
  });
}

/** The carrier may be offered those patients again. Whoever has been moved since stays where they are. */
export function takeBackRefusals(planService: PlanService, open: OpenPlan, indices: readonly number[]): void {
  const { stored, working } = requirePublished(open);
  const { failures = [] } = stored.log;
  if (indices.some((index) => failures[index]?.kind !== 'refused')) throw new Refusal('edit.stale');
  saveFailures(planService, open, 'takeBack', {
    day: working.day,
    plan: working.plan,
    log: { ...stored.log, failures: failures.filter((_, index) => !indices.includes(index)) },
  });
}

/** The rides are given up, and so cost nothing. Their patients then wait for a place, as late ones do. */
export function recordMiss(
  planService: PlanService,
  open: OpenPlan,
  number: number,
  legs: readonly LegId[],
): void {
  const { stored, working, records } = requirePublished(open);
  const { service } = carriersService(open, number);
  if (!service.isUnderWay) throw new Refusal('order.notYetOut', { number });
  const missed = openRides(logInForce(stored.day, stored.log, records), service).filter(({ leg }) =>
    legs.includes(leg),
  );
  if (missed.length !== new Set(legs).size) throw new Refusal('edit.stale');
  const log = withFailures(stored.log, [failureOf(planService, open, 'missed', service, missed)]);
  saveFailures(planService, open, 'miss', givenUp({ day: working.day, plan: working.plan, log }, legs));
}

function carriersService(
  { working }: OpenPlan,
  number: number,
): { service: NumberedService; carrier: string } {
  const service = working.get(number);
  const carrier = carrierOf(working.day, service);
  if (!carrier) throw new Refusal('order.notCarriers', { number });
  return { service, carrier: carrier.key };
}

function failureOf(
  { workspace }: PlanService,
  open: OpenPlan,
  kind: Failure['kind'],
  { number }: NumberedService,
  rides: readonly Ride[],
): Failure {
  const ways = [...Map.groupBy(rides, ({ requisition }) => requisition)].map(([requisition, own]) => ({
    requisition,
    journey: journeyOf(own),
  }));
  return {
    kind,
    carrier: carriersService(open, number).carrier,
    service: number,
    ways,
    at: workspace.context.now,
  };
}

function withFailures(log: DayLog, failures: readonly Failure[]): DayLog {
  return { ...log, failures: [...(log.failures ?? []), ...failures] };
}

/** A working plan has no bound, which is right here: it was proven for other offers. */
function saveFailures(
  planService: PlanService,
  open: OpenPlan,
  step: Step,
  { day, plan, log }: Pick<OpenPlan['stored'], 'day' | 'plan' | 'log'>,
): void {
  planService.save(open, step, { day: { ...day, requests: withRefusals(day.requests, log) }, plan, log });
}

function withLocks(plan: Plan, numbers: readonly (number | undefined)[], isLocked: boolean): Plan {
  const services = plan.services.map((service) =>
    numbers.includes(service.number) ? { ...service, isLocked } : service,
  );
  return { ...plan, services };
}
