import { wallClock } from '../basics/clock';
import { metresFromKm } from '../basics/units';
import type { Message } from '../messages';
import type { Rule, Violation } from '../model/violation';
import type { JudgedService } from '../rules/judge';
import { ridesOf } from '../rules/rides';
import type { PlanView } from '../views/plan-view';

/** Which rule is broken, for whom and by how much. */
export function violationMessage(
  { day, patients }: Pick<PlanView, 'day' | 'patients'>,
  { rule, request, other, overBy = 0 }: Violation,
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
  const [name, otherName] = [request, other].map((id) => (id === undefined ? '' : patients[id].name));
  return {
    key: `violation.${rule}`,
    values: {
      name,
      other: otherName,
      over: shown(overBy),
      limit: shown(limit),
      total: shown(limit + overBy),
    },
  };
}

/** What a service that could not be on time runs over. A late arrival is told against the appointment itself. */
export function latenessOf(plan: Pick<PlanView, 'day' | 'patients'>, service: JudgedService): Message[] {
  return (service.overridden?.violations ?? []).map((violation): Message => {
    const ride = ridesOf(service, 'outward').find(({ request }) => request === violation.request);
    if (violation.rule !== 'late' || !ride) return violationMessage(plan, violation);
    return {
      key: ride.minutesWaiting < 0 ? 'late.after' : 'late.barely',
      values: {
        name: plan.patients[ride.request].name,
        time: wallClock(ride.dropoff),
        minutes: Math.abs(ride.minutesWaiting),
      },
    };
  });
}
