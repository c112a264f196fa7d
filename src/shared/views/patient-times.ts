import type { Minutes } from '../basics/units';
import type { DayLog } from '../model/day-log';
import { type Direction, DIRECTIONS } from '../model/request';
import type { Prescription } from '../records/prescription';
import type { PlanView } from './plan-view';
import { type PlannedRide, ridesByWay } from './planned-rides';

/** One patient's day. A ride that was cancelled is null. */
export interface PatientTimes extends Record<Direction, PlannedRide | null> {
  patient: Prescription;
}

/** In the order of their first pickups. */
export function patientTimes(plan: PlanView, log: DayLog): PatientTimes[] {
  const rows = new Map<string, PatientTimes>();
  for (const ride of ridesByWay(plan.day, plan.services).values()) {
    if (log.rides[ride.leg] === 'cancelled') continue;
    const row = rows.get(ride.requisition) ?? {
      patient: plan.patients[ride.request],
      outward: null,
      return: null,
    };
    rows.set(ride.requisition, { ...row, [ride.direction]: ride });
  }
  const first = (row: PatientTimes): Minutes => (row.outward ?? row.return)?.pickup ?? 0;
  return [...rows.values()].sort((a, b) => first(a) - first(b));
}

export function hasRideToCome(log: DayLog, times: PatientTimes): boolean {
  return [times.outward, times.return].some((ride) => ride && !log.rides[ride.leg]);
}

/** What the patient is told: the two pickup times. It is compared to see whether they must be told again. */
export function toldOf(times: PatientTimes | undefined): string {
  return DIRECTIONS.map((direction) => times?.[direction]?.pickup ?? '').join();
}

export function pickupsIn(told: string): (Minutes | null)[] {
  return told.split(',').map((time) => (time ? Number(time) : null));
}
