import { constants, setPriority } from 'node:os';
import { type ResourceLimits, Worker } from 'node:worker_threads';
import { BEHIND_A_WINDOW } from '../platform/processes/background';

interface UtilityPort {
  once(event: 'message', listener: (event: { data: unknown }) => void): void;
  postMessage(report: unknown): void;
}

/**
 * The main thread of a background process. The work runs from `file` on a thread of its own, so this one is always
 * free to pass reports on and to notice that its parent has gone.
 */
export function relayToThread(file: string, resourceLimits: ResourceLimits): void {
  // The work takes every spare cycle, but a window comes first.
  if (process.argv.includes(BEHIND_A_WINDOW)) setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
  const { parentPort: utilityPort } = process as { parentPort?: UtilityPort };
  const send = (report: unknown): void =>
    void (utilityPort ? utilityPort.postMessage(report) : process.send?.(report));
  const worker = new Worker(file, { resourceLimits })
    .on('message', send)
    .on('error', (error: Error) => send({ type: 'error', detail: error.message }));
  const start = (task: unknown): void => worker.postMessage(task);
  if (utilityPort) utilityPort.once('message', ({ data }) => start(data));
  else process.once('message', start).once('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  // Ctrl+C reaches the whole process group; the parent decides what it means.
  process.on('SIGINT', () => undefined);
}
