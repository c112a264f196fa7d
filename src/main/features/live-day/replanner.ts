import type { Plan } from '../../../shared/model/plan';
import { withNumbersOf } from '../../planning/repair/compare';
import { WorkingPlan } from '../../planning/scheduling/working-plan';
import type { StartSolver } from '../../solver/process/protocol';
import { DEFAULT_SEED, finalResult, REPLAN_SECONDS } from '../../solver/process/run-solver';
import type { OpenPlan, PlanService } from '../plans/plan-service';
import { solveAround } from '../plans/solve-around';
import { type Option, optionFor } from './proposals';
import { repairedPlans } from './repaired-plans';

/** Works out, beside a proposal, what planning the whole day afresh would give. It stores nothing. */
export class Replanner {
  private latest = new AbortController();

  constructor(
    private readonly planService: PlanService,
    private readonly startSolver: StartSolver,
  ) {}

  async replan(open: OpenPlan, seconds = REPLAN_SECONDS): Promise<Option> {
    this.stop();
    const { signal } = (this.latest = new AbortController());
    const { candidates, setup } = await repairedPlans(this.planService, open);
    const [repair] = candidates;
    const found = finalResult(
      await solveAround(this.startSolver, repair, { seed: DEFAULT_SEED, timeLimitSeconds: seconds }, signal),
    );
    const plan: Plan = {
      ...withNumbersOf(repair.all, repair.day, found ?? repair.plan),
      lastNumber: repair.lastNumber,
    };
    const id = this.planService.offer(open, 'plan', () => ({ setup, day: repair.day, plan }));
    return optionFor(open, WorkingPlan.of(repair.scheduler, plan), id);
  }

  stop(): void {
    this.latest.abort();
  }
}
