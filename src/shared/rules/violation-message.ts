import type { Message } from '../messages';
import type { PlanView } from '../plan-view';
import { metresFromKm } from '../units';
import type { Rule, Violation } from './violation';

/** Which rule is broken, for whom and by how much. */
export function violationMessage(
  { day, patients }: Pick<PlanView, 'day' | 'patients'>,
  { rule, request, overBy = 0 }: Violation,
): Message {
  const { rules } = day;
  const limits: Partial<Record<Rule, number>> = {
    detourDistance: metresFromKm(rules.maxDetourKm),
    detourTime: rules.maxDetourMinutes,
    tooEarly: rules.maxEarlyMinutes,
    late: rules.minEarlyMinutes,
    returnWait: rules.maxReturnWaitMinutes,
  };
  // Metres become tenths of a kilometre, rounded up, or ten too many would read as none.
  const shown = (amount: number): number =>
    rule === 'detourDistance' || rule === 'firstPatient' ? Math.ceil(amount / 100) / 10 : amount;
  const limit = limits[rule] ?? 0;
  const name = request === undefined ? '' : patients[request].name;
  return {
    key: `violation.${rule}`,
    values: { name, over: shown(overBy), limit: shown(limit), total: shown(limit + overBy) },
  };
}
