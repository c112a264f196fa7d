// Prescriptions that are legal, but far more often a slip than meant.
import type { Minutes, Span } from '../basics/units';
import { DIRECTIONS } from '../model/request';
import { keyOf, type Order } from '../records/prescription';
import type { PatientTimes } from '../views/patient-times';
import type { Warning } from './requisition';

/** In minutes since 1970 by the wall clock, so that days can be compared. */

const LONGEST_STAY: Minutes = 12 * 60;
/** Enough to find a patient's other visits of the day, without a slow search where a whole file has one number. */
export const MOST_VISITS_COMPARED = 10;

/** No ride begins or ends further than this from its visit. */
const LONGEST_REACH: Minutes = 4 * 60;

/**
 * By requisition, for the `trips` of one day: a warning where the same patient is elsewhere then, on another of them or on
 * one of those `around` it. A patient is away from the first pickup to the last drop-off, as far as `times` has them.
 */
export function clashWarnings(
  trips: readonly Order[],
  around: readonly Order[],
  times: readonly PatientTimes[],
): Map<string, Warning[]> {
  const rides = new Map(times.map((each) => [keyOf(each.patient), each]));
  const visits = Map.groupBy([...trips, ...around], ({ patientNumber }) => patientNumber);
  const away = (order: Order): Span => {
    const own = rides.get(keyOf(order));
    const moments = DIRECTIONS.flatMap((direction) => own?.[direction] ?? []).flatMap(
      ({ pickup, dropoff }) => [pickup, dropoff],
    );
    const [from, until] = visitSpan(order, 0);
    return [
      Math.min(from, ...moments.map((time) => time + midnightOf(order))),
      Math.max(until, ...moments.map((time) => time + midnightOf(order))),
    ];
  };
  // Whoever is brought in under one requisition may be taken home under another as soon as they have arrived.
  const travelling = (order: Order): Span => {
    const ride = rides.get(keyOf(order))?.[order.journey === 'outward' ? 'outward' : 'return'];
    return ride ? [ride.pickup + midnightOf(order), ride.dropoff + midnightOf(order)] : [0, 0];
  };
  const clash = (a: Order, b: Order): boolean => {
    const [[from, until], [otherFrom, otherUntil]] = [a, b].map(areTwoHalves(a, b) ? travelling : away);
    return from < otherUntil && otherFrom < until;
  };
  return new Map(
    trips.flatMap((order) => {
      const others = (visits.get(order.patientNumber) ?? [])
        .slice(0, MOST_VISITS_COMPARED)
        .filter((other) => other !== order);
      const atOnce = others.find((other) => overlap(other, order));
      const twin = atOnce ?? others.find((other) => clash(other, order));
      if (!twin) return [];
      const values = { requisition: twin.requisition, day: Math.sign(midnightOf(twin) - midnightOf(order)) };
      return [
        [
          order.requisition,
          [{ kind: 'twice', message: { key: atOnce ? 'warning.twice' : 'warning.ridesClash', values } }],
        ],
      ];
    }),
  );
}

/** Whether they are one patient's, and close enough for their rides to meet. */
export function areWithinHours(a: Order, b: Order): boolean {
  if (a.patientNumber !== b.patientNumber) return false;
  const [[from, until], [otherFrom, otherUntil]] = [visitSpan(a, LONGEST_REACH), visitSpan(b, LONGEST_REACH)];
  return from <= otherUntil && otherFrom <= until;
}

/** An end typed before its appointment is read as the next day's, and shows up here. */
export function longStayWarning({ appointment, end }: Order): Warning[] {
  const stay = appointment === null || end === null ? 0 : end - appointment;
  return stay > LONGEST_STAY
    ? [{ kind: 'longStay', message: { key: 'doubt.longStay', values: { hours: Math.round(stay / 60) } } }]
    : [];
}

/** By the prescriptions alone. */
export function overlap(a: Order, b: Order): boolean {
  const [[from, until], [otherFrom, otherUntil]] = [visitSpan(a, 0), visitSpan(b, 0)];
  return !areTwoHalves(a, b) && from <= otherUntil && otherFrom <= until;
}

function areTwoHalves(a: Order, b: Order): boolean {
  return a.journey !== b.journey && a.journey !== 'round' && b.journey !== 'round';
}

function visitSpan(order: Order, margin: Minutes): Span {
  const from = order.appointment ?? order.end ?? 0;
  return [midnightOf(order) + from - margin, midnightOf(order) + (order.end ?? from) + margin];
}

function midnightOf({ date }: Order): number {
  return Date.parse(date) / 60_000;
}
