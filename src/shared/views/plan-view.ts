import type { Cents, IsoDate } from '../basics/units';
import type { Day } from '../model/day';
import type { RequestId } from '../model/request';
import type { Prescription } from '../records/prescription';
import type { JudgedPlan } from '../rules/judge-plan';
import type { Setup } from '../setup/setup';

/** A judged plan with its names: all that a screen or a document needs. */
export interface PlanView extends JudgedPlan {
  date: IsoDate;
  setup: Setup;
  day: Day;
  patients: Record<RequestId, Prescription>;
}

/** What has changed since a plan was made. */
export type Outdating = 'prescriptions' | 'places' | 'fleet' | 'rules' | 'setup' | 'distances';

/** After these the plan would let a patient down. After the others it is only not the latest. */
export function isUnusable(
  outdating: Outdating | null,
): outdating is Exclude<Outdating, 'setup' | 'distances'> {
  return outdating !== null && outdating !== 'setup' && outdating !== 'distances';
}

export interface PatientSaving {
  patient: Prescription;
  /** Two, the outward one first, where the return is planned separately. */
  services: JudgedPlan['services'];
  individualCost: Cents;
  share: Cents;
}

/** One row for each requisition that has a ride, in their order. */
export function savingsByPatient(plan: PlanView): PatientSaving[] {
  const rows = new Map<string, PatientSaving>(
    Object.values(plan.patients).map((patient) => [
      patient.requisition,
      { patient, services: [], individualCost: 0, share: 0 },
    ]),
  );
  const outwardFirst = plan.services.toSorted(
    (a, b) => Number(a.journey === 'return') - Number(b.journey === 'return'),
  );
  for (const service of outwardFirst) {
    for (const { request, individualCost, share } of service.shares) {
      const row = rows.get(plan.patients[request].requisition);
      if (!row) continue;
      row.services.push(service);
      row.individualCost += individualCost;
      row.share += share;
    }
  }
  return [...rows.values()].filter(({ services }) => services.length > 0);
}
