import type { Plan } from '../../shared/plan';
import { AroundFixed } from '../editing/around-fixed';
import type { Board } from '../editing/board';
import type { StartSolver } from '../solver/protocol';
import type { SearchOptions } from '../solver/search';
import { judgedCost } from './judged-results';
import { runSolver, type SolverRun } from './run-solver';

/** Searches the board's day, from the services on it, and leaves the fixed ones as they are. */
export function solveAround(
  startSolver: StartSolver,
  board: Board,
  options: SearchOptions,
  onPlan: (plan: Plan) => void,
): SolverRun {
  const rest = new AroundFixed(board);
  return runSolver(startSolver, { day: rest.day, options: { ...options, start: rest.start } }, (part) => {
    const plan = rest.whole(part);
    // The parts were judged apart, and this refuses them should they not fit together.
    judgedCost({ day: board.day, options }, plan);
    onPlan(plan);
  });
}
