import type { Minutes } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import type { Request, RequestIndex } from '../../../shared/model/day';
import { type DayLog, directionsOf, rideKey, type RideStatus, waysOf } from '../../../shared/model/day-log';
import { withRidingRules } from '../../../shared/model/riding-rules';
import type { Violation } from '../../../shared/model/violation';
import { judgeAsPlanned } from '../../../shared/rules/judge';
import { arrivalsAtSite } from '../../../shared/rules/judge-plan';
import { isOverridable, overrideOf } from '../../../shared/rules/overrides';
import { violationMessage } from '../../../shared/text/violation-message';
import { rankedPlacements } from '../../planning/repair/repair-plan';
import { NOTICE_MINUTES } from '../../planning/scheduling/availability';
import { GroupScheduler } from '../../planning/scheduling/group-scheduler';
import { bestFew, takeOff } from '../../planning/scheduling/placements';
import { inSequence, orderOf, shifted, timedRun } from '../../planning/scheduling/runs';
import { mostSevereFirst } from '../../planning/scheduling/severity';
import { WorkingPlan } from '../../planning/scheduling/working-plan';
import { asAttempt, prescribedTimes } from '../plans/asked-requests';
import { liveOf } from '../plans/day-state';
import { type OpenPlan, type PlanService, requirePublished } from '../plans/plan-service';
import { patientsOf } from '../plans/view-plan';
import { givenUp } from './other-rides';
import { MOST_OPTIONS, namesIn, type Option, optionFor, type Proposal } from './proposals';

interface Way {
  working: WorkingPlan;
  log: DayLog;
  /** The patient's request in that working plan. */
  request: RequestIndex;
  /** The limits that keeping their own group waiting would run over. */
  violations: Violation[];
}

/** The ways home for a patient who is ready at another time than planned: legal ones first, the cheapest and then the soonest. */
export function waysHome(
  planService: PlanService,
  open: OpenPlan,
  request: RequestIndex,
  at: Minutes,
): Proposal {
  const { working, stored, records } = requirePublished(open);
  const entry = working.carrying(request);
  const own = working.day.requests[request];
  const { requisition } = own;
  const record = liveOf(records).find((each) => each.requisition === requisition);
  const isOpen = waysOf(own).includes('return') && !stored.log.rides[rideKey(own, 'return')];
  if (!record || !directionsOf(record).includes('return') || !isOpen) throw new Refusal('edit.stale');
  if (open.isOver) throw new Refusal('ready.dayOver');
  if (at < (arrivalsAtSite(working.day, working.all).get(requisition) ?? at))
    throw new Refusal('ready.beforeArrival');
  if (own.journey === 'round' && !entry.isUnderWay) throw new Refusal('ready.notSetOut');
  const others = stored.log.ready.filter((each) => each.requisition !== requisition);
  const log = { ...stored.log, ready: [...others, { requisition, at, prescribed: prescribedTimes(record) }] };
  const ways = [
    ...(own.journey === 'round' ? withOwnGroup(open, request, at, log) : []),
    ...apart(open, request, at, log),
  ];
  const pickupOf = (way: Way): Minutes =>
    way.working.carrying(way.request).return?.rides.find((ride) => ride.request === way.request)?.pickup ?? 0;
  const isLegal = (way: Way): number => Number(way.violations.length === 0);
  const isLate = (way: Way): number =>
    way.working.carrying(way.request).overridden?.reason === '' ? pickupOf(way) : 0;
  const options = ways
    .sort(
      (a, b) =>
        isLegal(b) - isLegal(a) ||
        isLate(a) - isLate(b) ||
        a.working.cost - b.working.cost ||
        pickupOf(a) - pickupOf(b),
    )
    .map((way) => offered(planService, open, way));
  return { options, placed: requisition, heldBack: [], names: namesIn(open) };
}

