import type { MessageKey } from '../messages';
import { isUnusable, type Outdating, type PlanView } from './plan-view';

interface DayToOrder {
  plan: PlanView | null;
  prescriptions: readonly unknown[];
  publishedAt: string | null;
  outdatedBy: Outdating | null;
}

/** Why a day's orders cannot go out yet. One with nothing left to publish may still withdraw its orders. */
export function orderHindrance({
  plan,
  prescriptions,
  publishedAt,
  outdatedBy,
}: DayToOrder): MessageKey | null {
  if (!publishedAt && (plan || prescriptions.length > 0)) return 'order.publishFirst';
  return isUnusable(outdatedBy) ? 'order.updateFirst' : null;
}
