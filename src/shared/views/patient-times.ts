import type { Minutes } from '../basics/units';
import { type DayLog, rideKey, waysOf } from '../model/day-log';
import { type Direction, DIRECTIONS } from '../model/plan';
import type { Prescription } from '../records/prescription';
import type { NumberedService } from '../rules/judge-plan';
import type { Ride } from '../rules/judge-run';
import type { PlanView } from './plan-view';

/** One patient's day. A ride that was cancelled is null. */
export interface PatientTimes extends Record<Direction, { ride: Ride; service: NumberedService } | null> {
  patient: Prescription;
}

/** In the order of their first pickups. */
export function patientTimes(plan: PlanView, log: DayLog): PatientTimes[] {
  const rows = new Map<string, PatientTimes>();
  for (const service of plan.services) {
    for (const direction of DIRECTIONS) {
      for (const ride of service[direction]?.rides ?? []) {
        const request = plan.day.requests[ride.request];
        if (log.rides[rideKey(request, direction)] === 'cancelled' || !waysOf(request).includes(direction))
          continue;
        const patient = plan.patients[ride.request];
        const row = rows.get(patient.requisition) ?? { patient, outward: null, return: null };
        rows.set(patient.requisition, { ...row, [direction]: { ride, service } });
      }
    }
  }
  const first = (row: PatientTimes): Minutes => (row.outward ?? row.return)?.ride.pickup ?? 0;
  return [...rows.values()].sort((a, b) => first(a) - first(b));
}

export function hasRideToCome(plan: PlanView, log: DayLog, times: PatientTimes): boolean {
  return DIRECTIONS.some((direction) => {
    const way = times[direction];
    return way && !log.rides[rideKey(plan.day.requests[way.ride.request], direction)];
  });
}

/** What the patient is told: the two pickup times. It is compared to see whether they must be told again. */
export function toldOf(times: PatientTimes | undefined): string {
  return DIRECTIONS.map((direction) => times?.[direction]?.ride.pickup ?? '').join();
}

export function pickupsIn(told: string): (Minutes | null)[] {
  return told.split(',').map((time) => (time ? Number(time) : null));
}
