import type { Day } from '../../shared/day';
import type { Plan } from '../../shared/plan';
import type { SolveOptions } from './day/solve-day';

/** A solver process takes one task, reports until it is done, and is then ended by its parent. */
export interface SolverTask {
  day: Day;
  options: SolveOptions;
}

export type SolverReport =
  { type: 'plan'; plan: Plan } | { type: 'done' } | { type: 'error'; detail: string };

export interface SolverListener {
  onReport(report: SolverReport): void;
  onExit(): void;
}

/** How a host starts a solver process. It returns the way to end it. */
export type StartSolver = (task: SolverTask, listener: SolverListener) => () => void;
