// Repricing works a period out ahead, day by day, and then writes it all at once.
import { randomUUID } from 'node:crypto';
import type { IsoDate } from '../../../shared/basics/units';
import { digestOf } from '../files/digest';
import type { Store } from './database';
import type { StoredPlan } from './plans';
import { compressed } from './table';

/** As the columns hold them, so that a year is small in memory and quick to write. */
export interface PackedPlan {
  setup: string;
  day: Buffer;
  plan: Buffer;
}

export function packedPlan({ setup, day, plan }: StoredPlan): PackedPlan {
  return { setup: JSON.stringify(setup), day: compressed(day), plan: compressed(plan) };
}

/** The day's steps to undo and redo go, since each is a whole copy with the old prices. */
export function writeRepricedPlan(store: Store, date: IsoDate, packed: PackedPlan): void {
  store
    .prepare(
      'UPDATE plans SET setup = :setup, day = :day, plan = :plan, revision = :revision WHERE date = :date',
    )
    .run({ ...packed, date, revision: randomUUID() });
  store.prepare('DELETE FROM plan_steps WHERE date = ?').run(date);
}

/** Changes with the day's plan, and with all that its ledger row takes from the prescriptions. */
export function readDayVersion(store: Store, date: IsoDate): string {
  const version = store.prepare(
    `SELECT (SELECT revision FROM plans WHERE date = :date),
       json_group_array(json_array(requisition, patient_number, municipality, mapped_municipality, cancelled, journey))
     FROM prescriptions WHERE date = :date`,
  );
  return digestOf(version.raw().get({ date }));
}
