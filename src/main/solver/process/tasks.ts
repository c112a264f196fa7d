import { Budget } from '../common/budget';
import { DayModel } from '../groups/day-model';
import { SEARCH_SHARE, solveDay } from '../groups/solve-day';
import { PaperModel } from '../paper-model/paper-model';
import { solveInstance } from '../paper-model/solve-instance';
import { assist, type Peer } from '../search/search';
import type { ResultOf, SolverReport, SolverTask } from './protocol';

export interface AssistantTask {
  task: SolverTask;
  /** Milliseconds since 1970, which unlike `performance.now()` mean the same on every thread. */
  began: number;
}

/** The assistant ends a little sooner, so that its last and best trips arrive in time. */
const ASSISTANT_SHARE = 0.97;

export async function runTask(
  task: SolverTask,
  send: (report: SolverReport) => void,
  startAssistant?: (task: AssistantTask) => Peer,
): Promise<void> {
  const [began, sinceOrigin] = [Date.now(), performance.now()];
  const report = (result: ResultOf<SolverTask>): void =>
    send({ type: 'result', result, seconds: (performance.now() - sinceOrigin) / 1000 });
  const assistant = startAssistant && ((): Peer => startAssistant({ task, began }));
  if ('day' in task) await solveDay(task.day, task.options, report, assistant);
  else await solveInstance(task.problem, task.options, report, assistant);
  send({ type: 'done' });
}

export function runAssistant({ task, began }: AssistantTask, peer: Peer): void {
  const share = ASSISTANT_SHARE * ('day' in task ? SEARCH_SHARE : 1);
  const budget = new Budget(task.options, performance.now() - (Date.now() - began), share);
  assist(
    'day' in task ? new DayModel(task.day) : new PaperModel(task.problem),
    task.options.seed,
    budget,
    peer,
  );
}
