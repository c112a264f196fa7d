import type { Random } from '../../../shared/basics/random';
import type { Best } from '../common/best';
import type { Budget } from '../common/budget';
import type { Model } from '../common/model';
import { Annealing } from './annealing';
import { BESIDE_DIVES } from './tuning';

/** Temperatures, as parts of the mean cost alone. */
const WARM = 0.01;
const POLISHING = 0.004;

const FIRST_STEPS_PER_REQUEST = 10;
const MOST_FIRST_STEPS = 3000;
const GROWTH = 4;
const STEPS_AT_A_TIME = 32;
const WORK_PER_STEP = 80;

interface Round {
  walk: Annealing;
  /** The temperature that it cools from. */
  from: number;
  steps: number;
  stepsDone: number;
  /** The part of the budget used when it began. */
  began: number;
  /** The last round cools with the budget instead of with its steps. */
  isLast: boolean;
}

/** Anneals in ever longer rounds, each from the best trips known, a few milliseconds at a time. */
export class Annealer {
  roundsDone = 0;
  /** The work that it has done, which is also counted in the budget. */
  work = 0;
  private round: Round;
  /** The best saving after its own last step. */
  private seen = Infinity;

  constructor(
    private readonly model: Model,
    private readonly best: Best,
    private readonly budget: Budget,
    private readonly random: Random,
    private readonly tuning = BESIDE_DIVES,
  ) {
    this.round = this.newRound(Math.min(MOST_FIRST_STEPS, FIRST_STEPS_PER_REQUEST * model.size), false);
  }

  advance(): void {
    const { round, budget } = this;
    const byBudget = (budget.used - round.began) / (1 - round.began);
    const progress = round.isLast ? byBudget : round.stepsDone / round.steps;
    if (this.tuning.takesUpOthers && this.best.saving > this.seen) {
      // Another method has done better, and heat would undo its work.
      round.walk = new Annealing(this.model, this.best.trips, this.random, this.tuning);
      round.from = Math.min(round.from, WARM);
    }
    this.walk(round.walk, round.from * (this.tuning.cold / round.from) ** progress);
    this.seen = this.best.saving;
    round.stepsDone += STEPS_AT_A_TIME;
    if (progress < 1) return;

    this.roundsDone++;
    const nextWouldTake = GROWTH * (budget.used - round.began);
    this.round = this.newRound(
      GROWTH * round.steps,
      this.roundsDone > 1 && (1 + GROWTH / 2) * nextWouldTake > 1 - budget.used,
    );
  }

  /** A short, cool walk from trips that another method found. */
  polish(trips: Best['trips'], steps: number, checkpoint: () => void): void {
    const walk = new Annealing(this.model, trips, this.random, this.tuning);
    for (let done = 0; done < steps; done += STEPS_AT_A_TIME) {
      this.walk(walk, POLISHING * (1 - done / steps));
      checkpoint();
    }
  }

  private walk(walk: Annealing, temperature: number): void {
    const before = walk.best;
    walk.walk(STEPS_AT_A_TIME, temperature);
    if (walk.best !== before) this.best.offer(walk.best);
    this.work += STEPS_AT_A_TIME * WORK_PER_STEP;
    this.budget.work += STEPS_AT_A_TIME * WORK_PER_STEP;
  }

  private newRound(steps: number, isLast: boolean): Round {
    // A short round has no time to cool from hot.
    const from = steps < 30 * this.model.size && !isLast ? WARM : this.tuning.hot;
    return {
      from,
      walk: new Annealing(this.model, this.best.trips, this.random, this.tuning),
      steps,
      stepsDone: 0,
      began: this.budget.used,
      isLast,
    };
  }
}
