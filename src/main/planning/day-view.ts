import type { Outdating, PlanView } from '../../shared/plan-view';
import type { Prescription } from '../../shared/prescription';
import { judgePlan } from '../../shared/rules/judge-plan';
import { requisitionWarnings, type Warning } from '../../shared/rules/requisition';
import type { IsoDate } from '../../shared/units';
import type { Store } from '../store/database';
import { type OpenHeldRow, readHeldRows } from '../store/held-rows';
import { readPlan, type StoredPlan } from '../store/plans';
import { prescriptionOf, readFirstUses, readRecordsOn } from '../store/prescriptions';
import { requireSetup } from '../store/setup';
import { type Distances, NO_DISTANCES } from './measure-day';
import { whatChanged } from './outdating';
import { standIn } from './stand-in';

export interface DayWarning extends Warning {
  requisition: string;
  name: string;
  /** The coordinator's reason, once accepted. */
  acceptedFor: string | null;
}

export interface DayView {
  date: IsoDate;
  prescriptions: Prescription[];
  held: OpenHeldRow[];
  warnings: DayWarning[];
  plan: PlanView | null;
  outdatedBy: Outdating | null;
}

export function viewDay(store: Store, date: IsoDate, distances: Distances = NO_DISTANCES): DayView {
  const setup = requireSetup(store);
  const records = readRecordsOn(store, date);
  const live = records.filter((record) => !record.cancelled);
  const all = records.map(prescriptionOf);
  const prescriptions = all.filter(({ cancelled }) => !cancelled);
  const firstUses = readFirstUses(store, date);
  const stored = readPlan(store, date);
  return {
    date,
    prescriptions,
    held: readHeldRows(store, date),
    warnings: live.flatMap(({ requisition, name, accepted }, at) =>
      requisitionWarnings(live[at], firstUses.get(requisition) ?? date, setup).map((warning) => ({
        ...warning,
        requisition,
        name,
        acceptedFor: accepted[warning.kind] ?? null,
      })),
    ),
    plan: stored && viewPlan(date, stored, all),
    outdatedBy: stored && whatChanged(date, stored, setup, prescriptions, distances),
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
  const patients = day.requests.map(
    (request) => byRequisition.get(request.requisition) ?? standIn(date, setup, day, request),
  );
  return { date, setup, day, patients, ...judgePlan(day, plan) };
}
