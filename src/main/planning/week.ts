import { addDays } from '../../shared/calendar';
import { isUnusable } from '../../shared/plan-view';
import type { Cents, IsoDate } from '../../shared/units';
import type { Store } from '../store/database';
import { type DayView, viewDay } from './day-view';
import type { Distances } from './measure-day';

export type Concern = 'unplanned' | 'outdated' | 'held' | 'warnings' | 'wishes' | 'reprint' | 'calls';

export interface WeekDay {
  date: IsoDate;
  state: 'empty' | 'attention' | 'planned' | 'published';
  isPublished: boolean;
  /** It has prescriptions that no plan answers, and is not published. */
  isOpen: boolean;
  patients: number;
  totals: { cost: Cents; saving: Cents; services: number } | null;
  /** How many of each thing wait for the coordinator. */
  concerns: Record<Concern, number>;
}

export function viewWeek(store: Store, monday: IsoDate, distances: Distances): WeekDay[] {
  return Array.from({ length: 7 }, (_, day) => summaryOf(viewDay(store, addDays(monday, day), distances)));
}

function summaryOf({
  date,
  prescriptions,
  plan,
  outdatedBy,
  publishedAt,
  held,
  warnings,
  paper,
}: DayView): WeekDay {
  const concerns = {
    unplanned: Number(!plan && prescriptions.length > 0),
    outdated: Number(isUnusable(outdatedBy)),
    // A row whose date could not be read shows on every day, and is no reason to call an empty one busy.
    held: held.filter((row) => row.date === date || prescriptions.length > 0).length,
    warnings: warnings.filter(({ acceptedFor }) => !acceptedFor).length,
    wishes: plan?.unmet.length ?? 0,
    reprint: paper.sheets?.filter(({ isChanged }) => isChanged).length ?? 0,
    calls: paper.changedTimes.length,
  };
  return {
    date,
    state: Object.values(concerns).some(Boolean)
      ? 'attention'
      : publishedAt
        ? 'published'
        : plan
          ? 'planned'
          : 'empty',
    isPublished: publishedAt !== null,
    isOpen: !publishedAt && prescriptions.length > 0 && concerns.unplanned + concerns.outdated > 0,
    patients: prescriptions.length,
    totals: plan && {
      cost: plan.cost,
      saving: plan.individualCost - plan.cost,
      services: plan.services.length,
    },
    concerns,
  };
}
