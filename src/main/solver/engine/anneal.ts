import type { Random } from '../../../shared/random';
import { type Model, totalSaving, type Trip } from './model';
import { RuinRecreate } from './ruin-recreate';
import { Schedule } from './schedule';

export interface Cooling {
  steps: number;
  /** Temperatures, as fractions of the mean cost of a request alone. Zero accepts nothing worse. */
  from: number;
  to: number;
}

export interface AnnealWatcher {
  /** Asked every few milliseconds with the best trips so far; true ends the search. */
  shouldStop(best: readonly Trip[]): boolean;
  onAccepted?(trips: readonly Trip[], progress: number): void;
}

const STEPS_BETWEEN_CHECKS = 128;
const ROUNDING = 1e-10;

/** Ruin and recreate under simulated annealing. Returns the best trips met, which are never worse than `start`. */
export function anneal(
  model: Model,
  start: readonly Trip[],
  cooling: Cooling,
  random: Random,
  watcher: AnnealWatcher,
): readonly Trip[] {
  const schedule = new Schedule(model, start);
  const move = new RuinRecreate(model, schedule, random);
  const meanCost = model.aloneCost.reduce((total, cost) => total + cost, 0) / model.size;
  let best = start;
  // Measured from the best, since a running total would drown the smallest gains in rounding.
  let aheadOfBest = 0;

  for (let step = 0; step < cooling.steps && model.size > 0; step++) {
    if (step % STEPS_BETWEEN_CHECKS === 0 && watcher.shouldStop(best)) break;
    const progress = step / cooling.steps;
    const temperature = cooling.from && meanCost * cooling.from * (cooling.to / cooling.from) ** progress;
    move.step();
    if (schedule.gain < temperature * Math.log(1 - random.fraction()) - ROUNDING) {
      schedule.rollBack();
      continue;
    }
    aheadOfBest += schedule.gain;
    const added = schedule.commit();
    watcher.onAccepted?.(added, progress);
    if (aheadOfBest > 10 * ROUNDING) {
      const trips = schedule.trips();
      if (totalSaving(trips) >= totalSaving(best)) best = trips;
      aheadOfBest = 0;
    }
  }
  return best;
}
