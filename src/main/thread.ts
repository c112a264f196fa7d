import { parentPort, Worker, type WorkerOptions } from 'node:worker_threads';
import type { Message } from '../shared/messages';
import { reasonOf, Refusal } from '../shared/refusal';
import { builtFile } from './app-files';

/** Runs a built entry that posts one message: its value, or its reason for refusing. */
export function answerOfThread<Value>(
  entry: 'reader' | 'snapshot' | 'forget',
  options: WorkerOptions,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    new Worker(builtFile(`main/${entry}.js`), { ...options, execArgv: [] })
      .on('message', ({ value, reason }: { value: Value; reason?: Message }) =>
        reason ? reject(new Refusal(reason.key, reason.values)) : resolve(value),
      )
      .on('error', reject);
  });
}

/** The entry's side of that. */
export async function answerParent(work: () => unknown): Promise<void> {
  try {
    parentPort?.postMessage({ value: await work() });
  } catch (error) {
    parentPort?.postMessage({ reason: reasonOf(error) });
  }
}
