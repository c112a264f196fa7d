import type { Plan } from '../../../shared/model/plan';
import { AroundFixed } from '../../planning/repair/around-fixed';
import type { WorkingPlan } from '../../planning/scheduling/working-plan';
import { judgedCost } from '../../solver/process/judged-results';
import type { StartSolver } from '../../solver/process/protocol';
import { runSolver, type SolverRun } from '../../solver/process/run-solver';
import type { SearchOptions } from '../../solver/search/search';

/** Searches the working plan's day, from the services on it, and leaves the fixed ones as they are. */
export async function solveAround(
  startSolver: StartSolver,
  working: WorkingPlan,
  options: SearchOptions,
  signal: AbortSignal,
  onPlan?: (plan: Plan) => void,
): Promise<SolverRun<Plan>> {
  const rest = new AroundFixed(working);
  const task = { day: rest.day, options: { ...options, start: rest.start } };
  let whole: Plan | null = null;
  const { outcome, best } = await runSolver(startSolver, task, signal, (part) => {
    const plan = rest.whole(part);
    // The parts were judged apart, and this refuses them should they not fit together.
    judgedCost({ day: working.day, options }, plan);
    onPlan?.(plan);
    whole = plan;
  });
  return { outcome, best: best && whole && { ...best, result: whole } };
}
