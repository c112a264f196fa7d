import { workerData } from 'node:worker_threads';
import { answerParent } from '../../platform/processes/thread';
import { erase, type ErasureJob } from './erase';

void answerParent(() => erase(workerData as ErasureJob));
