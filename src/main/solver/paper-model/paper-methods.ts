import type { Highs } from 'highs';
import type { Budget } from '../common/budget';
import { compactMilp, routesIn } from './compact-milp';
import { costsOf, type Problem, type Solution } from './problem';

type OnSolution = (solution: Solution) => void;

/** The paper's exact method: its compact program, handed whole to HiGHS. */
export function solveMilp(highs: Highs, problem: Problem, budget: Budget, onSolution: OnSolution): void {
  const patients = Array.from({ length: problem.size }, (_, patient) => patient);
  runCompact(highs, problem, patients, problem.vehicles, budget.secondsLeft, (solution, isOptimal) => {
    const { cost } = costsOf(problem, solution.routes);
    onSolution({
      ...solution,
      lowerBound: isOptimal ? cost : solution.lowerBound && Math.min(cost, solution.lowerBound),
    });
  });
}

/** The paper's heuristic: the best single route, then the best among those left, and so on for each vehicle. */
export function solveSequentially(
  highs: Highs,
  problem: Problem,
  budget: Budget,
  onSolution: OnSolution,
): void {
  let left = Array.from({ length: problem.size }, (_, patient) => patient);
  let routes: Solution['routes'] = [];
  for (let vehicle = 0; vehicle < problem.vehicles && !budget.isSpent; vehicle++) {
    const earlier = routes;
    let isBest = false;
    runCompact(highs, problem, left, 1, budget.secondsLeft, (solution, isOptimal) => {
      routes = [...earlier, ...solution.routes];
      isBest = isOptimal;
      onSolution({ routes, lowerBound: null });
    });
    if (isBest && routes.length === earlier.length) return;
    left = left.filter((patient) => !routes.at(-1)?.includes(patient));
  }
}

function runCompact(
  highs: Highs,
  problem: Problem,
  patients: number[],
  vehicles: number,
  seconds: number,
  onSolution: (solution: Solution, isOptimal: boolean) => void,
): void {
  if (patients.length < 2 || vehicles === 0) return onSolution({ routes: [], lowerBound: null }, true);
  const deadline = performance.now() + seconds * 1000;
  highs.withModel((program) => {
    program.options.set({ output_flag: false, mip_rel_gap: 0, mip_feasibility_tolerance: 1e-7 });
    program.readModel({ format: 'lp', data: compactMilp(problem, patients, vehicles) });
    program.options.set({ time_limit: Math.max(0.001, (deadline - performance.now()) / 1000) });
    program.zeroAllClocks();
    // The program cannot be asked anything while it runs.
    const columns = new Map(
      Array.from({ length: program.getDimensions().numCols }, (_, index) => [
        program.getColName(index),
        index,
      ]),
    );
    const report = (
      values: Float64Array | undefined,
      bound: number | undefined,
      isOptimal: boolean,
    ): void => {
      const routes = values
        ? routesIn(patients, vehicles, (variable) => values[columns.get(variable) ?? -1])
        : [];
      onSolution(
        { routes, lowerBound: bound !== undefined && Number.isFinite(bound) ? Math.max(0, bound) : null },
        isOptimal,
      );
    };
    const { callbackType, modelStatus, solutionStatus } = highs.constants;
    const result = program.run({
      [callbackType.mipImprovingSolution]: ({ data }) =>
        void report(data.mip_solution, data.mip_dual_bound, false),
    });
    const isFeasible = program.info.get('primal_solution_status') === solutionStatus.feasible;
    const bound = Number(program.info.get('mip_dual_bound'));
    report(
      isFeasible ? program.getSolution().colValue : undefined,
      bound,
      result.modelStatus === modelStatus.optimal,
    );
  });
}
