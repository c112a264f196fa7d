import { workerData } from 'node:worker_threads';
import { answerParent } from '../../platform/processes/thread';
import { forget, type ForgetJob } from './erase';

void answerParent(() => forget(workerData as ForgetJob));
