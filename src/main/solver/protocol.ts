import type { Day } from '../../shared/day';
import type { Plan } from '../../shared/plan';
import type { DayOptions } from './day/solve-day';
import type { Problem, Solution } from './published/problem';
import type { InstanceOptions } from './published/solve-instance';

export interface DayTask {
  day: Day;
  options: DayOptions;
}

export interface InstanceTask {
  problem: Problem;
  options: InstanceOptions;
}

/** A solver process takes one task, reports until it is done, and is then ended by its parent. */
export type SolverTask = DayTask | InstanceTask;
export type ResultOf<Task extends SolverTask> = Task extends DayTask ? Plan : Solution;

export type SolverReport =
  /** `seconds` have passed since the task arrived. */
  | { type: 'result'; result: ResultOf<SolverTask>; seconds: number }
  | { type: 'done' }
  | { type: 'error'; detail: string };

export interface SolverListener {
  onReport(report: SolverReport): void;
  onExit(): void;
}

export interface SolverProcess {
  send(task: SolverTask): void;
  kill(): void;
}

/** The argument that makes a solver process run at low priority. */
export const BEHIND_A_WINDOW = '--behind-a-window';

/** How a host starts a solver process, which loads its code and waits for its task. */
export type StartSolver = (listener: SolverListener) => SolverProcess;
