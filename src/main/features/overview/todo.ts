// The day's to-do list. When it is empty, every live trip has its ride and everyone holds the right times.
import type { Minutes } from '../../../shared/basics/units';
import { decisionOn } from '../../../shared/model/day-log';
import { carrierOf } from '../../../shared/model/plan';
import { type Direction, wayKey } from '../../../shared/model/request';
import type { DayRidingRule } from '../../../shared/model/riding-rules';
import { isVeryRough } from '../../../shared/records/prescription';
import type { Ride } from '../../../shared/rules/rides';
import { isUnusable, type Outdating } from '../../../shared/views/plan-view';
import { ridesByWay } from '../../../shared/views/planned-rides';
import { isUrgent } from '../../../shared/views/urgent-todo';
import { digestOf } from '../../platform/files/digest';
import { sheetOf } from '../follow-up/printed-state';
import { unacceptedRidingRules } from '../live-day/decisions';
import { type Misfit, MISFITS } from '../live-day/ride-fit';
import { strandedServices, type TripQuestion, tripQuestions } from '../live-day/trip-questions';
import type { DayState } from '../plans/day-state';
import type { Review } from '../plans/outdating';
import { bookingOf } from '../records/stale-saves';
import type { DayView } from './day-view';
import { type OrderTodo, orderTodo, refusalTodo } from './order-todo';

export interface Named {
  requisition: string;
  name: string;
}

type Counted = 'uncovered' | 'held' | 'warnings' | 'rough' | 'calls';

export type Todo =
  | OrderTodo
  /** `vehicle` is a carrier's name where the service is a carrier's. */
  | { kind: 'stranded'; service: number; vehicle: string; isCarriers: boolean }
  /** With `mayBeCollected`, cancelling their way home could leave them at the site. */
  | ({
      kind: TripQuestion['kind'];
      service: number | null;
      rides: Pick<Ride, 'leg' | 'request' | 'direction'>[];
      mayBeCollected: boolean;
      misfits: Misfit[];
      /** The ways whose rides may stay as they are. */
      keepable: Direction[];
    } & Named)
  /** A cancelled prescription that has been asked for again. */
  | ({ kind: 'askedAgain'; version: string } & Named)
  | { kind: 'tooLate'; ways: (Named & { direction: Direction })[] }
  | {
      kind: 'outdated';
      by: Exclude<Outdating, 'setup' | 'distances'>;
      unplaced: Named[];
      cancelled: Named[];
      changed: Named[];
    }
  /** Services of a draft that should have set out by now. */
  | { kind: 'overdue'; services: number[] }
  | { kind: 'ridingRules'; ridingRules: DayRidingRule[] }
  | { kind: 'sheets'; keys: string[] }
  | { kind: Counted; count: number }
  | { kind: 'lost' | 'plan' | 'publish' | 'print' };

/** The steps of every ordinary day, which are no cause for alarm. */
export function isRoutine({ kind }: Todo): boolean {
  return kind === 'publish' || kind === 'print' || kind === 'send';
}

