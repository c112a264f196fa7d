import type { Minutes } from '../../../shared/basics/units';
import type { Prescription } from '../../../shared/records/prescription';
import type { Opportunity } from '../../planning/advice/appointment-moves';
import { findOpportunities } from '../../planning/advice/opportunities';
import { prescriptionOf } from '../../platform/store/prescriptions';
import { liveOf } from './day-state';
import { type OpenPlan, type PlanService, requireUpToDate } from './plan-service';

export interface OfferedMove extends Omit<Opportunity, 'day' | 'plan'> {
  id: string;
  patient: Prescription;
}

/** A stored day's opportunities. Accepting one changes the prescription and the plan together. */
export async function offerMoves(
  planService: PlanService,
  open: OpenPlan,
): Promise<{ moves: OfferedMove[]; isComplete: boolean }> {
  requireUpToDate(planService, open);
  const { found, isComplete } = await findOpportunities(open.working, open.setup.maxMoveMinutes);
  const moves = found.flatMap(({ day, plan, ...opportunity }) => {
    const { requisition, move } = opportunity;
    const record = liveOf(open.records).find((each) => each.requisition === requisition);
    if (!record) return [];
    const later = (time: Minutes | null): Minutes | null => (time === null ? null : time + move);
    const before = { appointment: record.appointment, end: record.end };
    const after = { appointment: later(record.appointment), end: later(record.end) };
    const id = planService.offer(open, 'appointment', () => ({
      day,
      plan,
      trips: [{ requisition, before, after }],
    }));
    return { ...opportunity, id, patient: prescriptionOf(record) };
  });
  return { moves, isComplete };
}
