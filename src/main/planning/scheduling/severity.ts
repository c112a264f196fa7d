// Ranks broken rules, for choosing between illegal services and for saying what is wrong with one.
import { sumOf } from '../../../shared/basics/units';
import type { Rule, Violation } from '../../../shared/model/violation';
import { isOverridable } from '../../../shared/rules/overrides';

const METRES_AS_A_MINUTE = 400;
const OUTSIDE_AREA_AS_MINUTES = 30;
/** In minutes: more than any overrun of a limit. */
export const NEVER = 10_000;
const ONCE_A_SERVICE: Rule[] = ['firstPatient', 'overlap', 'dayOff', 'past'];

/** How badly the rules are broken, in minutes. */
export function severityOf(violations: readonly Violation[]): number {
  return sumOf(violations, (violation) =>
    isOverridable(violation)
      ? (violation.overBy ?? OUTSIDE_AREA_AS_MINUTES) /
        (violation.rule === 'detourDistance' ? METRES_AS_A_MINUTE : 1)
      : NEVER,
  );
}

/**
 * What can never be allowed comes first, and of one rule only the worst case for each patient. An overlap may only follow
 * from the others, and mixed journeys make the rest meaningless.
 */
export function mostSevereFirst(violations: Violation[]): Violation[] {
  const mixed = violations.find(({ rule }) => rule === 'journey');
  const sorted = violations.toSorted(
    (a, b) =>
      Number(isOverridable(a)) - Number(isOverridable(b)) ||
      Number(a.rule === 'overlap') - Number(b.rule === 'overlap') ||
      (b.overBy ?? 0) - (a.overBy ?? 0),
  );
  return mixed
    ? [mixed]
    : sorted.filter(
        (each, index) =>
          index ===
          sorted.findIndex(
            ({ rule, request }) =>
              rule === each.rule && (request === each.request || ONCE_A_SERVICE.includes(rule)),
          ),
      );
}
