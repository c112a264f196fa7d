import { sumOf } from '../../../shared/basics/units';
import type { Day } from '../../../shared/model/day';
import type { Plan } from '../../../shared/model/plan';
import { type JudgedPlan, judgePlan } from '../../../shared/rules/judge-plan';
import type { Best } from '../common/best';
import { Budget } from '../common/budget';
import { totalAloneCost, totalSaving, type Trip } from '../common/model';
import { search, type SearchHooks, type SearchOptions } from '../search/search';
import { DayModel } from './day-model';
import { TieBreaker } from './tie-breaks';
import { Timetable } from './timetable';

export interface DayOptions extends SearchOptions {
  /** A plan for this same day. If it is legal and meets the riding rules, no plan reported costs more or has a weaker bound. */
  start?: Plan;
}

/** Parts of the limits. The rest is for timing the services and handing them over. */
export const SEARCH_SHARE = 0.95;
const SEARCH_AND_TIE_BREAK_SHARE = 0.985;
const REPORT_EVERY_MS = 700;
const FINAL_TIE_BREAK_STEPS_PER_REQUEST = 40;
const MOST_FINAL_TIE_BREAK_STEPS = 15_000;
/** Any plan may be the one that the user stops at, so all but the first get some. */
const INTERIM_TIE_BREAK_STEPS = 400;

/** Reports a first plan at once, then cheaper plans and better bounds as they come, and resolves with the last. */
export async function solveDay(
  day: Day,
  options: DayOptions,
  onPlan: (plan: Plan) => void,
  startAssistant?: SearchHooks['startAssistant'],
): Promise<Plan> {
  const began = performance.now();
  const model = new DayModel(day);
  const tieBreaker = new TieBreaker(model);
  const timetable = new Timetable(model);
  const whole = new Budget(options, began, SEARCH_AND_TIE_BREAK_SHARE);
  const allAlone = totalAloneCost(model);
  const earlier = options.start && judgePlan(day, options.start);

  const budget = new Budget(options, began, SEARCH_SHARE);

  // Breaking ties can stumble on a cheaper plan than the search's own best, and that must not be lost again.
  let settled: readonly Trip[] = [];
  let services: Plan['services'] | undefined;
  const settle = (trips: readonly Trip[], steps: number): void => {
    const candidate = tieBreaker.apply(trips, steps, () => whole.secondsLeft <= 0);
    if (services && totalSaving(candidate) < totalSaving(settled)) return;
    settled = candidate;
    services = timetable.services(settled);
  };
  const planWith = ({ ceiling }: Best): Plan => {
    // With rewards and penalties taken out again, it bounds the plans that meet as many riding rules and leave no more uncovered.
    const earned = sumOf(settled, (trip) => model.earnedBy(trip));
    const uncovered = model.uncoveredBy(settled).length;
    const isLikeEarlier = earned === 0 && uncovered <= (earlier?.uncovered.length ?? 0);
    const bound = Math.max(
      allAlone - ceiling + earned - uncovered * model.ridingRules.uncoveredPenalty,
      isLikeEarlier ? (options.start?.lowerBound ?? -Infinity) : -Infinity,
    );
    return { services: services ?? [], lowerBound: bound > 0 || ceiling === 0 ? bound : null };
  };

  let last: { trips: readonly Trip[]; ceiling: number; at: number } | undefined;
  const onProgress = (best: Best): void => {
    if (
      last &&
      (budget.milliseconds < last.at + REPORT_EVERY_MS ||
        (last.trips === best.trips && last.ceiling === best.ceiling))
    )
      return;
    if (last?.trips !== best.trips) settle(best.trips, last ? INTERIM_TIE_BREAK_STEPS : 0);
    onPlan(planWith(best));
    last = { trips: best.trips, ceiling: best.ceiling, at: budget.milliseconds };
  };

  const start = earlier ? tripsOf(model, earlier) : [];
  const best = await search(model, start, options.seed, budget, { onProgress, startAssistant });
  settle(best.trips, 0);
  settle(settled, Math.min(MOST_FINAL_TIE_BREAK_STEPS, FINAL_TIE_BREAK_STEPS_PER_REQUEST * model.size));
  const plan = planWith(best);
  onPlan(plan);
  return plan;
}

/** Leaves out the services that the search would not make itself, such as one that runs over a limit. */
function tripsOf(model: DayModel, plan: JudgedPlan): Trip[] {
  const { day } = model;
  return plan.services.flatMap((service): Trip[] => {
    const { start, end } = service;
    const [vehicle, requests] = [day.vehicleFor(service), day.indicesOf(service.requests)];
    if (vehicle === undefined) return [];
    const kind = model.kinds.findIndex(({ vehicles }) => vehicles.includes(vehicle));
    const { opens, closes } = model.kinds[kind];
    const [from, until] = [
      Math.max(opens, start),
      Math.min(closes, end + day.source.rules.turnaroundMinutes),
    ];
    const offer = model
      .offers(requests)
      .find(
        ({ kinds, earliest, latest, duration }) =>
          kinds.includes(kind) && Math.max(from, earliest) <= Math.min(latest, until - duration),
      );
    return offer && offer.saving > 0
      ? [{ members: requests, kind, start: from, end: until, saving: offer.saving }]
      : [];
  });
}
