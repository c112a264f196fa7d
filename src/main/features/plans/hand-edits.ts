import { Refusal } from '../../../shared/messages/refusal';
import type { Edit } from '../../../shared/model/edits';
import { overrule, tryEdit } from '../../planning/editing/apply-edit';
import { type OpenPlan, type PlanService, requireUpToDate, withBound } from './plan-service';

export function saveEdit(planService: PlanService, open: OpenPlan, edit: Edit, reason: string): void {
  const { working, verdict } = tryEdit(open.working, edit);
  if (verdict.answer === 'refused') throw new Refusal('edit.refused');
  if (verdict.answer === 'needsReason') {
    if (!reason) throw new Refusal('edit.reasonMissing');
    overrule(open.working, working, reason);
  }
  // A bound was proven for plans that meet the same riding rules, and perhaps only for those that keep the same locks.
  const loosens = verdict.answer === 'needsReason' || (edit.kind === 'lock' && !edit.isLocked);
  const losesBound = verdict.unmet.length > 0 || (open.stored.plan.boundAssumesFixed && loosens);
  planService.save(
    open,
    edit.kind,
    losesBound ? { day: working.day, plan: working.plan } : withBound(open, working),
  );
}

export function publish(planService: PlanService, open: OpenPlan): void {
  if (open.stored.publishedAt) throw new Refusal('edit.stale');
  requireUpToDate(planService, open);
  planService.save(open, 'publish', {
    ...withBound(open, open.working),
    publishedAt: planService.workspace.context.now,
  });
}
