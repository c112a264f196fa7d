import { Refusal } from '../../../shared/messages/refusal';
import type { Wording } from '../../../shared/text/wording';
import type { ResultOf, SolverTask } from '../../solver/process/protocol';
import { DEFAULT_SEARCH_SECONDS, DEFAULT_SEED, runSolver } from '../../solver/process/run-solver';
import type { SearchOptions } from '../../solver/search/search';
import { startChildSolver } from '../child-process';
import { warn } from './terminal';

export const MOST_SECONDS = 86_400;

export interface SearchFlags {
  timeLimit?: number;
  workLimit?: number;
  seed?: number;
  json?: boolean;
}

/** A work limit alone comes with no time limit to speak of, which would spoil the repeatability that it is for. */
export function searchOptions({ timeLimit, workLimit, seed = DEFAULT_SEED }: SearchFlags): SearchOptions {
  return {
    seed,
    workLimit,
    timeLimitSeconds: timeLimit ?? (workLimit ? MOST_SECONDS : DEFAULT_SEARCH_SECONDS),
  };
}

/** Interrupting the search, or its death, still gives the best result found by then. */
export async function bestResult<Task extends SolverTask>(
  task: Task,
  words: Wording,
  signal: AbortSignal,
): Promise<{ result: ResultOf<Task>; seconds: number }> {
  const began = performance.now();
  const { outcome, best } = await runSolver(startChildSolver, task, signal);
  if (outcome.ended === 'failed') warn(words.say(outcome.reason));
  if (!best) throw new Refusal('cli.noPlan');
  return outcome.ended === 'finished' ? best : { ...best, seconds: (performance.now() - began) / 1000 };
}
