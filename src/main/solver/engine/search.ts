import loadHighs from 'highs';
import { Random } from '../../../shared/random';
import { anneal } from './anneal';
import { chooseTrips } from './choose';
import { insertAll } from './inserter';
import { type Model, totalSaving, type Trip } from './model';
import { Schedule } from './schedule';

export interface SearchOptions {
  seed: number;
  /** On the clock of `performance.now()`. */
  deadline: number;
  start: readonly Trip[];
  onProgress(best: readonly Trip[]): void;
}

const FIRST_STEPS_PER_REQUEST = 20;
const MOST_CANDIDATES = 6000;
const ROUNDS_WITHOUT_GAIN = 4;

/** A greedy plan at once; then ever longer rounds of annealing, from whose trips HiGHS picks the best set. */
export async function search(model: Model, options: SearchOptions): Promise<readonly Trip[]> {
  const random = new Random(options.seed);
  const secondsLeft = (): number => (options.deadline - performance.now()) / 1000;
  const schedule = new Schedule(model, options.start);
  insertAll(model, schedule, random);
  let best: readonly Trip[] = schedule.trips();
  options.onProgress(best);

  const highs = await loadHighs();
  let steps = FIRST_STEPS_PER_REQUEST * model.size;
  for (let idle = 0; idle < ROUNDS_WITHOUT_GAIN && secondsLeft() > 0; steps *= 2) {
    const before = totalSaving(best);
    const met = new Map<string, Trip>();
    best = anneal(model, best, { steps, from: 0.1, to: 0.003 }, random, {
      shouldStop(trips) {
        options.onProgress(trips);
        return secondsLeft() <= 0;
      },
      onAccepted(trips) {
        for (const trip of trips) met.set(`${trip.members.toSorted()} ${trip.kind} ${trip.start}`, trip);
      },
    });
    if (secondsLeft() > 0) {
      const candidates = [...new Set([...best, ...[...met.values()].slice(-MOST_CANDIDATES)])];
      const chosen = chooseTrips(highs, model, candidates, best, { seconds: secondsLeft(), nodes: 20 });
      if (totalSaving(chosen) > totalSaving(best)) best = chosen;
      options.onProgress(best);
    }
    idle = totalSaving(best) > before ? 0 : idle + 1;
  }
  return best;
}
