import {
  type Actuals,
  asLogged,
  type DayLog,
  directionsOf,
  type RequestKey,
  requestKey,
  rideKey,
  type RideOf,
  type RideStatus,
} from '../../shared/day-log';
import { Refusal } from '../../shared/refusal';
import { withWishes } from '../../shared/wishes';
import { Board } from '../editing/board';
import { mend, type Mended, placeAll } from '../editing/mend';
import { type Sketch, sketchesOn } from '../editing/sketch';
import { Workbench } from '../editing/workbench';
import { readWishes } from '../store/wishes';
import { type Desk, type OpenPlan, withBound } from './desk';

export interface Mark extends RideOf {
  /** Null takes the mark off. */
  status: RideStatus | null;
}

/** A request cancelled altogether before its service sets out leaves the plan. Any other mark only goes in the log. */
export function markRides(desk: Desk, open: OpenPlan, marks: readonly Mark[]): void {
  const { board } = requirePublished(open);
  const rides = { ...open.stored.log.rides };
  for (const { request, direction, status } of marks) {
    if (!board.carrying(request)[direction]) throw new Refusal('edit.stale');
    rides[rideKey(board.day.requests[request], direction)] = status ?? undefined;
  }
  const withdrawn = [...new Set(marks.map(({ request }) => request))]
    .filter((request) => !board.carrying(request).isUnderWay)
    .map((request) => board.day.requests[request])
    .filter((request) =>
      directionsOf(request).every((direction) => rides[rideKey(request, direction)] === 'cancelled'),
    )
    .map(({ requisition, journey }) => ({ requisition, journey }));
  const log: DayLog = { ...open.stored.log, rides, withdrawn: [...open.stored.log.withdrawn, ...withdrawn] };
  if (withdrawn.length === 0) return desk.save(open, 'mark', { ...withBound(open, board), log });

  const after = boardUnder(desk, open, log);
  placeAll(after.board, after.mended);
  desk.save(open, 'mark', { day: after.board.day, plan: after.board.plan, log });
}

/** Takes a cancellation back. The request then waits for a place, as a late one does. */
export function putBack(desk: Desk, open: OpenPlan, request: RequestKey): void {
  const { log: before } = requirePublished(open).stored;
  const keys = directionsOf(request).map((direction) => rideKey(request, direction));
  const log: DayLog = {
    ...before,
    rides: Object.fromEntries(Object.entries(before.rides).filter(([key]) => !keys.includes(key))),
    withdrawn: before.withdrawn.filter((each) => requestKey(each) !== requestKey(request)),
  };
  // No prescriptions have this digest, so the plan asks for a proposal, which finds that place.
  desk.save(open, 'mark', { day: open.board.day, plan: open.board.plan, log, demand: '' });
}

/** Null takes the record off. */
export function recordActuals(desk: Desk, open: OpenPlan, service: number, actuals: Actuals | null): void {
  const { board, stored } = requirePublished(open);
  const others = Object.entries(stored.log.actuals).filter(
    ([number]) => Number(number) !== board.get(service).number,
  );
  const log = {
    ...stored.log,
    actuals: Object.fromEntries(actuals ? [...others, [service, actuals]] : others),
  };
  desk.save(open, 'actuals', { ...withBound(open, board), log });
}

/** The plan, or those of its services given, carried over to the day as a new log has it. */
export function boardUnder(
  { place }: Desk,
  { board: before, stored, prescriptions }: OpenPlan,
  log: DayLog,
  sketches: Sketch[] = sketchesOn(before, stored.setup),
): { board: Board; mended: Mended } {
  const day = withWishes(
    { ...before.day, requests: asLogged(before.day.requests, log) },
    stored.setup,
    prescriptions,
    readWishes(place.store),
  );
  const board = new Board(new Workbench(day, before.bench.legs), before.lastNumber, before.now);
  return { board, mended: mend(board, stored.setup, sketches) };
}

export function requirePublished(open: OpenPlan): OpenPlan {
  if (!open.stored.publishedAt) throw new Refusal('publish.first');
  return open;
}
