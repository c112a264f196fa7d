import { type IsoDate, MINUTES_PER_DAY } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import { type DayLog, EMPTY_LOG, logInForce } from '../../../shared/model/day-log';
import { providersOn } from '../../../shared/model/provider';
import type { Prescription } from '../../../shared/records/prescription';
import { patientTimes } from '../../../shared/views/patient-times';
import type { Outdating, PlanView } from '../../../shared/views/plan-view';
import type { StoreContext } from '../../platform/store/context';
import { type OpenHeldRow, readHeldRows } from '../../platform/store/held-rows';
import { readIssued } from '../../platform/store/issued';
import { nextSteps, type Side, type Step } from '../../platform/store/plan-steps';
import type { StoredPlan } from '../../platform/store/plans';
import { prescriptionOf } from '../../platform/store/prescriptions';
import { type CarrierOrder, carrierOrders } from '../follow-up/carrier-orders';
import { type DoubleBooking, doubleBookings } from '../follow-up/double-bookings';
import { type PrintedState, printedState } from '../follow-up/printed-state';
import { withBoundFor } from '../plans/bound';
import { type DayState, liveOf, readDayState } from '../plans/day-state';
import { type Distances, NO_DISTANCES } from '../plans/measure-day';
import { reviewPlan } from '../plans/outdating';
import type { PlanRevision } from '../plans/plan-service';
import { viewPlan } from '../plans/view-plan';
import { type DayWarning, warningsOn } from './day-warnings';
import { type Todo, todoOf } from './todo';

export interface DayView {
  date: IsoDate;
  prescriptions: Prescription[];
  cancelled: Prescription[];
  held: OpenHeldRow[];
  warnings: DayWarning[];
  plan: PlanView | null;
  outdatedBy: Outdating | null;
  /** Names the day as it is shown, so that no change is made to another. */
  revision: string;
  publishedAt: string | null;
  /** As it was entered. */
  log: DayLog;
  /** With the rides of cancelled prescriptions counted as cancelled: what is printed, told and paid for. */
  logInForce: DayLog;
  steps: Record<Side, Step | null>;
  printed: PrintedState;
  orders: CarrierOrder[];
  doubleBookings: DoubleBooking[];
  /** What is left before the day is safe to run, the most pressing first. */
  todo: Todo[];
  isOver: boolean;
}

export function viewDay(context: StoreContext, date: IsoDate, distances: Distances = NO_DISTANCES): DayView {
  const { store } = context;
  const state = readDayState(context, date);
  const { stored, records, isOver } = state;
  const all = records.map(prescriptionOf);
  const plan = stored && viewPlan(date, withHonestBound(state, stored), all);
  const review = stored && plan && reviewPlan(state, stored, plan, distances);
  const log = stored?.log ?? EMPTY_LOG;
  const inForce = stored ? logInForce(stored.day, log, all) : log;
  const view = {
    date,
    prescriptions: liveOf(all),
    cancelled: all.filter(({ cancelled }) => cancelled),
    held: readHeldRows(store, date),
    warnings: warningsOn(store, state, plan && patientTimes(plan, inForce)),
    plan,
    outdatedBy: review?.outdatedBy ?? null,
    revision: state.revision,
    publishedAt: stored?.publishedAt ?? null,
    log,
    logInForce: inForce,
    steps: nextSteps(store, date),
    printed: printedState(store, date, plan, inForce, isOver),
    orders: carrierOrders({ ...state, plan, log: inForce }, readIssued(store, date)),
    doubleBookings: plan ? doubleBookings(store, plan, inForce) : [],
    isOver,
  };
  return { ...view, todo: todoOf(state, view, review) };
}

/** For what leaves the office, which must be what the window showed. */
export function viewDayAsSeen(
  context: StoreContext,
  { date, revision }: PlanRevision,
  distances: Distances,
): DayView {
  const view = viewDay(context, date, distances);
  if (view.revision !== revision) throw new Refusal('edit.stale');
  return view;
}

/** A published plan outlasts changes to the vehicles that it leaves idle, but its proof does not. */
function withHonestBound({ date, setup, now }: DayState, stored: StoredPlan): StoredPlan {
  const isToCome = stored.publishedAt && now < MINUTES_PER_DAY;
  return isToCome ? { ...stored, plan: withBoundFor(stored, providersOn(setup, date)) } : stored;
}
