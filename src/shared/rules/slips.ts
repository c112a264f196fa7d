// Prescriptions that are legal, but far more often a slip than meant.
import type { Order } from '../prescription';
import type { Minutes } from '../units';
import type { Warning } from './requisition';

const LONGEST_STAY: Minutes = 12 * 60;
/** Enough to find a patient's other visits of the day, without a slow search where a whole file has one number. */
export const MOST_VISITS_COMPARED = 10;

/** `visits` are the same patient's prescriptions of that day. */
export function slipWarnings(order: Order, visits: readonly Order[]): Warning[] {
  const twin = visits
    .slice(0, MOST_VISITS_COMPARED)
    .find((other) => other !== order && overlap(other, order));
  const warnings = longStayWarning(order);
  if (twin)
    warnings.push({
      kind: 'twice',
      message: { key: 'warning.twice', values: { requisition: twin.requisition } },
    });
  return warnings;
}

/** An end typed before its appointment is read as the next day's, and shows up here. */
export function longStayWarning({ appointment, end }: Order): Warning[] {
  const stay = appointment === null || end === null ? 0 : end - appointment;
  return stay > LONGEST_STAY
    ? [{ kind: 'longStay', message: { key: 'doubt.longStay', values: { hours: Math.round(stay / 60) } } }]
    : [];
}

export function overlap(a: Order, b: Order): boolean {
  const from = (each: Order): Minutes => each.appointment ?? each.end ?? 0;
  const until = (each: Order): Minutes => each.end ?? from(each);
  const areTwoHalves = a.journey !== b.journey && a.journey !== 'round' && b.journey !== 'round';
  return !areTwoHalves && from(a) <= until(b) && from(b) <= until(a);
}
