import type { Day } from '../../shared/day';
import { DIRECTIONS, type Plan } from '../../shared/plan';
import { Refusal } from '../../shared/refusal';
import { judgePlan } from '../../shared/rules/judge-plan';
import { type Scenario, setupUnder, type Trial } from '../../shared/savings/scenario';
import { type IsoDate, sumOf } from '../../shared/units';
import { withWishes } from '../../shared/wishes';
import { Board } from '../editing/board';
import { mend, placeAll } from '../editing/mend';
import { sketchesOf } from '../editing/sketch';
import { Workbench } from '../editing/workbench';
import type { Desk } from '../planning/desk';
import { measureDay } from '../planning/measure-day';
import { DEFAULT_SEED, runSolver, type SolverRun } from '../planning/run-solver';
import type { StartSolver } from '../solver/protocol';
import { readPlan } from '../store/plans';
import { readPrescriptions } from '../store/prescriptions';
import { requireSetup } from '../store/setup';
import { readWishes } from '../store/wishes';

/** Plans a day's prescriptions under today's settings, changed by a scenario. It stores nothing. */
export class WhatIf {
  private run: SolverRun | null = null;

  constructor(
    private readonly place: Desk['place'],
    private readonly startSolver: StartSolver,
  ) {}

  /** Null where it was stopped. */
  async try(date: IsoDate, scenario: Scenario, seconds: number): Promise<Trial | null> {
    const { store, distances } = this.place;
    const setup = setupUnder(requireSetup(store), date, scenario);
    const live = readPrescriptions(store, date);
    const day = withWishes(await measureDay(setup, date, live, distances), setup, live, readWishes(store));

    // Starting from the real plan spends the short search on the difference. Its locks and overrides are left behind.
    const stored = readPlan(store, date);
    let start: Plan | undefined;
    if (stored?.setup.rules.returns === setup.rules.returns) {
      const board = new Board(new Workbench(day));
      const sketches = sketchesOf(stored).map((sketch) => ({
        ...sketch,
        isLocked: false,
        override: undefined,
      }));
      placeAll(board, mend(board, setup, sketches));
      start = board.plan;
    }

    let best: Plan = { services: [], lowerBound: null };
    this.stop();
    const options = { seed: DEFAULT_SEED, timeLimitSeconds: seconds, start };
    this.run = runSolver(this.startSolver, { day, options }, (plan) => (best = plan));
    const outcome = await this.run.outcome;
    if (outcome.ended === 'failed') throw new Refusal(outcome.reason.key, outcome.reason.values);
    return outcome.ended === 'stopped' ? null : trialOf(day, best);
  }

  stop(): void {
    this.run?.stop();
  }
}

function trialOf(day: Day, plan: Plan): Trial {
  const { services, cost, individualCost, lowerBound } = judgePlan(day, plan);
  const rides = services.flatMap((service) =>
    DIRECTIONS.flatMap((direction) => service[direction]?.rides ?? []),
  );
  return {
    cost,
    individualCost,
    gap: lowerBound === null ? null : cost - lowerBound,
    hired: services.filter(({ vehicle }) => vehicle === null).length,
    metres: sumOf(services, ({ distance }) => distance),
    rides: rides.length,
    minutesAboard: sumOf(rides, (ride) => ride.minutesAboard),
    minutesWaiting: sumOf(rides, (ride) => ride.minutesWaiting),
  };
}
