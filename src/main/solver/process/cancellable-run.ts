import { Refusal } from '../../../shared/messages/refusal';
import type { Plan } from '../../../shared/model/plan';
import type { SolverRun } from './run-solver';

/** Searches for a plan that is only to be looked at. Each search stops the one before. */
export class CancellableRun {
  private latest = new AbortController();

  /** Null where it was stopped, which may be while its problem is still being prepared. */
  async bestPlan<Problem>(
    preparing: Promise<Problem>,
    solve: (problem: Problem, onPlan: (plan: Plan) => void) => SolverRun,
  ): Promise<Plan | null> {
    this.stop();
    const { signal } = (this.latest = new AbortController());
    const problem = await preparing;
    if (signal.aborted) return null;

    let best: Plan | null = null;
    const run = solve(problem, (plan) => (best = plan));
    signal.addEventListener('abort', run.stop);
    const outcome = await run.outcome;
    if (outcome.ended === 'failed') throw new Refusal(outcome.reason.key, outcome.reason.values);
    return outcome.ended === 'stopped' ? null : best;
  }

  stop(): void {
    this.latest.abort();
  }
}
