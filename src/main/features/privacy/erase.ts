// An erasure, or a first pass of the retention period, rewrites years of plans. It runs on a thread of its own, while
// nothing else has the store open.
import { rmSync } from 'node:fs';
import { reasonOf, Refusal } from '../../../shared/messages/refusal';
import { createPrivateFile, replaceDurably } from '../../platform/files/private-files';
import type { StoreContext } from '../../platform/store/context';
import { openStore } from '../../platform/store/database';
import { erasePatient } from './erase-patient';
import { setRetention } from './retention';

export type Erasure = { patientNumber: string } | { months: number };
export type ErasureJob = Erasure & Omit<StoreContext, 'store'> & { file: string };

export function erase(job: ErasureJob): void {
  const store = openStore(job.file);
  try {
    const context = { store, actor: job.actor, now: job.now };
    if ('months' in job) setRetention(context, job.months);
    else erasePatient(context, job.patientNumber);
  } finally {
    store.close();
  }
  rewrite(job.file);
}

/** SQLite overwrites what it deletes, but not the copies that it left behind when it moved rows between pages. */
function rewrite(file: string): void {
  const fresh = `${file}.rewriting`;
  const store = openStore(file);
  try {
    createPrivateFile(fresh);
    store.prepare('VACUUM INTO ?').run(fresh);
    store.close();
    replaceDurably(fresh, file);
  } catch (error) {
    throw new Refusal('privacy.notRewritten', { reason: reasonOf(error) });
  } finally {
    store.close();
    rmSync(fresh, { force: true });
  }
}
