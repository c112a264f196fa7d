import { isDeepStrictEqual } from 'node:util';
import { buildDay, type Day } from '../../shared/day';
import type { PlanView } from '../../shared/plan-view';
import type { Prescription } from '../../shared/prescription';
import { judgePlan } from '../../shared/rules/judge-plan';
import type { IsoDate } from '../../shared/units';
import type { Store } from '../store/database';
import { readHeldRows, type StoredHeldRow } from '../store/held-rows';
import { readPlan, type StoredPlan } from '../store/plans';
import { readPrescriptions } from '../store/prescriptions';
import { requireSetup } from '../store/setup';

export interface DayView {
  date: IsoDate;
  prescriptions: Prescription[];
  held: StoredHeldRow[];
  plan: PlanView | null;
  /** What has changed since the plan was made, in a way that matters to it. */
  outdatedBy: 'prescriptions' | 'setup' | null;
}

export function viewDay(store: Store, date: IsoDate): DayView {
  const prescriptions = readPrescriptions(store, date);
  const stored = readPlan(store, date);
  return {
    date,
    prescriptions,
    held: readHeldRows(store, date),
    plan: stored && viewPlan(date, stored, prescriptions),
    outdatedBy: stored && whatChanged(store, stored, prescriptions),
  };
}

export function viewPlan(
  date: IsoDate,
  { setup, day, plan }: StoredPlan,
  prescriptions: Prescription[],
): PlanView {
  const byRequisition = new Map(
    prescriptions.map((prescription) => [prescription.requisition, prescription]),
  );
  const patients = day.requests.map(({ requisition }) => {
    const prescription = byRequisition.get(requisition);
    if (!prescription)
      throw new Error(`The plan for ${date} carries ${requisition}, which is not prescribed.`);
    return prescription;
  });
  return { date, setup, day, patients, ...judgePlan(day, plan) };
}

function whatChanged(
  store: Store,
  { setup, day }: StoredPlan,
  prescriptions: Prescription[],
): DayView['outdatedBy'] {
  const hasSite = ({ siteId }: Prescription): boolean => setup.sites.some((site) => site.id === siteId);
  const rebuilt: Day | null = prescriptions.every(hasSite) ? buildDay(setup, prescriptions) : null;
  if (!isDeepStrictEqual(rebuilt, day)) return 'prescriptions';
  return isDeepStrictEqual(requireSetup(store), setup) ? null : 'setup';
}
