import type { Message } from '../../shared/messages';
import type { Plan } from '../../shared/plan';
import { reasonOf, Refusal } from '../../shared/refusal';
import { judgePlan } from '../../shared/rules/judge-plan';
import type { SolverReport, SolverTask, StartSolver } from '../solver/protocol';

export type Outcome = { ended: 'finished' | 'stopped' } | { ended: 'failed'; reason: Message };

export interface SolverRun {
  stop(): void;
  outcome: Promise<Outcome>;
}

/** Time for the process to start and to send its last plan, after which it is ended wherever it is. */
const GRACE_MS = 1000;

/** Runs a solver process. `onPlan` gets only plans that the judge has passed, none dearer than the one before. */
export function runSolver(
  startSolver: StartSolver,
  task: SolverTask,
  onPlan: (plan: Plan) => void,
): SolverRun {
  const { promise: outcome, resolve } = Promise.withResolvers<Outcome>();
  let bestCost = Infinity;
  let isOverdue = false;
  let isOver = false;

  const end = (result: Outcome): void => {
    if (isOver) return;
    isOver = true;
    clearTimeout(timer);
    solver.kill();
    resolve(result);
  };
  const take = (plan: Plan): void => {
    const { cost, violations } = judgePlan(task.day, plan);
    if (violations.length > 0) throw new Refusal('solver.illegal', { rule: violations[0].rule });
    if (cost > bestCost) return;
    onPlan(plan);
    bestCost = cost;
  };
  const onReport = (report: SolverReport): void => {
    if (isOver) return;
    try {
      if (report.type === 'error') throw new Refusal('solver.failed', { detail: report.detail });
      if (report.type === 'plan') take(report.plan);
      if (report.type === 'done' || isOverdue) end({ ended: 'finished' });
    } catch (error) {
      end({ ended: 'failed', reason: reasonOf(error) });
    }
  };

  const solver = startSolver({
    onReport,
    onExit: () => end({ ended: 'failed', reason: { key: 'solver.died' } }),
  });
  solver.send(task);
  // However short the limit, the first plan is worth waiting for.
  const timer = setTimeout(
    () => {
      isOverdue = true;
      if (bestCost < Infinity) end({ ended: 'finished' });
    },
    task.options.timeLimitSeconds * 1000 + GRACE_MS,
  );
  return { stop: () => end({ ended: 'stopped' }), outcome };
}
