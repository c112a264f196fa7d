import { addDays } from '../../../shared/basics/calendar';
import type { Cents, IsoDate } from '../../../shared/basics/units';
import { isUnusable } from '../../../shared/views/plan-view';
import type { StoreContext } from '../../platform/store/context';
import type { Distances } from '../plans/measure-day';
import { type DayView, viewDay } from './day-view';
import { isRoutine, type Todo } from './todo';

export interface WeekDay {
  date: IsoDate;
  state: 'empty' | 'attention' | 'planned' | 'published';
  isPublished: boolean;
  /** It has prescriptions that no plan answers, and is not published. */
  isOpen: boolean;
  patients: number;
  totals: { cost: Cents; saving: Cents; services: number } | null;
  todo: Todo[];
}

export function viewWeek(context: StoreContext, monday: IsoDate, distances: Distances): WeekDay[] {
  return Array.from({ length: 7 }, (_, day) => summaryOf(viewDay(context, addDays(monday, day), distances)));
}

function summaryOf({ date, prescriptions, plan, outdatedBy, publishedAt, todo }: DayView): WeekDay {
  const settled = publishedAt ? 'published' : plan ? 'planned' : 'empty';
  return {
    date,
    state: todo.every(isRoutine) ? settled : 'attention',
    isPublished: publishedAt !== null,
    isOpen: !publishedAt && prescriptions.length > 0 && (!plan || isUnusable(outdatedBy)),
    patients: prescriptions.length,
    totals: plan && {
      cost: plan.cost,
      saving: plan.individualCost - plan.cost,
      services: plan.services.length,
    },
    todo,
  };
}
