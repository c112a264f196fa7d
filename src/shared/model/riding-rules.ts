import { z } from 'zod';
import { because } from '../messages/field-faults';
import type { Prescription } from '../records/prescription';
import type { Setup } from '../setup/setup';
import { type Day, isOnDuty, type RequestIndex } from './day';

export const RIDING_RULE_KINDS = ['together', 'apart', 'vehicle'] as const;

/** What a coordinator knows of a patient, on any day. `other` is another patient's number, or a vehicle's id. */
export const ridingRuleSchema = z
  .strictObject({ kind: z.enum(RIDING_RULE_KINDS), patient: z.string().min(1), other: z.string().min(1) })
  .refine(
    ({ kind, patient, other }) => kind === 'vehicle' || patient !== other,
    because('ridingRule.samePatient', 'other'),
  );

export type RidingRule = z.infer<typeof ridingRuleSchema>;

/** A riding rule as it bears on one day. A required vehicle may be none of the day's, or several parts of one's shift. */
export type DayRidingRule =
  | { kind: 'together' | 'apart'; requests: [RequestIndex, RequestIndex] }
  | { kind: 'vehicle'; requests: [RequestIndex]; vehicles: number[] };

interface Group {
  vehicle: number | null;
  requests: readonly RequestIndex[];
}

/** The day with the riding rules of its patients. */
export function withRidingRules(
  day: Day,
  setup: Setup,
  prescriptions: readonly Prescription[],
  ridingRules: readonly RidingRule[],
): Day {
  const numbers = new Map(
    prescriptions.map(({ requisition, patientNumber }) => [requisition, patientNumber]),
  );
  const byPatient = Map.groupBy(ridingRules.length > 0 ? day.requests.keys() : [], (index) =>
    numbers.get(day.requests[index].requisition),
  );
  const onTheDay = ridingRules.flatMap(({ kind, patient, other }): DayRidingRule[] => {
    const own = byPatient.get(patient) ?? [];
    if (kind === 'vehicle') {
      const vehicles = [...setup.vehicles.keys()].filter((index) => setup.vehicles[index].id === other);
      return own.map((request) => ({ kind, requests: [request], vehicles }));
    }
    const pairs = own.flatMap((a) => (byPatient.get(other) ?? []).map((b): [number, number] => [a, b]));
    const alike = pairs.filter(([a, b]) => day.requests[a].journey === day.requests[b].journey);
    // Two who come on different kinds of journey cannot share, which is to be reported.
    return (kind === 'apart' || alike.length > 0 ? alike : pairs.slice(0, 1)).map((requests) => ({
      kind,
      requests,
    }));
  });
  return { ...day, ridingRules: onTheDay };
}

/** Judged by the group that carries the riding rule's first request. */
export function isMetBy(ridingRule: DayRidingRule, { vehicle, requests }: Group): boolean {
  if (ridingRule.kind === 'vehicle') return vehicle !== null && ridingRule.vehicles.includes(vehicle);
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
  return ridingRule.kind !== 'vehicle' || ridingRule.vehicles.some((index) => isOnDuty(vehicles[index]));
}
