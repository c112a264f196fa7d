import type { Message } from '../../../shared/messages';
import { reasonOf, Refusal } from '../../../shared/messages/refusal';
import { judgedCost } from './judged-results';
import type { ResultOf, SolverReport, SolverTask, StartSolver } from './protocol';

export const DEFAULT_SEARCH_SECONDS = 30;
/** For the full replan beside a proposal. The coordinator is waiting, perhaps with someone on the phone. */
export const REPLAN_SECONDS = 6;
export const DEFAULT_SEED = 1;

export type Outcome = { ended: 'finished' | 'overdue' | 'stopped' } | { ended: 'failed'; reason: Message };

export interface SolverRun<Result> {
  outcome: Outcome;
  /** Found after so many `seconds`. Null where the run ended before its first result. */
  best: { result: Result; seconds: number } | null;
}

/** Time for the process to start and to send its last plan, after which it is ended wherever it is. */
const GRACE_MS = 1000;
/** The same fractional costs, added up in another order, may differ by this part. */
const ROUNDING = 1e-12;

/**
 * The one way to run the solver: in a process of its own, until it is done, out of time or stopped by `signal`. It keeps only
 * results that the judge has passed, none dearer than the one before, and hands each to `onResult`.
 */
export function runSolver<Task extends SolverTask>(
  startSolver: StartSolver,
  task: Task,
  signal: AbortSignal,
  onResult?: (result: ResultOf<Task>) => void,
): Promise<SolverRun<ResultOf<Task>>> {
  if (signal.aborted) return Promise.resolve({ outcome: { ended: 'stopped' }, best: null });
  const { promise, resolve } = Promise.withResolvers<SolverRun<ResultOf<Task>>>();
  let best: SolverRun<ResultOf<Task>>['best'] = null;
  let bestCost = Infinity;
  let isOverdue = false;
  let isOver = false;

  const end = (outcome: Outcome): void => {
    if (isOver) return;
    isOver = true;
    clearTimeout(timer);
    solver.kill();
    resolve({ outcome, best });
  };
  const take = (result: ResultOf<Task>, seconds: number): void => {
    const cost = judgedCost(task, result);
    if (cost > bestCost * (1 + ROUNDING)) return;
    onResult?.(result);
    [best, bestCost] = [{ result, seconds }, cost];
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
      if (best) end({ ended: 'overdue' });
    },
    task.options.timeLimitSeconds * 1000 + GRACE_MS,
  );
  signal.addEventListener('abort', () => end({ ended: 'stopped' }), { once: true });
  return promise;
}

/** For a result that is only to be looked at: null where the run was stopped, and a refusal where it failed. */
export function finalResult<Result>({ outcome, best }: SolverRun<Result>): Result | null {
  if (outcome.ended === 'failed') throw new Refusal(outcome.reason.key, outcome.reason.values);
  return outcome.ended === 'stopped' ? null : (best?.result ?? null);
}
