import { meanCost, type Trip } from '../common/model';
import type { SearchContext } from './context';
import { crowdedMoments } from './crowding';
import { DualPrices, type Duals } from './dual-prices';
import type { Master, MasterSolution } from './master';
import { Pricer } from './pricer';

export interface Relaxation extends MasterSolution {
  /** The best prices met: a good start for the same branch later, and for any branch below it. */
  centre: Duals;
}

interface Round {
  trips: Trip[];
  /** The Lagrangian value of the prices, counting only the gains found. */
  value: number;
  /** The same, allowing for the gains that may have been missed. */
  ceiling: number;
}

/** Groups tried for each leader. */
const QUICK_EFFORT = 200;
const FIRST_CAREFUL_EFFORT = 1000;
const EFFORT_GROWTH = 3;

const SMOOTHING = 0.5;
const TRIPS_PER_LEADER = 2;
const TRIPS_PER_ROW = 4;
/** As parts of the mean cost alone. */
const LEAST_GAIN = 1e-8;
const FIRST_ALLOWANCE = 0.01;

/**
 * Solves a branch's linear program over all trips, by adding the ones that gain over its prices. It need not
 * finish: `slack` is the part of the program's lead over the best that may be left unsettled.
 */
export class ColumnGeneration {
  private readonly meanCost: number;
  private carefulEffort = FIRST_CAREFUL_EFFORT;

  constructor(
    private readonly context: SearchContext,
    private readonly master: Master,
  ) {
    this.meanCost = meanCost(context.model);
  }

  /** With hurried pricing, which finds good trips and proves nothing. */
  approximate(from: Duals, slack: number, mostRounds = Infinity): Relaxation {
    const state = this.begin(from);
    for (let rounds = 0; rounds < mostRounds; rounds++) {
      this.step(state, QUICK_EFFORT, Infinity);
      if (state.isExhausted || state.centreValue <= this.closeEnough(state, slack)) break;
    }
    return { ...state.solution, centre: state.centre };
  }

  /** With careful pricing, until the ceiling is close enough or shows that the branch cannot beat the best. */
  bound(from: Duals, slack: number, onCeiling: (ceiling: number) => void, mostRounds = Infinity): Relaxation {
    const state = this.begin(from);
    let ceiling = Infinity;
    for (let rounds = 0; rounds < mostRounds; rounds++) {
      const round = this.step(state, this.carefulEffort, FIRST_ALLOWANCE * this.meanCost);
      if (round.ceiling < ceiling) onCeiling((ceiling = round.ceiling));
      if (!this.context.best.canBeBeatenUnder(ceiling) || ceiling <= this.closeEnough(state, slack)) break;
      const unseen = round.ceiling - round.value;
      if (state.isExhausted && unseen === 0) break;
      if (state.isExhausted || unseen > Math.max(0, round.value - state.solution.saving)) {
        this.carefulEffort *= EFFORT_GROWTH;
        state.centreValue = Infinity;
      }
    }
    return { ...state.solution, centre: state.centre };
  }

  /** Solves until the solution fits the fleet at every moment. */
  solveMaster(): MasterSolution {
    const { master, context } = this;
    master.addTrips(context.best.trips);
    for (;;) {
      const solution = master.solve();
      const mostTrips = 500 + TRIPS_PER_ROW * (context.model.size + master.rows.length);
      if (master.trips.length > 1.3 * mostTrips) master.dropTrips(mostTrips);
      const crowded = crowdedMoments(context.model, solution.support);
      if (crowded.length === 0) return solution;
      master.addRows(crowded);
    }
  }

  private begin(centre: Duals): State {
    return { solution: this.solveMaster(), centre, centreValue: Infinity, misses: 0, isExhausted: false };
  }

  private closeEnough({ solution: { saving } }: State, slack: number): number {
    return saving + slack * Math.max(0, saving - this.context.best.saving);
  }

  /** Simplex prices swing between extremes, so it prices part of the way back to the best ones met (Wentges). */
  private step(state: State, effort: number, firstAllowance: number): Round {
    const pull = Math.max(0, 1 - (state.misses + 1) * (1 - SMOOTHING));
    const duals = blend(state.solution.duals, state.centre, pull);
    const round = this.price(duals, effort, firstAllowance);
    if (round.value < state.centreValue) [state.centre, state.centreValue] = [duals, round.value];
    const hasGrown = this.master.addTrips(round.trips) > 0;
    if (hasGrown) state.solution = this.solveMaster();
    state.misses = hasGrown ? 0 : state.misses + 1;
    state.isExhausted = !hasGrown && pull === 0;
    return round;
  }

  /** Each request leads at most one trip, so the prices' total plus each leader's best gain bounds the saving. */
  private price(duals: Duals, effort: number, firstAllowance: number): Round {
    const { model, bounding, budget } = this.context;
    const dualPrices = new DualPrices(model, duals, this.master.branch);
    const pricer = new Pricer(model, bounding, dualPrices, this.master.branch, effort, firstAllowance);
    const round: Round = { trips: [], value: dualPrices.total, ceiling: dualPrices.total };
    for (let first = 0; first < model.size; first++) {
      const { trips, gain, ceiling, groupsTried } = pricer.price(first);
      if (gain > LEAST_GAIN * this.meanCost) round.trips.push(...trips.slice(-TRIPS_PER_LEADER));
      round.value += gain;
      round.ceiling += ceiling;
      budget.work += groupsTried + model.pairs.followers[first].length / 8;
      this.context.checkpoint();
    }
    return round;
  }
}

interface State {
  solution: MasterSolution;
  centre: Duals;
  centreValue: number;
  /** Rounds in a row that found nothing new. */
  misses: number;
  /** The program's own prices gave nothing new. */
  isExhausted: boolean;
}

function blend(duals: Duals, towards: Duals, pull: number): Duals {
  const between = (from: number, to = 0): number => from + pull * (to - from);
  return {
    requests: duals.requests.map((price, request) => between(price, towards.requests[request])),
    rows: new Map([...duals.rows].map(([row, price]) => [row, between(price, towards.rows.get(row))])),
  };
}
