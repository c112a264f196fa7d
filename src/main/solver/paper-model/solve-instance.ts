import type { Best } from '../common/best';
import { Budget } from '../common/budget';
import { loadHighsOnce } from '../common/highs';
import { search, type SearchHooks, type SearchOptions } from '../search/search';
import { solveMilp, solveSequentially } from './paper-methods';
import { PaperModel } from './paper-model';
import { costsOf, type Method, type Problem, type Solution } from './problem';

export interface InstanceOptions extends SearchOptions {
  method: Method;
}

const REPORT_EVERY_MS = 200;

/** Reports each better solution, and resolves with the last. */
export async function solveInstance(
  problem: Problem,
  options: InstanceOptions,
  onSolution: (solution: Solution) => void,
  startAssistant?: SearchHooks['startAssistant'],
): Promise<Solution> {
  const budget = new Budget(options, performance.now());
  let last: Solution = { routes: [], lowerBound: null };
  const report = (solution: Solution): void => onSolution((last = solution));
  // Everyone alone is an answer, should the time run out before any other.
  report(last);
  if (options.method !== 'exact') {
    (options.method === 'milp' ? solveMilp : solveSequentially)(
      await loadHighsOnce(),
      problem,
      budget,
      report,
    );
    return last;
  }

  const model = new PaperModel(problem);
  let reportedAt = -Infinity;
  const onProgress = (best: Best): void => {
    if (performance.now() < reportedAt + REPORT_EVERY_MS) return;
    report(solutionOf(problem, model, best));
    reportedAt = performance.now();
  };
  report(
    solutionOf(problem, model, await search(model, [], options.seed, budget, { onProgress, startAssistant })),
  );
  return last;
}

function solutionOf(problem: Problem, model: PaperModel, best: Best): Solution {
  const routes = best.trips
    .filter((trip) => trip.members.length > 1)
    .map((trip) => model.paths.route(trip.members));
  const { cost, tic } = costsOf(problem, routes);
  return { routes, lowerBound: best.isProven ? cost : best.ceiling < tic ? tic - best.ceiling : null };
}
