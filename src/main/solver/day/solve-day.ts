import type { Day } from '../../../shared/day';
import type { Plan } from '../../../shared/plan';
import { judgePlan } from '../../../shared/rules/judge-plan';
import { sumOf } from '../../../shared/units';
import { totalSaving, type Trip } from '../engine/model';
import { search } from '../engine/search';
import { DayModel } from './day-model';
import { TieBreaker } from './tie-breaks';
import { Timetable } from './timetable';

export interface SolveOptions {
  seed: number;
  timeLimitSeconds: number;
  /** A legal plan for this same day; no plan reported costs more. */
  start?: Plan;
}

const REPORT_EVERY_MS = 400;
const TIE_BREAK_STEPS_PER_REQUEST = 30;
/** The part of the time limit that is kept for the tie-breaks. */
const TIE_BREAK_TIME = 0.04;

/** Reports a first plan at once, then cheaper ones as they are found, and resolves with the last. */
export async function solveDay(day: Day, options: SolveOptions, onPlan: (plan: Plan) => void): Promise<Plan> {
  const deadline = performance.now() + options.timeLimitSeconds * 1000;
  const model = new DayModel(day);
  const tieBreaker = new TieBreaker(model);
  const timetable = new Timetable(model);
  const report = (trips: readonly Trip[], tieBreakSteps: number): Plan => {
    const settled = tieBreaker.apply(trips, tieBreakSteps, () => performance.now() >= deadline);
    const plan: Plan = { services: timetable.services(settled), lowerBound: null };
    onPlan(plan);
    return plan;
  };

  let reported = { saving: -Infinity, at: -Infinity };
  const best = await search(model, {
    seed: options.seed,
    deadline: deadline - options.timeLimitSeconds * 1000 * TIE_BREAK_TIME,
    start: options.start ? tripsOf(model, options.start) : [],
    onProgress(trips) {
      if (performance.now() < reported.at + REPORT_EVERY_MS || totalSaving(trips) <= reported.saving) return;
      report(trips, 0);
      reported = { saving: totalSaving(trips), at: performance.now() };
    },
  });
  return report(best, TIE_BREAK_STEPS_PER_REQUEST * model.size);
}

function tripsOf(model: DayModel, plan: Plan): Trip[] {
  return judgePlan(model.day, plan).services.flatMap(({ vehicle, requests, start, end, cost }): Trip[] => {
    const saving = sumOf(requests, (request) => model.aloneCost[request]) - cost;
    if (vehicle === null || saving <= 0) return [];
    const kind = model.kinds.findIndex(({ vehicles }) => vehicles.includes(vehicle));
    return [{ members: requests, kind, start, end: end + model.day.rules.turnaroundMinutes, saving }];
  });
}
