// A vehicle has broken down during a service.
import { type DayLog, openRides, rideKey, type RideOf } from '../../shared/day-log';
import { DIRECTIONS } from '../../shared/plan';
import { isOverridable } from '../../shared/rules/overrides';
import { overrule } from '../editing/apply-edit';
import type { Board } from '../editing/board';
import { forcedService } from '../editing/forced';
import { mend, placeAll } from '../editing/mend';
import { sketchesOn } from '../editing/sketch';
import type { Desk, OpenPlan } from './desk';
import { requirePublished } from './on-the-day';
import { namesIn, optionFor, type Proposal } from './proposals';
import { rebase } from './rebase';

/**
 * Other transport for each of a service's rides that has no mark and is not among those `done`. Whoever has yet to make
 * their first ride leaves the service. Whoever was brought in by it goes home as a further, return-only request.
 */
export async function rescue(
  desk: Desk,
  open: OpenPlan,
  number: number,
  done: readonly RideOf[],
): Promise<Proposal> {
  const { board: before, stored } = requirePublished(open);
  const { requests } = before.day;
  const log: DayLog = structuredClone(stored.log);
  for (const { request, direction } of done) log.rides[rideKey(requests[request], direction)] ??= 'done';

  const leaving = new Set<number>();
  for (const { request, direction } of openRides(before.day, log, before.get(number))) {
    const { requisition, journey, end } = requests[request];
    if (direction === 'outward' || journey === 'return') leaving.add(request);
    else if (!leaving.has(request)) {
      log.rides[rideKey(requests[request], direction)] = 'cancelled';
      log.ready = log.ready.filter((each) => each.requisition !== requisition);
      log.ready.push({ requisition, at: Math.max(end, before.now), leftGroup: true });
    }
  }

  const gone = new Set([...leaving].map((request) => requests[request].requisition));
  const sketches = sketchesOn(before, stored.setup);
  for (const sketch of sketches.filter((each) => each.number === number))
    for (const direction of DIRECTIONS)
      sketch[direction] = sketch[direction].filter(({ requisition }) => !gone.has(requisition));

  const { board, setup, demand, heldBack } = await rebase(
    desk,
    { ...open, stored: { ...stored, log } },
    leaving,
  );
  const mended = mend(board, setup, sketches);
  reorderIfLeaderless(board, number);
  placeAll(board, mended);
  const id = desk.offer(open, 'rescue', () => ({ setup, demand, day: board.day, plan: board.plan, log }));
  return { options: [optionFor(open, board, setup, id)], placed: null, heldBack, names: namesIn(open) };
}

/** What stays is only a record, but is judged like the rest, and without its first patient may be in no legal order. */
function reorderIfLeaderless(board: Board, number: number): void {
  const rest = board.find(number);
  if (!rest || rest.violations.every(isOverridable)) return;
  board.put({ ...forcedService(board.day, rest.requests, rest.vehicle), number }, true);
  overrule(board, '');
}
