import { parentPort, workerData } from 'node:worker_threads';
import { reasonOf } from '../../shared/refusal';
import { snapshot, type SnapshotJob } from './snapshot';

snapshot(workerData as SnapshotJob).then(
  (value) => parentPort?.postMessage({ value }),
  (error: unknown) => parentPort?.postMessage({ reason: reasonOf(error) }),
);
