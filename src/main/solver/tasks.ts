import { DayModel } from './day/day-model';
import { SEARCH_SHARE, solveDay } from './day/solve-day';
import { Budget } from './engine/budget';
import type { ResultOf, SolverReport, SolverTask } from './protocol';
import { PublishedModel } from './published/published-model';
import { solveInstance } from './published/solve-instance';
import { assist, type Peer } from './search';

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
    'day' in task ? new DayModel(task.day) : new PublishedModel(task.problem),
    task.options.seed,
    budget,
    peer,
  );
}
