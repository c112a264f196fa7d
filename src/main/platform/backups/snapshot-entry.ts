import { workerData } from 'node:worker_threads';
import { answerParent } from '../processes/thread';
import { carryIssued } from './carry-issued';
import { snapshot, type SnapshotJob } from './snapshot';

const job = workerData as SnapshotJob | { restored: string; present: string | null };

void answerParent(() => ('restored' in job ? carryIssued(job.restored, job.present) : snapshot(job)));
