import { workerData } from 'node:worker_threads';
import { answerParent } from '../thread';
import { forget, type ForgetJob } from './forget';

void answerParent(() => forget(workerData as ForgetJob));
