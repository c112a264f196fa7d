import type { RequestIndex } from '../../shared/day';
import { asLogged, type DayLog, requestKey, rideKey } from '../../shared/day-log';
import { Refusal } from '../../shared/refusal';
import { isOverridable } from '../../shared/rules/overrides';
import { violationMessage } from '../../shared/rules/violation-message';
import type { Minutes } from '../../shared/units';
import { overrule, verdictOn } from '../editing/apply-edit';
import { Board } from '../editing/board';
import { gravestFirst } from '../editing/gravity';
import { placeAll } from '../editing/mend';
import { bestFew, placementsOf } from '../editing/placements';
import { inSequence, orderOf, timedRun } from '../editing/runs';
import { sketchesOn } from '../editing/sketch';
import { Workbench } from '../editing/workbench';
import { viewPlan } from './day-view';
import type { Desk, OpenPlan } from './desk';
import { boardUnder, requirePublished } from './on-the-day';
import { MOST_OPTIONS, namesIn, type Option, optionFor, type Proposal } from './proposals';

interface Way {
  board: Board;
  log: DayLog;
  /** The patient's request on that board. */
  request: RequestIndex;
}

/** The ways home for a patient who is ready at another time than planned: legal ones first, the cheapest and then the soonest. */
export function waysHome(desk: Desk, open: OpenPlan, request: RequestIndex, at: Minutes): Proposal {
  const { board, stored } = requirePublished(open);
  if (!board.carrying(request).return) throw new Refusal('edit.stale');
  const { requisition, journey } = board.day.requests[request];
  const arrival = board.carrying(request).outward?.rides.find((ride) => ride.request === request)?.dropoff;
  if (arrival !== undefined && at < arrival) throw new Refusal('ready.beforeArrival');

  const earlier = stored.log.ready.find((each) => each.requisition === requisition);
  if (journey === 'round' && earlier?.leftGroup) throw new Refusal('edit.stale');
  const logWith = (leftGroup: boolean): DayLog => ({
    ...stored.log,
    ready: [...stored.log.ready.filter((each) => each !== earlier), { requisition, at, leftGroup }],
  });
  const ways =
    journey === 'round'
      ? [
          ...withOwnGroup(open, request, logWith(false)),
          ...apart(desk, open, request, leaving(open, request, logWith(true))),
        ]
      : apart(desk, open, request, logWith(earlier?.leftGroup ?? false));

  const pickupOf = (way: Way): Minutes =>
    way.board.carrying(way.request).return?.rides.find((ride) => ride.request === way.request)?.pickup ?? 0;
  const isLegal = (way: Way): number =>
    Number(way.board.all.every(({ violations }) => violations.length === 0));
  const options = ways
    .sort((a, b) => isLegal(b) - isLegal(a) || a.board.cost - b.board.cost || pickupOf(a) - pickupOf(b))
    .map((way) => offered(desk, open, way));
  return { options, placed: requisition, heldBack: [], names: namesIn(open) };
}

function leaving({ board }: OpenPlan, request: RequestIndex, log: DayLog): DayLog {
  return { ...log, rides: { ...log.rides, [rideKey(board.day.requests[request], 'return')]: 'cancelled' } };
}

/** The same vehicle takes the whole group home once its last patient is ready. The way out is history. */
function withOwnGroup({ board: before, stored }: OpenPlan, request: RequestIndex, log: DayLog): Way[] {
  const day = { ...before.day, requests: asLogged(before.day.requests, log) };
  const { service, isUnderWay, requests } = before.carrying(request);
  const hasLeft = requests.some((member) => log.rides[rideKey(day.requests[member], 'return')] === 'done');
  if (!service.return || hasLeft) return [];

  const board = Board.of(
    new Workbench(day, before.bench.legs),
    { ...stored.plan, ...before.plan },
    before.now,
    ({ number }) => before.get(number).isUnderWay,
  );
  const unchanged = board.copy();
  const { homes, sites } = orderOf(service.return);
  const run = timedRun(day, 'return', homes, sites);
  board.put(inSequence(day, { ...service, return: run }), isUnderWay);
  return verdictOn(unchanged, board).violations.every(isOverridable) ? [{ board, log, request }] : [];
}

/** As a return-only request: with another group, on a free vehicle, or hired. */
function apart(desk: Desk, open: OpenPlan, request: RequestIndex, log: DayLog): Way[] {
  const { requisition, journey } = open.board.day.requests[request];
  const { number } = open.board.carrying(request);
  const sketches = sketchesOn(open.board, open.stored.setup).flatMap((sketch) => {
    if (journey === 'round' || sketch.number !== number) return [sketch];
    const others = sketch.return.filter((ride) => ride.requisition !== requisition);
    return others.length > 0 ? [{ ...sketch, return: others }] : [];
  });
  const { board, mended } = boardUnder(desk, open, log, sketches);
  const homeward = board.day.requests.findIndex(
    (each) => requestKey(each) === requestKey({ requisition, journey: 'return' }),
  );
  placeAll(board, { ...mended, waiting: mended.waiting.filter((other) => other !== homeward) });
  return bestFew(placementsOf(board, homeward), MOST_OPTIONS - 1).map(({ service }) => ({
    board: board.with(service),
    log,
    request: homeward,
  }));
}

function offered(desk: Desk, open: OpenPlan, { board, log }: Way): Option {
  const { setup } = open.stored;
  const violations = gravestFirst(board.all.flatMap((entry) => entry.violations));
  const id = desk.offer(open, 'ready', (reason) => {
    if (violations.length > 0 && !reason) throw new Refusal('edit.reasonMissing');
    overrule(board, reason);
    return { day: board.day, plan: board.plan, log };
  });
  const view =
    violations.length > 0
      ? viewPlan(open.date, { setup, day: board.day, plan: board.plan }, open.prescriptions)
      : null;
  return {
    ...optionFor(open, board, setup, id),
    faults: view ? violations.map((violation) => violationMessage(view, violation)) : [],
  };
}
