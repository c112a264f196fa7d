import { nowByWallClock } from '../../shared/calendar';
import type { Edit } from '../../shared/edits';
import { isUnusable } from '../../shared/plan-view';
import { Refusal } from '../../shared/refusal';
import { overrule, tryEdit } from '../editing/apply-edit';
import { requireSetup } from '../store/setup';
import { type Desk, type OpenPlan, withBound } from './desk';
import { whatChanged } from './outdating';

export function saveEdit(desk: Desk, open: OpenPlan, edit: Edit, reason: string): void {
  const { board, verdict } = tryEdit(open.board, edit);
  if (verdict.answer === 'refused') throw new Refusal('edit.refused');
  if (verdict.answer === 'needsReason') {
    if (!reason) throw new Refusal('edit.reasonMissing');
    overrule(board, reason);
  }
  // A bound was proven for plans that meet the same wishes, and perhaps only for those that keep the same locks.
  const loosens = verdict.answer === 'needsReason' || (edit.kind === 'lock' && !edit.isLocked);
  const losesBound = verdict.unmet.length > 0 || (open.stored.plan.boundAssumesFixed && loosens);
  desk.save(open, edit.kind, losesBound ? { day: board.day, plan: board.plan } : withBound(open, board));
}

export function publish(desk: Desk, open: OpenPlan): void {
  const { store, distances } = desk.place;
  const live = open.prescriptions.filter(({ cancelled }) => !cancelled);
  const outdatedBy = whatChanged(open.date, open.stored, requireSetup(store), live, distances);
  if (isUnusable(outdatedBy)) throw new Refusal(`day.outdated.${outdatedBy}`);
  desk.save(open, 'publish', { ...withBound(open, open.board), publishedAt: nowByWallClock() });
}
