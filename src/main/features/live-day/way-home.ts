import type { Minutes } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import { requestOf } from '../../../shared/model/day';
import type { DayLog } from '../../../shared/model/day-log';
import {
  directionsOf,
  legFor,
  legId,
  onlyLegs,
  type Request,
  type RequestId,
} from '../../../shared/model/request';
import { withRidingRules } from '../../../shared/model/riding-rules';
import { visitsOf } from '../../../shared/model/stops';
import type { Violation } from '../../../shared/model/violation';
import { violationsOf } from '../../../shared/rules/judge';
import { arrivalsAtSite, type NumberedService } from '../../../shared/rules/judge-plan';
import { isOverridable } from '../../../shared/rules/overrides';
import { type Ride, ridesOf } from '../../../shared/rules/rides';
import { violationMessage } from '../../../shared/text/violation-message';
import { overruled } from '../../planning/editing/apply-edit';
import { rankedPlacements } from '../../planning/repair/repair-plan';
import { NOTICE_MINUTES } from '../../planning/scheduling/availability';
import { GroupScheduler } from '../../planning/scheduling/group-scheduler';
import { latePlacements } from '../../planning/scheduling/late-placements';
import { bestFew, takeOff } from '../../planning/scheduling/placements';
import { orderOf, shifted, timedRun, withRun } from '../../planning/scheduling/runs';
import { mostSevereFirst } from '../../planning/scheduling/severity';
import { WorkingPlan } from '../../planning/scheduling/working-plan';
import { asAttempt, prescribedTimes } from '../plans/asked-requests';
import { liveOf } from '../plans/day-state';
import { type OpenPlan, type PlanService, requirePublished } from '../plans/plan-service';
import { patientsOf } from '../plans/view-plan';
import { givenUp } from './other-rides';
import { namesIn, type Option, optionFor, type Proposal } from './proposals';
import { MOST_OPTIONS } from './repaired-plans';
import { withTodaysProviders } from './todays-providers';

interface WayHome {
  working: WorkingPlan;
  log: DayLog;
  /** The patient's request in that working plan. */
  request: RequestId;
  /** The limits that keeping their own group waiting would run over. */
  violations: Violation[];
}

/** The ways home for a patient who is ready at another time than planned: legal ones first, the cheapest and then the soonest. */
export async function waysHome(
  planService: PlanService,
  seen: OpenPlan,
  request: RequestId,
  at: Minutes,
): Promise<Proposal> {
  const open = await withTodaysProviders(planService, requirePublished(seen));
  const { working, stored, records } = open;
  const entry = working.carrying(request);
  const own = requestOf(working.day, request);
  const { requisition } = own;
  const record = liveOf(records).find((each) => each.requisition === requisition);
  const leg = legFor(own, 'return');
  const isOpen = leg && !leg.isGivenUp && !stored.log.rides[leg.id];
  if (!record || !directionsOf(record).includes('return') || !isOpen) throw new Refusal('edit.stale');
  if (open.isOver) throw new Refusal('ready.dayOver');
  if (at < (arrivalsAtSite(working.day, working.all).get(requisition) ?? at))
    throw new Refusal('ready.beforeArrival');
  if (entry.journey === 'round' && !entry.isUnderWay) throw new Refusal('ready.notSetOut');
  const others = stored.log.ready.filter((each) => each.requisition !== requisition);
  const log = { ...stored.log, ready: [...others, { requisition, at, prescribed: prescribedTimes(record) }] };
  const ready = { ...own, legs: own.legs.map((each) => (each === leg ? { ...leg, time: at } : each)) };
  const ways = [
    ...(entry.journey === 'round' ? withOwnGroup(open, ready, log) : []),
    ...apart(open, ready, log),
  ];
  const serviceOf = (way: WayHome): NumberedService | undefined => way.working.findCarrying(way.request);
  const pickupOf = (way: WayHome): Minutes =>
    ridesOf(serviceOf(way) ?? { rides: [] as Ride[] }, 'return').find((ride) => ride.request === way.request)
      ?.pickup ?? 0;
  const isLegal = (way: WayHome): number => Number(way.violations.length === 0);
  const isLate = (way: WayHome): number => (serviceOf(way)?.overridden?.reason === '' ? pickupOf(way) : 0);
  const options = ways
    .sort(
      (a, b) =>
        Number(!serviceOf(a)) - Number(!serviceOf(b)) ||
        isLegal(b) - isLegal(a) ||
        isLate(a) - isLate(b) ||
        a.working.cost - b.working.cost ||
        pickupOf(a) - pickupOf(b),
    )
    .map((way) => offered(planService, open, way));
  return { options, placed: requisition, heldBack: [], ...namesIn(open, working.day) };
}

