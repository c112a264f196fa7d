import { expect, test } from 'vitest';
import { faultsOfRidingRule } from '../../../src/main/planning/advice/unmet';
import { AroundFixed } from '../../../src/main/planning/repair/around-fixed';
import { solveDay } from '../../../src/main/solver/groups/solve-day';
import { Random } from '../../../src/shared/basics/random';
import { sharedVehicles } from '../../../src/shared/model/day';
import { plainService } from '../../../src/shared/model/plan';
import { judgePlan } from '../../../src/shared/rules/judge-plan';
import { cheapestCost } from '../../support/brute-force-day';
import { solvedPlan } from '../../support/office';
import { randomDay } from '../../support/random-day';
import { roadDay, VAN } from '../../support/road-day';

const solve = (day) => solveDay(day, { seed: 1, timeLimitSeconds: 600 }, () => undefined);

test.each([false, true])(
  'riding rules are all met at the least cost where brute force can, and reported where it cannot (crooked: %s)',
  async (crooked) => {
    const outcomes = new Set();
    for (let seed = 0; seed < 100; seed++) {
      const [day, random] = [randomDay(seed, 5, crooked), new Random(seed)];
      day.ridingRules = Array.from({ length: 1 + random.below(2) }, () => {
        const [kind, first] = [random.pick(['together', 'together', 'apart', 'vehicle']), random.below(5)];
        return kind === 'vehicle'
          ? { kind, requests: [`R${first}`], vehicle: random.pick(sharedVehicles(day)).id }
          : { kind, requests: [`R${first}`, `R${(first + 1 + random.below(4)) % 5}`] };
      });
      const [least, { cost, lowerBound, unmet, violations }] = [
        cheapestCost(day),
        judgePlan(day, await solve(day)),
      ];
      expect([violations, unmet.filter(({ kind }) => kind === 'apart')], `seed ${seed}`).toEqual([[], []]);
      if (least < Infinity) expect([cost, lowerBound, unmet], `seed ${seed}`).toEqual([least, least, []]);
      else expect(unmet, `seed ${seed}`).not.toEqual([]);
      outcomes.add(least < Infinity);
    }
    expect(outcomes.size).toBe(2);
  },
);

test('a riding rule that cannot be met names the rule in its way', async () => {
  const ridingRules = [
    { kind: 'together', requests: ['R0', 'R1'] },
    { kind: 'vehicle', requests: ['R2'], vehicle: VAN },
  ];
  const working = await solvedPlan({
    ...roadDay({ km: 30 }, { km: -8 }, { km: 9, classNeeded: 'ambulance' }),
    ridingRules,
  });
  expect(judgePlan(working.day, working.plan).unmet).toEqual(ridingRules);
  expect(ridingRules.map((ridingRule) => faultsOfRidingRule(working, ridingRule)[0].rule)).toEqual([
    'detourDistance',
    'vehicleClass',
  ]);
});

test('locking any part of the best plan and planning around it finds a plan as good, and proves it', async () => {
  for (let seed = 0; seed < 60; seed++) {
    const [working, random] = [await solvedPlan(randomDay(seed, 9, seed % 2 === 1)), new Random(seed)];
    for (const service of working.all) if (random.chance(0.4)) working.put({ ...service, isLocked: true });
    const rest = new AroundFixed(working);
    const plan = rest.whole(await solve(rest.day));
    expect(judgePlan(working.day, plan), `seed ${seed}`).toMatchObject({
      violations: [],
      cost: working.cost,
      lowerBound: working.cost,
    });
    expect(plan.services).toEqual(
      expect.arrayContaining(working.all.filter(({ isLocked }) => isLocked).map(plainService)),
    );
  }
});
