import { Refusal } from '../../../shared/messages/refusal';
import type { Plan } from '../../../shared/model/plan';
import { judgePlan } from '../../../shared/rules/judge-plan';
import { brokenConstraint, costsOf, type Solution } from '../paper-model/problem';
import type { ResultOf, SolverTask } from './protocol';

/** More than any day costs, so that a plan which meets one more riding rule comes first. */
const PER_UNMET_RIDING_RULE = 1e8;
/** And before that, one which leaves fewer requests uncovered. */
const PER_UNCOVERED = 1e10;

/** What ranks a result: its cost, worked out afresh. It throws where the result breaks a rule or costs less than its own bound. */
export function judgedCost(task: SolverTask, result: ResultOf<SolverTask>): number {
  const { cost, rule, penalty } = judge(task, result);
  if (rule || cost < (result.lowerBound ?? -Infinity))
    throw new Refusal('solver.illegal', { rule: rule ?? 'lowerBound' });
  return cost + penalty;
}

function judge(
  task: SolverTask,
  result: ResultOf<SolverTask>,
): { cost: number; rule: string | null; penalty: number } {
  if ('day' in task) {
    const { cost, violations, unmet, uncovered } = judgePlan(task.day, result as Plan);
    const penalty = PER_UNCOVERED * uncovered.length + PER_UNMET_RIDING_RULE * unmet.length;
    return { cost, rule: violations.at(0)?.rule ?? null, penalty };
  }
  const { routes } = result as Solution;
  return {
    cost: costsOf(task.problem, routes).cost,
    rule: brokenConstraint(task.problem, routes),
    penalty: 0,
  };
}
