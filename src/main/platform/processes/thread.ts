import { parentPort, Worker, type WorkerOptions } from 'node:worker_threads';
import type { Message } from '../../../shared/messages';
import { reasonOf, Refusal } from '../../../shared/messages/refusal';
import { builtFile } from '../files/app-files';

/** Runs a built entry that posts one message: its value, or its reason for refusing. `signal` ends it sooner. */
export function answerOfThread<Value>(
  entry: 'reader' | 'snapshot' | 'erase',
  options: WorkerOptions,
  signal?: AbortSignal,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(builtFile(`main/${entry}.js`), { ...options, execArgv: [] })
      .on('message', ({ value, reason }: { value: Value; reason?: Message }) =>
        reason ? reject(new Refusal(reason.key, reason.values)) : resolve(value),
      )
      .on('error', reject);
    signal?.addEventListener('abort', () => {
      reject(signal.reason);
      void worker.terminate();
    });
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
