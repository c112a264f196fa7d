import { Worker } from 'node:worker_threads';
import type { Message } from '../../shared/messages';
import { Refusal } from '../../shared/refusal';
import { builtFile } from '../app-files';
import type { Readers } from './readers';

const MOST_HEAP_MEGABYTES = 3000;

/** Reads a file on a thread of its own, so that neither its size nor its faults can stall or crash the app. */
export function readInBackground<Name extends keyof Readers>(
  name: Name,
  ...args: Parameters<Readers[Name]>
): Promise<Awaited<ReturnType<Readers[Name]>>> {
  const resourceLimits = { maxOldGenerationSizeMb: MOST_HEAP_MEGABYTES };
  return new Promise((resolve, reject) => {
    new Worker(builtFile('main/reader.js'), { workerData: { name, args }, resourceLimits, execArgv: [] })
      .on('message', ({ value, reason }: { value: never; reason?: Message }) =>
        reason ? reject(new Refusal(reason.key, reason.values)) : resolve(value),
      )
      .on('error', (error: Error) => reject(new Refusal('file.damaged', { detail: error.message })));
  });
}
