import { z } from 'zod';
import { hasId, withId } from '../basics/ids';
import { because } from '../messages/field-faults';
import type { Prescription } from '../records/prescription';
import type { Day } from './day';
import { fleetVehicleId, isOnDuty, type VehicleId } from './provider';
import { journeyOf, type RequestId } from './request';

export const RIDING_RULE_KINDS = ['together', 'apart', 'vehicle'] as const;

/** What a coordinator knows of a patient, on any day. `other` is another patient's number, or a vehicle's id. */
export const ridingRuleSchema = z
  .strictObject({ kind: z.enum(RIDING_RULE_KINDS), patient: z.string().min(1), other: z.string().min(1) })
  .refine(
    ({ kind, patient, other }) => kind === 'vehicle' || patient !== other,
    because('ridingRule.samePatient', 'other'),
  );

export type RidingRule = z.infer<typeof ridingRuleSchema>;

/** A riding rule as it bears on one day. A required vehicle is null once it has left the fleet. */
export type DayRidingRule =
  | { kind: 'together' | 'apart'; requests: [RequestId, RequestId] }
  | { kind: 'vehicle'; requests: [RequestId]; vehicle: VehicleId | null };

interface Group {
  vehicle: VehicleId;
  requests: readonly RequestId[];
}

/** The day with the riding rules of its patients. */
export function withRidingRules(
  day: Day,
  prescriptions: readonly Prescription[],
  ridingRules: readonly RidingRule[],
): Day {
  const numbers = new Map(
    prescriptions.map(({ requisition, patientNumber }) => [requisition, patientNumber]),
  );
  const byPatient = Map.groupBy(ridingRules.length > 0 ? day.requests : [], ({ requisition }) =>
    numbers.get(requisition),
  );
  const onTheDay = ridingRules.flatMap(({ kind, patient, other }): DayRidingRule[] => {
    const own = byPatient.get(patient) ?? [];
    if (kind === 'vehicle') {
      const vehicle = hasId(day.vehicles, fleetVehicleId(other)) ? fleetVehicleId(other) : null;
      return own.map(({ id }) => ({ kind, requests: [id], vehicle }));
    }
    const pairs = own.flatMap((a) => (byPatient.get(other) ?? []).map((b) => [a, b]));
    const alike = pairs.filter(([a, b]) => journeyOf(a.legs) === journeyOf(b.legs));
    // Two who come on different kinds of journey cannot share, which is to be reported.
    return (kind === 'apart' || alike.length > 0 ? alike : pairs.slice(0, 1)).map(([a, b]) => ({
      kind,
      requests: [a.id, b.id],
    }));
  });
  return { ...day, ridingRules: onTheDay };
}

/** Judged by the group that carries the riding rule's first request. */
export function isMetBy(ridingRule: DayRidingRule, { vehicle, requests }: Group): boolean {
  if (ridingRule.kind === 'vehicle') return vehicle === ridingRule.vehicle;
  return (
    ridingRule.requests.every((request) => requests.includes(request)) === (ridingRule.kind === 'together')
  );
}

export function unmetRidingRules({ ridingRules }: Day, groups: readonly Group[]): DayRidingRule[] {
  return ridingRules.filter((ridingRule) =>
    groups.some((group) => group.requests.includes(ridingRule.requests[0]) && !isMetBy(ridingRule, group)),
  );
}

/** A riding rule for a vehicle that is off the day binds no plan. */
export function canBeMet({ vehicles }: Day, ridingRule: DayRidingRule): boolean {
  if (ridingRule.kind !== 'vehicle') return true;
  return ridingRule.vehicle !== null && isOnDuty(withId(vehicles, ridingRule.vehicle));
}
