import type { Cents } from '../../../shared/basics/units';
import type { RequestIndex } from '../../../shared/model/day';
import type { Service } from '../../../shared/model/plan';
import { type DayWish, isMetBy } from '../../../shared/model/riding-rules';
import { judgeService } from '../../../shared/rules/judge';
import { forcedService } from './forced';
import { onlyFor } from './runs';
import { type Board, type Entry, isFixed } from './working-plan';

/** A legal way to carry a group, and what it adds to the board's cost. A service with a number replaces that one. */
export interface Placement {
  service: Service;
  costChange: Cents;
  /** Of the wishes that concern the group. */
  unmet: DayWish[];
}

/** The group on one vehicle, in place of `replaced` if that is given. Null where it cannot be done legally. */
export function placementOn(
  board: Board,
  members: readonly RequestIndex[],
  vehicle: number | null,
  replaced?: Pick<Entry, 'service' | 'cost'>,
  shapes = board.bench.shapes(members),
): Placement | null {
  const { bench, day } = board;
  if (shapes.length === 0 || !bench.suits(vehicle, members)) return null;
  const number = replaced?.service.number;
  const gaps = board.gaps(vehicle, number);
  const timed = bench.fit(shapes, vehicle, gaps, replaced?.service, board.lastArrivalOf(members));
  if (!timed) return null;
  const { cost, violations } = judgeService(day, timed);
  if (violations.length > 0) return null;
  return {
    service: { ...timed, number },
    costChange: cost - (replaced?.cost ?? 0),
    unmet: unmetIn(board, members, vehicle),
  };
}

export function unmetIn(
  { day }: Board,
  requests: readonly RequestIndex[],
  vehicle: number | null,
): DayWish[] {
  return day.wishes.filter(
    (wish) =>
      wish.requests.some((request) => requests.includes(request)) && !isMetBy(wish, { vehicle, requests }),
  );
}

/** The group on each vehicle that can take it, and hired if it is one patient, the best first. */
export function placementsOnAny(
  board: Board,
  members: readonly RequestIndex[],
  replaced?: Pick<Entry, 'service' | 'cost'>,
): Placement[] {
  const shapes = board.bench.shapes(members);
  if (shapes.length === 0) return [];
  return [...board.day.vehicles.keys(), null]
    .flatMap((vehicle) => placementOn(board, members, vehicle, replaced, shapes) ?? [])
    .sort(byMerit);
}

/** A service keeps its vehicle. A hired one takes no second patient, so the two are given one that is free. */
export function placementWith(board: Board, request: RequestIndex, entry: Entry): Placement | null {
  const members = [...entry.requests, request];
  return entry.vehicle === null
    ? (placementsOnAny(board, members, entry).at(0) ?? null)
    : placementOn(board, members, entry.vehicle, entry);
}

/** Every legal place for a request that is in no service, the best first. Each changes or adds just one service. There are none once it is too late. */
export function placementsOf(board: Board, request: RequestIndex): Placement[] {
  const joined = board.all.flatMap((entry) =>
    isFixed(entry) ? [] : (placementWith(board, request, entry) ?? []),
  );
  return [...joined, ...placementsOnAny(board, [request])].sort(byMerit);
}

/** Hired transport is listed last, and sorting keeps it there at equal cost. */
export function byMerit(a: Placement, b: Placement): number {
  return a.unmet.length - b.unmet.length || a.costChange - b.costChange;
}

/** The first few, in their order. A new service on a second vehicle at the same price is no real choice, and only fills up. */
export function bestFew(placements: readonly Placement[], count: number): Placement[] {
  const isNewInFleet = ({ service }: Placement): boolean =>
    service.number === undefined && service.vehicle !== null;
  const isRepeat = (each: Placement, at: number): boolean =>
    isNewInFleet(each) &&
    placements.slice(0, at).some((other) => isNewInFleet(other) && other.costChange === each.costChange);
  const chosen = [
    ...placements.filter((each, at) => !isRepeat(each, at)),
    ...placements.filter(isRepeat),
  ].slice(0, count);
  return placements.filter((each) => chosen.includes(each));
}

/** Whether a service may go on the board as it is. */
export function isSound(board: Board, service: Service): boolean {
  const judged = judgeService(board.day, service);
  return (
    judged.violations.length === 0 &&
    board.hasRoomFor(judged, service.number) &&
    board.minutesInPast(judged, service.number) === 0
  );
}

/** A service for some of its own patients, on its own vehicle, with their times changed only if they must be. */
export function narrowedTo(board: Board, service: Service, members: readonly RequestIndex[]): Service | null {
  const same = onlyFor(board.day, service, members);
  if (isSound(board, same)) return same;
  const placement = placementOn(board, members, service.vehicle, { service, cost: 0 });
  return placement && { ...service, ...placement.service, override: undefined };
}

/** Takes a request out of its service. What is left may break a rule, since distances need not obey the triangle. */
export function takeOff(board: Board, request: RequestIndex): void {
  const { number, requests, service: whole } = board.carrying(request);
  const service = { ...whole, recorded: undefined };
  const rest = requests.filter((member) => member !== request);
  if (rest.length === 0) return board.delete(number);
  // Where only its vehicle is out of service, other times would not help.
  const same = onlyFor(board.day, service, rest);
  const isLegal = judgeService(board.day, same).violations.length === 0;
  board.put(
    narrowedTo(board, service, rest) ??
      (isLegal ? same : { ...service, ...forcedService(board.day, rest, service.vehicle) }),
  );
}
