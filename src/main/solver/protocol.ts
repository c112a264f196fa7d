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

export interface SolverProcess {
  send(task: SolverTask): void;
  kill(): void;
}

/** How a host starts a solver process, which loads its code and waits for its task. */
export type StartSolver = (listener: SolverListener) => SolverProcess;
