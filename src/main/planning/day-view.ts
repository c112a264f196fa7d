import { isDeepStrictEqual } from 'node:util';
import { type DayLog, EMPTY_LOG } from '../../shared/day-log';
import type { Outdating, PlanView } from '../../shared/plan-view';
import type { Prescription } from '../../shared/prescription';
import { judgePlan } from '../../shared/rules/judge-plan';
import type { IsoDate } from '../../shared/units';
import { type Wish, withWishes } from '../../shared/wishes';
import type { Store } from '../store/database';
import { type OpenHeldRow, readHeldRows } from '../store/held-rows';
import { readIssued } from '../store/issued';
import { nextSteps, type Side, type Step } from '../store/plan-steps';
import { readPlan, type StoredPlan } from '../store/plans';
import { prescriptionOf, readRecordsOn } from '../store/prescriptions';
import { requireSetup } from '../store/setup';
import { readWishes } from '../store/wishes';
import { type DayWarning, warningsOn } from './day-warnings';
import { type Distances, NO_DISTANCES } from './measure-day';
import { whatChanged } from './outdating';
import { paperState, type PaperState } from './paper-state';
import { standIn } from './stand-in';

export interface DayView {
  date: IsoDate;
  prescriptions: Prescription[];
  held: OpenHeldRow[];
  warnings: DayWarning[];
  plan: PlanView | null;
  outdatedBy: Outdating | null;
  /** Names the stored plan that is shown, so that no edit is made to another. */
  revision: string;
  publishedAt: string | null;
  log: DayLog;
  steps: Record<Side, Step | null>;
  paper: PaperState;
}

export function viewDay(store: Store, date: IsoDate, distances: Distances = NO_DISTANCES): DayView {
  const setup = requireSetup(store);
  const records = readRecordsOn(store, date);
  const all = records.map(prescriptionOf);
  const prescriptions = all.filter(({ cancelled }) => !cancelled);
  const stored = readPlan(store, date);
  const plan = stored && viewPlan(date, underWishes(stored, all, readWishes(store)), all);
  const log = stored?.log ?? EMPTY_LOG;
  return {
    date,
    prescriptions,
    held: readHeldRows(store, date),
    warnings: warningsOn(store, date, records, setup),
    plan,
    outdatedBy: stored && whatChanged(date, stored, setup, prescriptions, distances),
    revision: stored?.revision ?? '',
    publishedAt: stored?.publishedAt ?? null,
    log,
    steps: nextSteps(store, date),
    paper: paperState(plan, log, readIssued(store, date)),
  };
}

/** A plan is judged by today's wishes. Its bound was proven under those of its own time, and goes if they differ. */
export function underWishes<Stored extends StoredPlan>(
  stored: Stored,
  prescriptions: Prescription[],
  wishes: Wish[],
): Stored {
  const day = withWishes(stored.day, stored.setup, prescriptions, wishes);
  return isDeepStrictEqual(day.wishes, stored.day.wishes)
    ? stored
    : { ...stored, day, plan: { ...stored.plan, lowerBound: null } };
}

export function viewPlan(
  date: IsoDate,
  { setup, day, plan }: Pick<StoredPlan, 'setup' | 'day' | 'plan'>,
  prescriptions: Prescription[],
): PlanView {
  const byRequisition = new Map(
    prescriptions.map((prescription) => [prescription.requisition, prescription]),
  );
  const patients = day.requests.map((request) => {
    const patient = byRequisition.get(request.requisition) ?? standIn(date, setup, day, request);
    // The plan's own end is the one that its times follow, once the patient has been called ready.
    return request.journey === 'outward' || patient.end === request.end
      ? patient
      : { ...patient, end: request.end, endAssumed: false };
  });
  return { date, setup, day, patients, ...judgePlan(day, plan) };
}
