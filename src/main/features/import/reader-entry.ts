import { workerData } from 'node:worker_threads';
import { answerParent } from '../../platform/processes/thread';
import { READERS, type Readers } from './readers';

const { name, args } = workerData as { name: keyof Readers; args: unknown[] };
const read = READERS[name] as (...args: unknown[]) => Promise<unknown>;

void answerParent(() => read(...args));
