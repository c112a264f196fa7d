import { describe, expect, test } from 'vitest';
import { AroundFixed } from '../../../src/main/planning/repair/around-fixed';
import { GroupScheduler } from '../../../src/main/planning/scheduling/group-scheduler';
import { WorkingPlan } from '../../../src/main/planning/scheduling/working-plan';
import { DayModel } from '../../../src/main/solver/groups/day-model';
import { solveDay } from '../../../src/main/solver/groups/solve-day';
import { Timetable } from '../../../src/main/solver/groups/timetable';
import { judgePlan } from '../../../src/shared/rules/judge-plan';
import { cheapestCost, PER_UNCOVERED } from '../../support/brute-force-day';
import { proveAlone } from '../../support/proof-alone';
import { randomCarrierDay } from '../../support/random-day';

/** Raise it for a longer hunt. */
const DAYS = Number(process.env.BOLEIA_RANDOM_DAYS ?? 80);

async function plansFor(day, start?) {
  const plans = [];
  await solveDay(day, { seed: 1, timeLimitSeconds: 600, start }, (plan) => plans.push(judgePlan(day, plan)));
  for (const plan of plans) expect(plan.violations).toEqual([]);
  return plans;
}

async function provenAlone(day) {
  const model = new DayModel(day);
  const { trips } = await proveAlone(model);
  const judged = judgePlan(day, { services: new Timetable(model).services(trips), lowerBound: null });
  expect(judged.violations).toEqual([]);
  return judged;
}

const scoreOf = ({ cost, uncovered }) => cost + PER_UNCOVERED * uncovered.length;

describe.each([false, true])('on random days with carriers (crooked: %s)', (crooked) => {
  test('the plan leaves as few uncovered as brute force, costs as little, and is proven', async () => {
    let withUncovered = 0;
    for (let seed = 0; seed < DAYS; seed++) {
      const day = randomCarrierDay(seed, 4 + (seed % 3), crooked);
      const [least, plans] = [cheapestCost(day), await plansFor(day)];
      const last = plans.at(-1);
      expect(scoreOf(last), `seed ${seed}`).toBe(least);
      expect(last.lowerBound, `seed ${seed}`).toBe(last.cost);
      expect(scoreOf(await provenAlone(day)), `seed ${seed}`).toBe(least);
      // A bound holds among the plans that leave no more uncovered, as the best one does.
      for (const { lowerBound } of plans)
        expect(lowerBound ?? 0, `seed ${seed}`).toBeLessThanOrEqual(last.cost);
      withUncovered += Number(last.uncovered.length > 0);
    }
    expect(withUncovered).toBeGreaterThan(DAYS / 5);
    expect(withUncovered).toBeLessThan(DAYS * 0.9);
  });

  test('too large for brute force, the proof alone reaches a plan that the whole search cannot beat', async () => {
    for (let seed = 0; seed < DAYS / 4; seed++) {
      const day = randomCarrierDay(seed, 12 + (seed % 8), crooked);
      expect(scoreOf(await provenAlone(day)), `seed ${seed}`).toBe(scoreOf((await plansFor(day)).at(-1)));
    }
  });

  test('with some of the best plan locked, a search from nothing finds the rest again, and no better', async () => {
    for (let seed = 0; seed < DAYS / 2; seed++) {
      const day = randomCarrierDay(seed, 8 + (seed % 6), crooked);
      const best = (await plansFor(day)).at(-1);
      const services = best.services.filter((_, at) => at % 2 === seed % 2);
      const locked = { services: services.map((each) => ({ ...each, isLocked: true })), lowerBound: null };
      const rest = new AroundFixed(WorkingPlan.of(new GroupScheduler(day), locked));
      const whole = judgePlan(
        day,
        rest.whole(await solveDay(rest.day, { seed: 1, timeLimitSeconds: 600 }, () => {})),
      );
      expect(whole.violations, `seed ${seed}`).toEqual([]);
      expect(scoreOf(whole), `seed ${seed}`).toBe(scoreOf(best));
      expect(whole.lowerBound, `seed ${seed}`).toBe(whole.cost);
    }
  });

  test('riding rules are met where they can be, and never at the price of leaving someone uncovered', async () => {
    for (let seed = 0; seed < DAYS / 2; seed++) {
      const free = randomCarrierDay(seed, 5, crooked);
      const own = free.vehicles.find(({ provider }) => provider === 'fleet');
      const ridingRules = [
        { kind: 'together', requests: ['R0', 'R1'] },
        ...(own ? [{ kind: 'vehicle', requests: ['R2'], vehicle: own.id }] : []),
      ];
      const day = { ...free, ridingRules };
      const plan = (await plansFor(day)).at(-1);
      expect(plan.uncovered.length, `seed ${seed}`).toBe(Math.floor(cheapestCost(free) / PER_UNCOVERED));
      if (plan.uncovered.length > 0) continue;
      const meetingAll = cheapestCost(day);
      if (meetingAll < PER_UNCOVERED)
        expect([plan.unmet, plan.cost], `seed ${seed}`).toEqual([[], meetingAll]);
    }
  });
});
