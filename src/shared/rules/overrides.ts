import { type Day, requestOf } from '../model/day';
import type { Override } from '../model/plan';
import type { Rule, Violation } from '../model/violation';

/** The limits on time and detour, and a carrier's area. The others concern safety, the law's billing, or what is possible at all. */
const OVERRIDABLE: readonly Rule[] = [
  'detourDistance',
  'detourTime',
  'spread',
  'tooEarly',
  'late',
  'notReady',
  'returnWait',
  'shift',
  'area',
];

export function isOverridable({ rule }: Violation): boolean {
  return OVERRIDABLE.includes(rule);
}

export function overrideOf(day: Day, violations: readonly Violation[], reason: string): Override {
  const excuses = violations.map((violation) => ({
    rule: violation.rule,
    requisition: requisitionIn(day, violation),
    overBy: violation.overBy ?? 0,
  }));
  return { reason, excuses };
}

export function isExcused(day: Day, violation: Violation, override: Override): boolean {
  const covers = ({ rule, requisition, overBy }: Override['excuses'][0]): boolean =>
    rule === violation.rule &&
    requisition === requisitionIn(day, violation) &&
    (violation.overBy ?? 0) <= overBy;
  return isOverridable(violation) && override.excuses.some(covers);
}

function requisitionIn(day: Day, { request }: Violation): string | null {
  return request === undefined ? null : requestOf(day, request).requisition;
}
