import type { Plan } from '../../shared/plan';
import { Refusal } from '../../shared/refusal';
import { judgePlan } from '../../shared/rules/judge-plan';
import type { ResultOf, SolverTask } from '../solver/protocol';
import { brokenConstraint, costsOf, type Solution } from '../solver/published/problem';

/** A result's cost, worked out afresh. It throws where the result breaks a rule or costs less than its own bound. */
export function judgedCost(task: SolverTask, result: ResultOf<SolverTask>): number {
  const { cost, rule } = judge(task, result);
  if (rule || cost < (result.lowerBound ?? -Infinity))
    throw new Refusal('solver.illegal', { rule: rule ?? 'lowerBound' });
  return cost;
}

function judge(task: SolverTask, result: ResultOf<SolverTask>): { cost: number; rule: string | null } {
  if ('day' in task) {
    const { cost, violations } = judgePlan(task.day, result as Plan);
    return { cost, rule: violations.at(0)?.rule ?? null };
  }
  const { routes } = result as Solution;
  return { cost: costsOf(task.problem, routes).cost, rule: brokenConstraint(task.problem, routes) };
}
