import { Refusal } from '../../../shared/messages/refusal';
import type { Edit } from '../../../shared/model/edits';
import { overrule, tryEdit } from '../../planning/editing/apply-edit';
import { withBound } from './bound';
import { type OpenPlan, type PlanService, requireUpToDate } from './plan-service';

export function saveEdit(planService: PlanService, open: OpenPlan, edit: Edit, reason: string): void {
  const { working, verdict } = tryEdit(open.working, edit);
  if (verdict.answer === 'refused') throw new Refusal('edit.refused');
  if (verdict.answer === 'needsReason') {
    if (!reason) throw new Refusal('edit.reasonMissing');
    overrule(open.working, working, reason);
  }
  planService.save(open, edit.kind, withBound(open, working));
}

/** `acceptsUncovered` is the coordinator's word that the day may go out with patients who have no transport. */
export function publish(planService: PlanService, open: OpenPlan, acceptsUncovered = false): void {
  if (open.stored.publishedAt) throw new Refusal('edit.stale');
  requireUpToDate(planService, open);
  const count = open.working.uncovered.length;
  if (count > 0 && !acceptsUncovered) throw new Refusal('publish.uncovered', { count });
  planService.save(open, count > 0 ? 'publishUncovered' : 'publish', {
    ...withBound(open),
    publishedAt: planService.workspace.context.now,
  });
}
