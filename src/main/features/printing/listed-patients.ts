import { groupOf, requestOf, siteName } from '../../../shared/model/day';
import type { DayLog } from '../../../shared/model/day-log';
import { type Direction, liveLegs } from '../../../shared/model/request';
import { type PatientTimes, patientTimes } from '../../../shared/views/patient-times';
import type { PlanView } from '../../../shared/views/plan-view';

export interface ListedPatient extends PatientTimes {
  site: string;
  /** The ways that are asked for, and that nobody takes. */
  uncovered: Direction[];
}

/** Everyone who has a ride or should have one. Those who lack one come first. */
export function listedPatients(plan: PlanView, log: DayLog): ListedPatient[] {
  const { day } = plan;
  const rows = new Map<string, ListedPatient>();
  for (const times of patientTimes(plan, log)) {
    const ride = times.outward ?? times.return;
    const site = ride ? siteName(day, requestOf(day, ride.request)) : '';
    rows.set(times.patient.requisition, { ...times, site, uncovered: [] });
  }
  for (const request of groupOf(day, { requests: plan.uncovered })) {
    const ways = liveLegs(request).flatMap(({ id, direction }) =>
      log.rides[id] === 'cancelled' ? [] : direction,
    );
    if (ways.length === 0) continue;
    const row = rows.get(request.requisition) ?? {
      ...{ patient: plan.patients[request.id], site: siteName(day, request) },
      ...{ outward: null, return: null, uncovered: [] },
    };
    rows.set(request.requisition, { ...row, uncovered: [...row.uncovered, ...ways] });
  }
  return [...rows.values()].sort((a, b) => Number(b.uncovered.length > 0) - Number(a.uncovered.length > 0));
}
