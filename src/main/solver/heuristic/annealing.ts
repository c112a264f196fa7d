import type { Random } from '../../../shared/basics/random';
import { meanCost, type Model, type Trip } from '../common/model';
import { RuinRecreate } from './ruin-recreate';
import { Schedule } from './schedule';
import { BESIDE_DIVES } from './tuning';

const ROUNDING = 1e-10;

/** A walk by ruin and recreate that accepts a worse step with the usual chance of simulated annealing. */
export class Annealing {
  /** The best trips met, which are never worse than those at the start. */
  best: readonly Trip[];
  private readonly schedule: Schedule;
  private readonly move: RuinRecreate;
  private readonly scale: number;
  /** Measured from the best, since a running total would drown the smallest gains in rounding. */
  private aheadOfBest = 0;

  constructor(
    model: Model,
    start: readonly Trip[],
    private readonly random: Random,
    { mostLoneRequests } = BESIDE_DIVES,
  ) {
    this.best = start;
    this.schedule = new Schedule(model, start);
    this.move = new RuinRecreate(model, this.schedule, random, mostLoneRequests);
    this.scale = meanCost(model);
  }

  /** The temperature is a fraction of the mean cost of a request alone. At zero, nothing worse is accepted. */
  walk(steps: number, temperature: number): void {
    const { schedule } = this;
    for (let step = 0; step < steps; step++) {
      this.move.step();
      if (schedule.gain < temperature * this.scale * Math.log(1 - this.random.fraction()) - ROUNDING) {
        schedule.rollBack();
        continue;
      }
      this.aheadOfBest += schedule.gain;
      schedule.commit();
      if (this.aheadOfBest <= 10 * ROUNDING) continue;
      this.best = schedule.trips();
      this.aheadOfBest = 0;
    }
  }
}
