import { randomUUID } from 'node:crypto';
import type { Minutes } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import type { Prescription } from '../../../shared/records/prescription';
import type { Opportunity } from '../../planning/advice/appointment-moves';
import { findOpportunities } from '../../planning/advice/opportunities';
import { prescriptionOf } from '../../platform/store/prescriptions';
import { requireSetup } from '../../platform/store/setup';
import { requireRecord } from '../records/prescriptions';
import { liveOf } from './day-state';
import { type OpenPlan, type PlanService, requireUpToDate } from './plan-service';

export interface OfferedMove extends Omit<Opportunity, 'day' | 'plan'> {
  id: string;
  patient: Prescription;
}

/** Offers a stored day's opportunities, and keeps the last lot so that exactly the plan that was judged is applied. */
export class AppointmentMover {
  private offered = new Map<string, Opportunity & { revision: string }>();

  constructor(private readonly planService: PlanService) {}

  async offer(open: OpenPlan): Promise<{ moves: OfferedMove[]; isComplete: boolean }> {
    requireUpToDate(this.planService, open);
    const patients = new Map(
      liveOf(open.records).map((record) => [record.requisition, prescriptionOf(record)]),
    );
    const { found, isComplete } = await findOpportunities(
      open.working,
      requireSetup(this.planService.workspace.context.store).maxMoveMinutes,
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
    const { store } = this.planService.workspace.context;
    const offered = this.offered.get(id);
    if (offered?.revision !== open.revision) throw new Refusal('edit.stale');
    const { requisition, move, day, plan } = offered;
    const record = requireRecord(store, { date: open.date, requisition });
    const later = (time: Minutes | null): Minutes | null => (time === null ? null : time + move);
    const times = { appointment: later(record.appointment), end: later(record.end) };
    const before = { appointment: record.appointment, end: record.end };
    this.planService.save(open, 'appointment', { day, plan, trips: [{ requisition, before, after: times }] });
  }
}
