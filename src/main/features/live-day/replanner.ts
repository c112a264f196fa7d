import type { Plan } from '../../../shared/model/plan';
import { withNumbersOf } from '../../planning/repair/compare';
import { sketchesOn } from '../../planning/repair/service-outline';
import { Board } from '../../planning/scheduling/working-plan';
import { SideSearch } from '../../solver/process/cancellable-run';
import type { StartSolver } from '../../solver/process/protocol';
import { DEFAULT_SEED, REPLAN_SECONDS } from '../../solver/process/run-solver';
import type { Desk, OpenPlan } from '../plans/plan-service';
import { solveAround } from '../plans/solve-around';
import { mendedBoards, type Option, optionFor } from './proposals';

/** Works out, beside a proposal, what planning the whole day afresh would give. It stores nothing. */
export class Replanner {
  private readonly search = new SideSearch();

  constructor(
    private readonly desk: Desk,
    private readonly startSolver: StartSolver,
  ) {}

  async replan(open: OpenPlan, seconds = REPLAN_SECONDS): Promise<Option> {
    const mending = mendedBoards(this.desk, open);
    const found = await this.search.bestPlan(mending, ({ boards }, onPlan) =>
      solveAround(this.startSolver, boards[0], { seed: DEFAULT_SEED, timeLimitSeconds: seconds }, onPlan),
    );
    const { boards, setup } = await mending;
    const [mended] = boards;
    const plan: Plan = {
      ...withNumbersOf(sketchesOn(mended, setup), mended.day, found ?? mended.plan),
      lastNumber: mended.lastNumber,
    };
    const id = this.desk.offer(open, 'plan', () => ({ setup, day: mended.day, plan }));
    return optionFor(open, Board.of(mended.bench, plan), setup, id);
  }

  stop(): void {
    this.search.stop();
  }
}
