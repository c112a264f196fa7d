import { rm } from 'node:fs/promises';
import type { Message } from '../../../shared/messages';
import { Refusal } from '../../../shared/messages/refusal';
import type { StartProcess } from '../processes/background';
import type { MapOrder, MapProgress } from './build-map';

export type LoaderReport =
  ({ type: 'progress' } & MapProgress) | { type: 'done' } | { type: 'refused'; reason: Message };

/** Builds a map in a process of its own. On any failure, or when `signal` says to stop, it leaves no file behind. */
export async function runLoader(
  startProcess: StartProcess,
  order: MapOrder,
  signal: AbortSignal,
  onProgress: (progress: MapProgress) => void,
): Promise<void> {
  if (signal.aborted) throw new Refusal('roads.cancelled');
  await rm(order.output, { force: true });
  const { promise: exited, resolve: onExit } = Promise.withResolvers<undefined>();
  let failure = { key: 'roads.died' } as Message | null;
  const end = (reason: Message | null): void => {
    failure = reason;
    loader.kill();
  };
  const cancel = (): void => end({ key: 'roads.cancelled' });
  const loader = startProcess<MapOrder, LoaderReport>('road-loader', {
    onExit: () => onExit(undefined),
    onReport(report) {
      if (report.type === 'progress') onProgress({ stage: report.stage, done: report.done });
      else if (report.type === 'error') end({ key: 'error.unexpected', values: { detail: report.detail } });
      else end(report.type === 'refused' ? report.reason : null);
    },
  });
  signal.addEventListener('abort', cancel);
  if (signal.aborted) cancel();
  else loader.send(order);
  // Windows lets no one move or remove a file until the process that had it open has gone.
  await exited;
  signal.removeEventListener('abort', cancel);
  if (!failure) return;
  await rm(order.output, { force: true });
  throw new Refusal(failure.key, failure.values);
}
