import { nowByWallClock } from '../../../shared/basics/calendar';
import { Refusal } from '../../../shared/messages/refusal';
import type { Edit } from '../../../shared/model/edits';
import { overrule, tryEdit } from '../../planning/editing/apply-edit';
import { type Desk, type OpenPlan, requireUpToDate, withBound } from './plan-service';

export function saveEdit(desk: Desk, open: OpenPlan, edit: Edit, reason: string): void {
  const { board, verdict } = tryEdit(open.board, edit);
  if (verdict.answer === 'refused') throw new Refusal('edit.refused');
  if (verdict.answer === 'needsReason') {
    if (!reason) throw new Refusal('edit.reasonMissing');
    overrule(open.board, board, reason);
  }
  // A bound was proven for plans that meet the same wishes, and perhaps only for those that keep the same locks.
  const loosens = verdict.answer === 'needsReason' || (edit.kind === 'lock' && !edit.isLocked);
  const losesBound = verdict.unmet.length > 0 || (open.stored.plan.boundAssumesFixed && loosens);
  desk.save(open, edit.kind, losesBound ? { day: board.day, plan: board.plan } : withBound(open, board));
}

export function publish(desk: Desk, open: OpenPlan): void {
  if (open.stored.publishedAt) throw new Refusal('edit.stale');
  requireUpToDate(desk, open);
  desk.save(open, 'publish', { ...withBound(open, open.board), publishedAt: nowByWallClock() });
}