export function todoOf(state: DayState, view: Omit<DayView, 'todo'>, review: Review | null): Todo[] {
  const { stored, isOver, now } = state;
  const { plan, prescriptions, printed, publishedAt } = view;
  const names = new Map(state.records.map(({ requisition, name }) => [requisition, name]));
  const named = (requisition: string): Named => ({
    requisition,
    name: names.get(requisition) ?? requisition,
  });
  const todo: Todo[] = [];
  const count = (kind: Counted, items: readonly unknown[]): unknown =>
    items.length > 0 && todo.push({ kind, count: items.length });

  count('uncovered', review?.uncovered ?? []);
  todo.push(...refusalTodo(view));
  if (stored && plan) {
    for (const service of strandedServices(state, stored, plan)) {
      const carrier = carrierOf(plan.day, service);
      const vehicle = carrier?.name ?? sheetOf(plan, service) ?? '';
      todo.push({ kind: 'stranded', service: service.number, vehicle, isCarriers: !!carrier });
    }
    const questions = Map.groupBy(
      tripQuestions(state, stored, plan),
      ({ kind, requisition }) => `${kind} ${requisition}`,
    );
    for (const own of questions.values())
      todo.push({
        kind: own[0].kind,
        ...named(own[0].requisition),
        service: own[0].ride?.service.number ?? null,
        rides: own.flatMap(({ ride, direction }) =>
          ride ? { leg: ride.leg, request: ride.request, direction } : [],
        ),
        mayBeCollected: mayBeCollected(view, own[0].requisition, now),
        misfits: MISFITS.filter((misfit) => own.some(({ misfits }) => misfits.includes(misfit))),
        keepable: own.flatMap(({ decision, direction }) => (decision ? direction : [])),
      });
  }
  for (const record of state.records.filter(({ rebooked }) => rebooked && !isOver))
    todo.push({ kind: 'askedAgain', ...named(record.requisition), version: digestOf(bookingOf(record)) });
  if (review?.tooLate.length)
    todo.push({
      kind: 'tooLate',
      ways: review.tooLate.map((way) => ({ ...way, ...named(way.requisition) })),
    });
  // A row whose date could not be read shows on every day, and is no reason to call an empty one busy.
  count(
    'held',
    view.held.filter(({ date }) => date === view.date || prescriptions.length > 0),
  );
  const isOnlyRefused =
    review?.outdatedBy === 'rules' &&
    todo.some(({ kind }) => kind === 'refused') &&
    plan?.violations.every(({ rule }) => rule === 'refused');
  if (review && isUnusable(review.outdatedBy) && !isOnlyRefused) {
    const [unplaced, cancelled, changed] = [review.unplaced, review.cancelled, review.changed].map((list) =>
      list.map(named),
    );
    todo.push({ kind: 'outdated', by: review.outdatedBy, unplaced, cancelled, changed });
  }
  if (printed.isLost && !isOver) todo.push({ kind: 'lost' });
  const overdue = publishedAt ? [] : (plan?.services.filter(({ start }) => start < now) ?? []);
  if (overdue.length > 0) todo.push({ kind: 'overdue', services: overdue.map(({ number }) => number) });
  todo.push(...orderTodo(state, view));
  const dueSheets = printed.sheets?.filter(({ isDue }) => isDue).map(({ key }) => key) ?? [];
  if (dueSheets.length > 0) todo.push({ kind: 'sheets', keys: dueSheets });
  count('calls', printed.calls);
  count(
    'warnings',
    view.warnings.filter(({ acceptedFor }) => !acceptedFor),
  );
  count('rough', isOver ? [] : prescriptions.filter(({ precision }) => isVeryRough(precision)));
  const ridingRules = stored && plan && !isOver ? unacceptedRidingRules(stored, plan) : [];
  if (ridingRules.length > 0) todo.push({ kind: 'ridingRules', ridingRules });

  if (!plan && prescriptions.length > 0) todo.push({ kind: 'plan' });
  else if (plan && plan.services.length > 0 && !isOver && !isUnusable(view.outdatedBy)) {
    if (!publishedAt && overdue.length === 0) todo.push({ kind: 'publish' });
    const hasSheets = plan.services.some((service) => sheetOf(plan, service) !== null);
    if (publishedAt && hasSheets && !printed.sheets) todo.push({ kind: 'print' });
  }
  return [...todo.filter(isUrgent), ...todo.filter((item) => !isUrgent(item))];
}

function mayBeCollected(
  { plan, log }: Pick<DayView, 'plan' | 'log'>,
  requisition: string,
  now: Minutes,
): boolean {
  const wayIn = plan && ridesByWay(plan.day, plan.services).get(wayKey({ requisition }, 'outward'));
  if (!wayIn || decisionOn(log, requisition, 'atSite')) return false;
  const status = log.rides[wayIn.leg];
  return status ? status === 'done' : wayIn.pickup < now;
}
