import { parentPort, workerData } from 'node:worker_threads';
import { reasonOf } from '../../shared/refusal';
import { READERS, type Readers } from './readers';

const { name, args } = workerData as { name: keyof Readers; args: unknown[] };
const read = READERS[name] as (...args: unknown[]) => Promise<unknown>;

read(...args).then(
  (value) => parentPort?.postMessage({ value }),
  (error: unknown) => parentPort?.postMessage({ reason: reasonOf(error) }),
);
