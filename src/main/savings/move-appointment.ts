import { randomUUID } from 'node:crypto';
import { buildDay } from '../../shared/day';
import type { Prescription } from '../../shared/prescription';
import { Refusal } from '../../shared/refusal';
import type { Minutes } from '../../shared/units';
import { type Desk, type OpenPlan, requireUpToDate } from '../planning/desk';
import { demandOf } from '../planning/outdating';
import { requireRecord, saveEdited } from '../records/prescriptions';
import { requireSetup } from '../store/setup';
import type { Opportunity } from './mover';
import { findOpportunities } from './opportunities';

export interface OfferedMove extends Omit<Opportunity, 'day' | 'plan'> {
  id: string;
  patient: Prescription;
}

/** Offers a stored day's opportunities, and keeps the last lot so that exactly the plan that was judged is applied. */
export class AppointmentMover {
  private offered = new Map<string, Opportunity & { revision: string }>();

  constructor(private readonly desk: Desk) {}

  async offer(open: OpenPlan): Promise<{ moves: OfferedMove[]; isComplete: boolean }> {
    const patients = new Map(
      requireUpToDate(this.desk, open).map((patient) => [patient.requisition, patient]),
    );
    const { found, isComplete } = await findOpportunities(
      open.board,
      requireSetup(this.desk.place.store).maxMoveMinutes,
    );
    this.offered = new Map(found.map((each) => [randomUUID(), { ...each, revision: open.revision }]));
    const moves = [...this.offered].flatMap(([id, { requisition, move, saving, joins }]) => {
      const patient = patients.get(requisition);
      return patient ? [{ id, requisition, move, saving, joins, patient }] : [];
    });
    return { moves, isComplete };
  }

  /** The prescription and the plan change together, or not at all. */
  apply(open: OpenPlan, id: string): void {
    const { store } = this.desk.place;
    const offered = this.offered.get(id);
    if (offered?.revision !== open.revision) throw new Refusal('edit.stale');
    const { requisition, move, day, plan } = offered;
    const record = requireRecord(store, { date: open.date, requisition });
    const later = (time: Minutes | null): Minutes | null => (time === null ? null : time + move);
    const times = { appointment: later(record.appointment), end: later(record.end) };
    const live = requireUpToDate(this.desk, open).map((each) =>
      each.requisition === requisition ? { ...each, ...times } : each,
    );
    store.transaction(() => {
      saveEdited(store, record, { ...times, detached: true });
      this.desk.save(open, 'appointment', {
        day,
        plan,
        demand: demandOf(buildDay(open.stored.setup, open.date, live)),
      });
    })();
  }
}
