import { z } from 'zod';
import { because } from '../messages/field-faults';
import type { Prescription } from '../records/prescription';
import type { Setup } from '../setup/setup';
import { type Day, isOnDuty, type RequestIndex } from './day';

export const WISH_KINDS = ['together', 'apart', 'vehicle'] as const;

/** What a coordinator knows of a patient, on any day. `other` is another patient's number, or a vehicle's id. */
export const wishSchema = z
  .strictObject({ kind: z.enum(WISH_KINDS), patient: z.string().min(1), other: z.string().min(1) })
  .refine(
    ({ kind, patient, other }) => kind === 'vehicle' || patient !== other,
    because('wish.samePatient', 'other'),
  );

export type Wish = z.infer<typeof wishSchema>;

/** A wish as it bears on one day. A wished vehicle may be none of the day's, or several parts of one's shift. */
export type DayWish =
  | { kind: 'together' | 'apart'; requests: [RequestIndex, RequestIndex] }
  | { kind: 'vehicle'; requests: [RequestIndex]; vehicles: number[] };

interface Group {
  vehicle: number | null;
  requests: readonly RequestIndex[];
}

/** The day with the wishes of its patients. */
export function withWishes(
  day: Day,
  setup: Setup,
  prescriptions: readonly Prescription[],
  wishes: readonly Wish[],
): Day {
  const numbers = new Map(
    prescriptions.map(({ requisition, patientNumber }) => [requisition, patientNumber]),
  );
  const byPatient = Map.groupBy(wishes.length > 0 ? day.requests.keys() : [], (at) =>
    numbers.get(day.requests[at].requisition),
  );
  const onTheDay = wishes.flatMap(({ kind, patient, other }): DayWish[] => {
    const own = byPatient.get(patient) ?? [];
    if (kind === 'vehicle') {
      const vehicles = [...setup.vehicles.keys()].filter((at) => setup.vehicles[at].id === other);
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
  return { ...day, wishes: onTheDay };
}

/** Judged by the group that carries the wish's first request. */
export function isMetBy(wish: DayWish, { vehicle, requests }: Group): boolean {
  if (wish.kind === 'vehicle') return vehicle !== null && wish.vehicles.includes(vehicle);
  return wish.requests.every((request) => requests.includes(request)) === (wish.kind === 'together');
}

export function unmetWishes({ wishes }: Day, groups: readonly Group[]): DayWish[] {
  return wishes.filter((wish) =>
    groups.some((group) => group.requests.includes(wish.requests[0]) && !isMetBy(wish, group)),
  );
}

/** A wish for a vehicle that is off the day binds no plan. */
export function canBeMet({ vehicles }: Day, wish: DayWish): boolean {
  return wish.kind !== 'vehicle' || wish.vehicles.some((at) => isOnDuty(vehicles[at]));
}
