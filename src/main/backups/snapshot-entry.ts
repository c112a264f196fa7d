import { workerData } from 'node:worker_threads';
import { answerParent } from '../thread';
import { snapshot, type SnapshotJob } from './snapshot';

void answerParent(() => snapshot(workerData as SnapshotJob));
