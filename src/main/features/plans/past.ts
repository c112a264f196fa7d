// The past stands: the one check that every change to a stored plan passes, undo and redo included.
import { isDeepStrictEqual } from 'node:util';
import type { Minutes } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import type { Visit } from '../../../shared/model/plan';
import { visitsOf } from '../../../shared/model/stops';
import type { JudgedService } from '../../../shared/rules/judge';
import { judgePlan } from '../../../shared/rules/judge-plan';
import type { Step } from '../../platform/store/plan-steps';
import type { StoredPlan } from '../../platform/store/plans';

/** Refuses a change that places anything before `now`, or that alters a service under way. */
export function requirePastKept(
  before: StoredPlan,
  after: StoredPlan | null,
  step: Step,
  now: Minutes,
): void {
  const [was, is] = [before, after].map(
    (stored) =>
      new Map(stored ? judgePlan(stored.day, stored.plan).services.map((each) => [each.number, each]) : []),
  );
  for (const [number, service] of is) {
    if (service.start >= now) continue;
    const earlier = was.get(number);
    const hadSetOut = earlier?.vehicle === service.vehicle && earlier.start < now;
    const isNew = (visit: Visit): boolean => !earlier?.stops.some((each) => isDeepStrictEqual(each, visit));
    // A draft drives nobody, so its services that lie in the past may lose or change their stops.
    const hasNewStop =
      !!before.publishedAt && visitsOf(service).some((visit) => visit.arrival < now && isNew(visit));
    if (!hadSetOut || hasNewStop) throw new Refusal('past.placed', { number });
  }

  // A patient who is ready at another time keeps their own group waiting, which is also paid for.
  const fixedPart = (service: JudgedService): unknown => [
    service.vehicle,
    service.start,
    step === 'ready' ? visitsOf(service, 'outward') : [visitsOf(service), service.cost],
  ];
  for (const [number, service] of was) {
    if (!service.isUnderWay) continue;
    const later = is.get(number);
    if (!later || !after?.publishedAt || !isDeepStrictEqual(fixedPart(later), fixedPart(service)))
      throw new Refusal('past.changed', { number });
  }
}
