import type { Model, Trip } from '../common/model';
import { NO_START } from '../heuristic/fleet';
import { Schedule } from '../heuristic/schedule';
import { Branch, type Decision } from './branch';
import type { ColumnGeneration, Relaxation } from './column-generation';
import type { SearchContext } from './context';
import type { Master, Weighted } from './master';

const PINNED_AT_A_TIME = 0.12;
const SLACK = 0.3;
const ROUNDS_PER_STEP = 2;
const POLISH_STEPS_PER_REQUEST = 10;
const MOST_POLISH_STEPS = 10_000;

/** Looks for a better plan by pinning the program's weightiest trips a few at a time, and pricing the rest anew. */
export function dive(
  context: SearchContext,
  master: Master,
  columns: ColumnGeneration,
  decisions: readonly Decision[],
  start: Relaxation,
): void {
  const { model, best } = context;
  const pinned: Trip[] = [];
  let relaxation = start;
  while (best.canBeBeatenUnder(relaxation.saving)) {
    const fractional = fitting(model, relaxation.support).filter(({ weight }) => weight < 0.999);
    if (fractional.length === 0) break;
    pinned.push(
      ...fractional.slice(0, Math.ceil(fractional.length * PINNED_AT_A_TIME)).map(({ trip }) => trip),
    );
    master.enter(new Branch(model.size, decisions, pinned));
    relaxation = columns.approximate(relaxation.centre, SLACK, ROUNDS_PER_STEP);
  }
  master.enter(new Branch(model.size, decisions));
  const trips = fitting(model, relaxation.support).map(({ trip }) => trip);
  best.offer(trips);
  context.polish(trips, Math.min(POLISH_STEPS_PER_REQUEST * model.size, MOST_POLISH_STEPS));
}

/** A solution's trips, the weightiest first, leaving out each that clashes with those before it. */
export function fitting(model: Model, support: readonly Weighted[]): Weighted[] {
  const schedule = new Schedule(model, []);
  return support
    .toSorted((a, b) => b.weight - a.weight)
    .filter(({ trip }) => {
      const timing = { earliest: trip.start, latest: trip.start, duration: trip.end - trip.start };
      const isFree = schedule.fleet.firstStart(trip.kind, timing, trip.start, null) !== NO_START;
      if (!isFree || trip.saving <= 0 || trip.members.some((request) => schedule.tripOf[request]))
        return false;
      schedule.add(trip);
      return true;
    });
}
