import { Refusal } from '../../shared/refusal';
import { answerOfThread } from '../thread';
import type { Readers } from './readers';

const MOST_HEAP_MEGABYTES = 3000;

/** Reads a file on a thread of its own, so that neither its size nor its faults can stall or crash the app. */
export function readInBackground<Name extends keyof Readers>(
  name: Name,
  ...args: Parameters<Readers[Name]>
): Promise<Awaited<ReturnType<Readers[Name]>>> {
  const resourceLimits = { maxOldGenerationSizeMb: MOST_HEAP_MEGABYTES };
  return answerOfThread<never>('reader', { workerData: { name, args }, resourceLimits }).catch(
    (error: unknown) => {
      throw error instanceof Refusal
        ? error
        : new Refusal('file.damaged', { detail: (error as Error).message });
    },
  );
}