/** The same vehicle takes the whole group home once its last patient is ready. The way out is history. */
function withOwnGroup(open: OpenPlan, request: RequestIndex, at: Minutes, log: DayLog): Way[] {
  const { working: before, now } = open;
  const { service, requests: members, number } = before.carrying(request);
  const { requests } = before.day;
  const statusOf = (member: RequestIndex): RideStatus | undefined =>
    log.rides[rideKey(requests[member], 'return')];
  const lastHome = service.return?.homes.at(-1)?.arrival ?? -Infinity;
  const hasLeft = lastHome < now || members.some((member) => statusOf(member) === 'done');
  if (!service.return || service.recorded || hasLeft) return [];
  const working = workingPlanFor(open, requests.with(request, { ...requests[request], end: at }));
  const { homes, sites } = orderOf(service.return);
  const run = timedRun(working.day, 'return', homes, sites);
  const planned = service.return.sites[0].arrival;
  const soonest = Math.min(now + NOTICE_MINUTES, planned < now ? Infinity : planned);
  const waiting = inSequence(working.day, {
    ...service,
    return: shifted(run, Math.max(0, soonest - run.sites[0].arrival)),
  });
  const violations = judgeAsPlanned(working.day, waiting).violations.filter(
    (each) => each.rule !== 'neverTogether' && (each.request === undefined || !statusOf(each.request)),
  );
  const isPossible = violations.every(isOverridable) && working.hasRoomFor(working.put(waiting), number);
  return isPossible ? [{ working, log, request, violations }] : [];
}

/** As a return-only request: with another group, on a free vehicle, or hired. */
function apart(open: OpenPlan, request: RequestIndex, at: Minutes, logged: DayLog): Way[] {
  const { working, homeward, log } = offOwnService(open, request, at, logged);
  return bestFew(rankedPlacements(working, homeward, new Set()), MOST_OPTIONS - 1).map(({ service }) => ({
    working: working.with(service),
    log,
    request: homeward,
    violations: [],
  }));
}

/** A service under way keeps the ride as a record, and the patient gets a further request. */
function offOwnService(
  open: OpenPlan,
  request: RequestIndex,
  at: Minutes,
  log: DayLog,
): { working: WorkingPlan; homeward: RequestIndex; log: DayLog } {
  const { day } = open.working;
  const own = day.requests[request];
  if (open.working.carrying(request).isUnderWay) {
    const left = givenUp({ day, log }, [{ request, direction: 'return' }]);
    const further = asAttempt({ ...own, givenUp: undefined, journey: 'return', end: at }, left.day.requests);
    return {
      working: workingPlanFor(open, [...left.day.requests, further]),
      homeward: day.requests.length,
      log: left.log,
    };
  }
  const working = workingPlanFor(open, day.requests.with(request, { ...own, end: at }));
  takeOff(working, request);
  return { working, homeward: request, log };
}

/** The same services, for a day whose requests keep their indices. */
function workingPlanFor(
  { working, stored, records, ridingRules }: OpenPlan,
  requests: Request[],
): WorkingPlan {
  const day = withRidingRules({ ...working.day, requests }, stored.setup, records, ridingRules);
  return WorkingPlan.of(
    new GroupScheduler(day, working.scheduler.matrix),
    working.plan,
    working.availability,
  );
}

function offered(
  planService: PlanService,
  open: OpenPlan,
  { working, log, request, violations }: Way,
): Option {
  const { setup } = open.stored;
  const id = planService.offer(open, 'ready', (reason) => {
    if (violations.length === 0) return { day: working.day, plan: working.plan, log };
    if (!reason) throw new Refusal('edit.reasonMissing');
    const { service, overridden } = working.carrying(request);
    const override = overrideOf(working.day, [...(overridden?.violations ?? []), ...violations], reason);
    return { day: working.day, plan: working.with({ ...service, override }).plan, log };
  });
  const option = optionFor(open, working, setup, id);
  if (violations.length === 0) return option;
  const patients = patientsOf(open.date, setup, working.day, open.records);
  const faults = mostSevereFirst(violations).map((each) =>
    violationMessage({ day: working.day, patients }, each),
  );
  return { ...option, faults, needsReason: true };
}
