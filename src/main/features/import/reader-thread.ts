import { Refusal } from '../../../shared/messages/refusal';
import { answerOfThread } from '../../platform/processes/thread';
import type { Readers } from './readers';

const MOST_HEAP_MEGABYTES = 3000;
/** Far longer than any sound file takes on a slow PC. A damaged workbook can keep its parser going for ever. */
const PATIENCE_SECONDS = { least: 30, perMegabyte: 60 };

/** Reads a file on a thread of its own, so that neither its size nor its faults can stall or crash the app. */
export async function readInBackground<Name extends keyof Readers>(
  name: Name,
  ...args: Parameters<Readers[Name]>
): Promise<Awaited<ReturnType<Readers[Name]>>> {
  const options = {
    workerData: { name, args },
    resourceLimits: { maxOldGenerationSizeMb: MOST_HEAP_MEGABYTES },
    // Kept from the terminal, since SheetJS prints pieces of a damaged file.
    stdout: true,
    stderr: true,
  };
  const seconds = Math.round(
    PATIENCE_SECONDS.least + (PATIENCE_SECONDS.perMegabyte * args[0].length) / 2 ** 20,
  );
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(new Refusal('file.endless', { seconds })), 1000 * seconds);
  try {
    return await answerOfThread<never>('reader', options, patience.signal);
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : new Refusal('file.damaged', { detail: (error as Error).message });
  } finally {
    clearTimeout(timer);
  }
}
