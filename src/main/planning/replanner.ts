import type { Plan } from '../../shared/plan';
import { Refusal } from '../../shared/refusal';
import { Board } from '../editing/board';
import { sketchesOn, withNumbersOf } from '../editing/sketch';
import type { StartSolver } from '../solver/protocol';
import type { Desk, OpenPlan } from './desk';
import { mendedBoards, type Option, optionFor } from './proposals';
import { DEFAULT_SEED, REPLAN_SECONDS, type SolverRun } from './run-solver';
import { solveAround } from './solve-around';

/** Works out, beside a proposal, what planning the whole day afresh would give. It stores nothing. */
export class Replanner {
  private run: SolverRun | null = null;

  constructor(
    private readonly desk: Desk,
    private readonly startSolver: StartSolver,
  ) {}

  async replan(open: OpenPlan, seconds = REPLAN_SECONDS): Promise<Option> {
    const { boards, setup, demand } = await mendedBoards(this.desk, open);
    const [mended] = boards;
    let found = mended.plan;
    this.stop();
    this.run = solveAround(
      this.startSolver,
      mended,
      { seed: DEFAULT_SEED, timeLimitSeconds: seconds },
      (plan) => (found = plan),
    );
    const outcome = await this.run.outcome;
    if (outcome.ended === 'failed') throw new Refusal(outcome.reason.key, outcome.reason.values);

    const plan: Plan = {
      ...withNumbersOf(sketchesOn(mended, setup), mended.day, found),
      lastNumber: mended.lastNumber,
    };
    const id = this.desk.offer(open, 'plan', () => ({ setup, demand, day: mended.day, plan }));
    return optionFor(open, Board.of(mended.bench, plan), setup, id);
  }

  stop(): void {
    this.run?.stop();
  }
}
