import { requestOf } from '../../../shared/model/day';
import { journeyOf } from '../../../shared/model/request';
import type { Journey } from '../../../shared/records/prescription';
import type { Wording } from '../../../shared/text/wording';
import type { PlanView } from '../../../shared/views/plan-view';
import { causeMessage, remedyMessage } from '../../planning/advice/uncovered-text';
import { whyUncovered } from '../../planning/advice/why-uncovered';
import { GroupScheduler } from '../../planning/scheduling/group-scheduler';
import { WorkingPlan } from '../../planning/scheduling/working-plan';

export interface UncoveredLine {
  request: string;
  journey: Journey;
  reason: string;
}

/** Each with its cause, and then its remedy. */
export function uncoveredLines(plan: PlanView, words: Wording): UncoveredLine[] {
  if (plan.uncovered.length === 0) return [];
  const working = WorkingPlan.of(new GroupScheduler(plan.day), plan);
  return plan.uncovered.map((id) => {
    const [why, patient] = [whyUncovered(working, id), plan.patients[id]];
    const messages = [
      causeMessage(why, patient),
      ...(why.remedy ? [remedyMessage(plan.day, why.remedy)] : []),
    ];
    return {
      request: patient.requisition,
      journey: journeyOf(requestOf(plan.day, id).legs),
      reason: messages.map((message) => words.say(message)).join(' '),
    };
  });
}