/** The same vehicle takes the whole group home once its last patient is ready. The way out is history. */
function withOwnGroup(open: OpenPlan, ready: Request, log: DayLog): WayHome[] {
  const { now } = open;
  const service = open.working.carrying(ready.id);
  const [planned, rides] = [visitsOf(service, 'return'), ridesOf(service, 'return')];
  const hasLeft =
    planned[planned.length - 1].arrival < now || rides.some(({ leg }) => log.rides[leg] === 'done');
  if (service.record?.isHomeHidden || hasLeft) return [];

  const working = workingPlanFor(open, withRequest(open, ready));
  const run = timedRun(working.day, orderOf(working.day, planned));
  const soonest = Math.min(now + NOTICE_MINUTES, planned[0].arrival < now ? Infinity : planned[0].arrival);
  const waiting = withRun(working.day, service, shifted(run, Math.max(0, soonest - run[0].arrival)));
  const marked = rides.flatMap(({ leg, request }) => (log.rides[leg] ? request : []));
  const violations = violationsOf(working.day, waiting).filter(
    ({ rule, request }) => rule !== 'neverTogether' && !(request && marked.includes(request)),
  );
  const isPossible = violations.every(isOverridable) && working.hasRoomFor(working.put(waiting));
  return isPossible ? [{ working, log, request: ready.id, violations }] : [];
}

/** As a return-only request: with another group, on a free vehicle, or hired. Failing those it is late, or left uncovered. */
function apart(open: OpenPlan, ready: Request, logged: DayLog): WayHome[] {
  const { working, request, log } = offOwnService(open, ready, logged);
  const ranked = rankedPlacements(working, request, new Set());
  const placements = bestFew(
    working.day,
    ranked.length > 0 ? ranked : latePlacements(working, request),
    MOST_OPTIONS - 1,
  );
  const plans = [
    ...placements.map(({ service }) => working.with(service)),
    ...(ranked.length > 0 ? [] : [working]),
  ];
  return plans.map((each) => ({ working: each, log, request, violations: [] }));
}

/** A service under way keeps the ride as a record, and the patient gets a further request. */
function offOwnService(open: OpenPlan, ready: Request, log: DayLog): Omit<WayHome, 'violations'> {
  if (open.working.carrying(ready.id).isUnderWay) {
    const left = givenUp({ day: open.working.day, log }, [legId(ready.id, 'return')]);
    const further = asAttempt(
      onlyLegs(ready, ({ direction }) => direction === 'return')[0],
      left.day.requests,
    );
    return {
      working: workingPlanFor(open, [...left.day.requests, further]),
      request: further.id,
      log: left.log,
    };
  }
  const working = workingPlanFor(open, withRequest(open, ready));
  takeOff(working, ready.id);
  return { working, request: ready.id, log };
}

function withRequest({ working }: OpenPlan, changed: Request): Request[] {
  return working.day.requests.map((request) => (request.id === changed.id ? changed : request));
}

/** The same services, for a day with these requests. */
function workingPlanFor({ working, records, ridingRules }: OpenPlan, requests: Request[]): WorkingPlan {
  const day = withRidingRules({ ...working.day, requests }, records, ridingRules);
  return WorkingPlan.of(
    new GroupScheduler(day, working.scheduler.matrix),
    working.plan,
    working.availability,
  );
}

function offered(
  planService: PlanService,
  open: OpenPlan,
  { working, log, request, violations }: WayHome,
): Option {
  const { setup } = open.stored;
  const id = planService.offer(open, 'ready', (reason) => {
    if (violations.length === 0) return { setup, day: working.day, plan: working.plan, log };
    if (!reason) throw new Refusal('edit.reasonMissing');
    const service = overruled(working.day, working.carrying(request), violations, reason);
    return { setup, day: working.day, plan: working.with(service).plan, log };
  });
  const option = optionFor(open, working, id);
  if (violations.length === 0) return option;
  const patients = patientsOf(open.date, working.day, open.records);
  const faults = mostSevereFirst(violations).map((each) =>
    violationMessage({ day: working.day, patients }, each),
  );
  return { ...option, faults, needsReason: true };
}
