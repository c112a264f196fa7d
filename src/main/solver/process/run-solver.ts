import type { Message } from '../../../shared/messages';
import { reasonOf, Refusal } from '../../../shared/messages/refusal';
import { judgedCost } from './judged-results';
import type { ResultOf, SolverReport, SolverTask, StartSolver } from './protocol';

export const DEFAULT_SEARCH_SECONDS = 30;
/** For the full replan beside a proposal. The coordinator is waiting, perhaps with someone on the phone. */
export const REPLAN_SECONDS = 6;
export const DEFAULT_SEED = 1;

export type Outcome = { ended: 'finished' | 'overdue' | 'stopped' } | { ended: 'failed'; reason: Message };

export interface SolverRun {
  stop(): void;
  outcome: Promise<Outcome>;
}

/** Time for the process to start and to send its last plan, after which it is ended wherever it is. */
const GRACE_MS = 1000;
/** The same fractional costs, added up in another order, may differ by this part. */
const ROUNDING = 1e-12;

/** Runs a solver process. `onResult` gets only results that the judge has passed, none dearer than the one before. */
export function runSolver<Task extends SolverTask>(
  startSolver: StartSolver,
  task: Task,
  onResult: (result: ResultOf<Task>, seconds: number) => void,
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
  const take = (result: ResultOf<Task>, seconds: number): void => {
    const cost = judgedCost(task, result);
    if (cost > bestCost * (1 + ROUNDING)) return;
    onResult(result, seconds);
    bestCost = cost;
  };
  const onReport = (report: SolverReport): void => {
    if (isOver) return;
    try {
      if (report.type === 'error') throw new Refusal('solver.failed', { detail: report.detail });
      if (report.type === 'result') take(report.result as ResultOf<Task>, report.seconds);
      if (report.type === 'done') end({ ended: 'finished' });
      else if (isOverdue) end({ ended: 'overdue' });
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
      if (bestCost < Infinity) end({ ended: 'overdue' });
    },
    task.options.timeLimitSeconds * 1000 + GRACE_MS,
  );
  return { stop: () => end({ ended: 'stopped' }), outcome };
}
