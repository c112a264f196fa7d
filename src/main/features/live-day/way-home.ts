import type { Minutes } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import type { Request, RequestIndex } from '../../../shared/model/day';
import { type DayLog, directionsOf, rideKey, type RideStatus, waysOf } from '../../../shared/model/day-log';
import { withWishes } from '../../../shared/model/riding-rules';
import type { Violation } from '../../../shared/model/violation';
import { judgeAsPlanned } from '../../../shared/rules/judge';
import { arrivalsAtSite } from '../../../shared/rules/judge-plan';
import { isOverridable, overrideOf } from '../../../shared/rules/overrides';
import { violationMessage } from '../../../shared/text/violation-message';
import { rankedPlacements } from '../../planning/repair/repair-plan';
import { NOTICE_MINUTES } from '../../planning/scheduling/availability';
import { Workbench } from '../../planning/scheduling/group-scheduler';
import { bestFew, takeOff } from '../../planning/scheduling/placements';
import { inSequence, orderOf, shifted, timedRun } from '../../planning/scheduling/runs';
import { gravestFirst } from '../../planning/scheduling/severity';
import { Board } from '../../planning/scheduling/working-plan';
import { asAttempt, prescribedTimes } from '../plans/asked-requests';
import { liveOf } from '../plans/day-state';
import { type Desk, type OpenPlan, requirePublished } from '../plans/plan-service';
import { patientsOf } from '../plans/view-plan';
import { givenUp } from './other-rides';
import { MOST_OPTIONS, namesIn, type Option, optionFor, type Proposal } from './proposals';

interface Way {
  board: Board;
  log: DayLog;
  /** The patient's request on that board. */
  request: RequestIndex;
  /** The limits that keeping their own group waiting would run over. */
  violations: Violation[];
}

/** The ways home for a patient who is ready at another time than planned: legal ones first, the cheapest and then the soonest. */
export function waysHome(desk: Desk, open: OpenPlan, request: RequestIndex, at: Minutes): Proposal {
  const { board, stored, records } = requirePublished(open);
  const entry = board.carrying(request);
  const own = board.day.requests[request];
  const { requisition } = own;
  const record = liveOf(records).find((each) => each.requisition === requisition);
  const isOpen = waysOf(own).includes('return') && !stored.log.rides[rideKey(own, 'return')];
  if (!record || !directionsOf(record).includes('return') || !isOpen) throw new Refusal('edit.stale');
  if (open.isOver) throw new Refusal('ready.dayOver');
  if (at < (arrivalsAtSite(board.day, board.all).get(requisition) ?? at))
    throw new Refusal('ready.beforeArrival');
  if (own.journey === 'round' && !entry.isUnderWay) throw new Refusal('ready.notSetOut');
  const others = stored.log.ready.filter((each) => each.requisition !== requisition);
  const log = { ...stored.log, ready: [...others, { requisition, at, prescribed: prescribedTimes(record) }] };
  const ways = [
    ...(own.journey === 'round' ? withOwnGroup(open, request, at, log) : []),
    ...apart(open, request, at, log),
  ];
  const pickupOf = (way: Way): Minutes =>
    way.board.carrying(way.request).return?.rides.find((ride) => ride.request === way.request)?.pickup ?? 0;
  const isLegal = (way: Way): number => Number(way.violations.length === 0);
  const isLate = (way: Way): number =>
    way.board.carrying(way.request).overridden?.reason === '' ? pickupOf(way) : 0;
  const options = ways
    .sort(
      (a, b) =>
        isLegal(b) - isLegal(a) ||
        isLate(a) - isLate(b) ||
        a.board.cost - b.board.cost ||
        pickupOf(a) - pickupOf(b),
    )
    .map((way) => offered(desk, open, way));
  return { options, placed: requisition, heldBack: [], names: namesIn(open) };
}

/** The same vehicle takes the whole group home once its last patient is ready. The way out is history. */
function withOwnGroup(open: OpenPlan, request: RequestIndex, at: Minutes, log: DayLog): Way[] {
  const { board: before, now } = open;
  const { service, requests: members, number } = before.carrying(request);
  const { requests } = before.day;
  const statusOf = (member: RequestIndex): RideStatus | undefined =>
    log.rides[rideKey(requests[member], 'return')];
  const lastHome = service.return?.homes.at(-1)?.arrival ?? -Infinity;
  const hasLeft = lastHome < now || members.some((member) => statusOf(member) === 'done');
  if (!service.return || service.recorded || hasLeft) return [];
  const board = boardFor(open, requests.with(request, { ...requests[request], end: at }));
  const { homes, sites } = orderOf(service.return);
  const run = timedRun(board.day, 'return', homes, sites);
  const planned = service.return.sites[0].arrival;
  const soonest = Math.min(now + NOTICE_MINUTES, planned < now ? Infinity : planned);
  const waiting = inSequence(board.day, {
    ...service,
    return: shifted(run, Math.max(0, soonest - run.sites[0].arrival)),
  });
  const violations = judgeAsPlanned(board.day, waiting).violations.filter(
    (each) => each.rule !== 'neverTogether' && (each.request === undefined || !statusOf(each.request)),
  );
  const isPossible = violations.every(isOverridable) && board.hasRoomFor(board.put(waiting), number);
  return isPossible ? [{ board, log, request, violations }] : [];
}

/** As a return-only request: with another group, on a free vehicle, or hired. */
function apart(open: OpenPlan, request: RequestIndex, at: Minutes, logged: DayLog): Way[] {
  const { board, homeward, log } = offOwnService(open, request, at, logged);
  return bestFew(rankedPlacements(board, homeward, new Set()), MOST_OPTIONS - 1).map(({ service }) => ({
    board: board.with(service),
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
): { board: Board; homeward: RequestIndex; log: DayLog } {
  const { day } = open.board;
  const own = day.requests[request];
  if (open.board.carrying(request).isUnderWay) {
    const left = givenUp({ day, log }, [{ request, direction: 'return' }]);
    const further = asAttempt({ ...own, givenUp: undefined, journey: 'return', end: at }, left.day.requests);
    return {
      board: boardFor(open, [...left.day.requests, further]),
      homeward: day.requests.length,
      log: left.log,
    };
  }
  const board = boardFor(open, day.requests.with(request, { ...own, end: at }));
  takeOff(board, request);
  return { board, homeward: request, log };
}

/** The same services, for a day whose requests keep their indices. */
function boardFor({ board, stored, records, wishes }: OpenPlan, requests: Request[]): Board {
  const day = withWishes({ ...board.day, requests }, stored.setup, records, wishes);
  return Board.of(new Workbench(day, board.bench.legs), board.plan, board.availability);
}

function offered(desk: Desk, open: OpenPlan, { board, log, request, violations }: Way): Option {
  const { setup } = open.stored;
  const id = desk.offer(open, 'ready', (reason) => {
    if (violations.length === 0) return { day: board.day, plan: board.plan, log };
    if (!reason) throw new Refusal('edit.reasonMissing');
    const { service, overridden } = board.carrying(request);
    const override = overrideOf(board.day, [...(overridden?.violations ?? []), ...violations], reason);
    return { day: board.day, plan: board.with({ ...service, override }).plan, log };
  });
  const option = optionFor(open, board, setup, id);
  if (violations.length === 0) return option;
  const patients = patientsOf(open.date, setup, board.day, open.records);
  const faults = gravestFirst(violations).map((each) => violationMessage({ day: board.day, patients }, each));
  return { ...option, faults, needsReason: true };
}
