import type { Day } from '../../../shared/model/day';
import type { Plan } from '../../../shared/model/plan';
import type { BackgroundProcess, ProcessFailure, ProcessListener } from '../../platform/processes/background';
import type { DayOptions } from '../groups/solve-day';
import type { Problem, Solution } from '../paper-model/problem';
import type { InstanceOptions } from '../paper-model/solve-instance';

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
  { type: 'result'; result: ResultOf<SolverTask>; seconds: number } | { type: 'done' } | ProcessFailure;

export type SolverListener = ProcessListener<SolverReport>;
export type SolverProcess = BackgroundProcess<SolverTask>;

/** Starts a solver process, which loads its code and waits for its task. */
export type StartSolver = (listener: SolverListener) => SolverProcess;
