// Answers to the day's questions that leave its services as they are.
import { hasId } from '../../../shared/basics/ids';
import { Refusal } from '../../../shared/messages/refusal';
import { type Day, groupOf, requestOf } from '../../../shared/model/day';
import { type Decision, decisionOn, type Ways, withDecisions } from '../../../shared/model/day-log';
import { type Direction, onlyLegs, type RequestId, wayKey } from '../../../shared/model/request';
import { type DayRidingRule, withRidingRules } from '../../../shared/model/riding-rules';
import type { JudgedPlan } from '../../../shared/rules/judge-plan';
import type { StoredPlan } from '../../platform/store/plans';
import { withBound } from '../plans/bound';
import { type Review, reviewPlan } from '../plans/outdating';
import { judgedOf, type OpenPlan, type PlanService } from '../plans/plan-service';
import { type KeepableKind, timeDecision, tripQuestions } from './trip-questions';

/** The trip's rides, or the one of that `direction`, stay as they are, for as long as its prescription does. */
export function keepAsItIs(
  planService: PlanService,
  open: OpenPlan,
  requisition: string,
  kind: KeepableKind,
  direction?: Direction,
): void {
  const decisions = tripQuestions(open, open.stored, judgedOf(open)).flatMap((question) =>
    question.requisition === requisition &&
    question.kind === kind &&
    (direction ?? question.direction) === question.direction
      ? (question.decision ?? [])
      : [],
  );
  decide(planService, open, decisions);
}

/** These ways, which are uncovered or can no longer be on time, need no ride from this plan. */
export function leaveOut(planService: PlanService, open: OpenPlan, ways: Review['tooLate']): void {
  const { tooLate } = reviewPlan(open, open.stored, judgedOf(open), planService.workspace.distances);
  const { day, uncovered } = open.working;
  const asked = new Set(ways.map((way) => wayKey(way, way.direction)));
  const withoutRide = new Set([
    ...tooLate.map((way) => wayKey(way, way.direction)),
    ...groupOf(day, { requests: uncovered }).flatMap((request) =>
      request.legs.map(({ direction }) => wayKey(request, direction)),
    ),
  ]);
  if (!asked.isSubsetOf(withoutRide)) throw new Refusal('edit.stale');
  const requests = day.requests.flatMap((request) =>
    uncovered.includes(request.id)
      ? onlyLegs(request, ({ direction }) => !asked.has(wayKey(request, direction)))
      : request,
  );
  const decisions = ways.flatMap(({ requisition, direction }) =>
    open.records.flatMap((record) =>
      record.requisition === requisition ? timeDecision(record, direction) : [],
    ),
  );
  decide(
    planService,
    open,
    decisions,
    ways.map(({ requisition, direction }) => ({ requisition, journey: direction })),
    withRidingRules({ ...day, requests }, open.records, open.ridingRules),
  );
}

export function acceptUnmet(planService: PlanService, open: OpenPlan): void {
  decide(
    planService,
    open,
    unacceptedRidingRules(open.stored, judgedOf(open)).map((ridingRule) =>
      ridingRuleDecision(open.stored.day, ridingRule),
    ),
  );
}

/** Keeping two apart is a rule of the judge, and is listed here only for a service that is under way. */
export function unacceptedRidingRules(
  { day, log }: StoredPlan,
  { unmet, services }: JudgedPlan,
): DayRidingRule[] {
  const isUnderWay = (request: RequestId): boolean =>
    services.some((service) => service.isUnderWay && service.requests.includes(request));
  return unmet.filter((ridingRule) => {
    const { requisition, subject } = ridingRuleDecision(day, ridingRule);
    return (
      (ridingRule.kind !== 'apart' || isUnderWay(ridingRule.requests[0])) &&
      !decisionOn(log, requisition, subject)
    );
  });
}

function ridingRuleDecision(day: Day, ridingRule: DayRidingRule): Decision {
  const [requisition, other = ''] = ridingRule.requests.map((id) => requestOf(day, id).requisition);
  return { requisition, subject: `ridingRule ${ridingRule.kind} ${other}`, value: 'accepted' };
}

function decide(
  planService: PlanService,
  open: OpenPlan,
  decisions: Decision[],
  withdrawn: Ways[] = [],
  day = open.working.day,
): void {
  if (decisions.length === 0) throw new Refusal('edit.stale');
  const log = withDecisions(open.stored.log, decisions);
  // Half a round trip is a new request, which the bound knew nothing of.
  const hasNewRequest = day.requests.some(({ id }) => !hasId(open.working.day.requests, id));
  planService.save(open, 'decision', {
    day,
    plan: hasNewRequest ? open.working.plan : withBound(open).plan,
    log: { ...log, withdrawn: [...log.withdrawn, ...withdrawn] },
  });
}
