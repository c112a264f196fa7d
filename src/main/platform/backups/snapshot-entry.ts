import { workerData } from 'node:worker_threads';
import type { Moment } from '../../../shared/basics/units';
import { answerParent } from '../processes/thread';
import { openStore } from '../store/database';
import { MIGRATIONS } from '../store/migrations';
import { carryIssued } from './carry-issued';
import { snapshot, type SnapshotJob } from './snapshot';

type Job =
  | SnapshotJob
  | { restored: string; present: string | null; now: Moment }
  | { outdated: string; progress: Float64Array };

function run(job: Job): unknown {
  if ('restored' in job) return carryIssued(job.restored, job.present, job.now);
  if ('outdated' in job)
    return void openStore(job.outdated, MIGRATIONS, (share) => (job.progress[0] = share)).close();
  return snapshot(job);
}

void answerParent(() => run(workerData as Job));
