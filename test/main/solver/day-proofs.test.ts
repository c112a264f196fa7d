import { describe, expect, test } from 'vitest';
import { Branch } from '../../../src/main/solver/exact/branch';
import { weightOf } from '../../../src/main/solver/exact/cut';
import { DualPrices } from '../../../src/main/solver/exact/dual-prices';
import { Pricer } from '../../../src/main/solver/exact/pricer';
import { splitsOf } from '../../../src/main/solver/exact/splits';
import { DayModel } from '../../../src/main/solver/groups/day-model';
import { solveDay } from '../../../src/main/solver/groups/solve-day';
import { Timetable } from '../../../src/main/solver/groups/timetable';
import { Random } from '../../../src/shared/basics/random';
import { judgePlan } from '../../../src/shared/rules/judge-plan';
import { cheapestCost } from '../../support/brute-force-day';
import { inventedDay } from '../../support/invented';
import { proveAlone } from '../../support/proof-alone';
import { randomDay } from '../../support/random-day';
import { roadDay } from '../../support/road-day';
import { withFleet } from '../../support/small-day';

/** Raise it for a longer hunt. */
const DAYS = Number(process.env.BOLEIA_RANDOM_DAYS ?? 120);

async function plansFor(day, limits = {}) {
  const plans = [];
  await solveDay(day, { seed: 1, timeLimitSeconds: 600, ...limits }, (plan) =>
    plans.push(judgePlan(day, plan)),
  );
  for (const plan of plans) expect(plan.violations).toEqual([]);
  return plans;
}

describe.each([false, true])('on random days (crooked: %s)', (crooked) => {
  test('the plan equals brute force and is proven, and no bound ever exceeds it', async () => {
    for (let seed = 0; seed < DAYS; seed++) {
      const day = randomDay(seed, 4 + (seed % 3), crooked);
      const least = cheapestCost(day);
      const [plans, alone] = [await plansFor(day), await proveAlone(new DayModel(day))];
      expect([plans.at(-1).cost, plans.at(-1).lowerBound, alone.cost], `seed ${seed}`).toEqual([
        least,
        least,
        least,
      ]);
      expect(
        Math.max(...plans.map((plan) => plan.lowerBound), ...alone.bounds),
        `seed ${seed}`,
      ).toBeLessThanOrEqual(least);
    }
  });

  test('too large for brute force, the proof alone reaches a legal plan that the whole search cannot beat', async () => {
    for (let seed = 0; seed < DAYS / 4; seed++) {
      const day = randomDay(seed, 12 + (seed % 8), crooked);
      const model = new DayModel(day);
      const [plans, alone] = [await plansFor(day), await proveAlone(model)];
      const judged = judgePlan(day, {
        services: new Timetable(model).services(alone.trips),
        lowerBound: null,
      });
      expect([judged.violations, judged.cost, alone.cost], `seed ${seed}`).toEqual([
        [],
        plans.at(-1).cost,
        plans.at(-1).cost,
      ]);
    }
  });

  test('pricing finds the best group under any prices and cuts, and when hurried still gives a true ceiling', () => {
    for (let seed = 0; seed < DAYS; seed++) {
      const model = new DayModel(randomDay(seed, 10, crooked));
      const [random, branch] = [new Random(seed), new Branch(model.size, [])];
      const cuts = [1, 2, 4].map((numerator) => ({
        requests: [...model.aloneCost.keys()].filter(() => random.chance(0.3)),
        numerator,
        denominator: numerator + 1,
      }));
      const cutDuals = cuts.map(() => random.below(600));
      const moments = model.kinds.flatMap((_, kind) =>
        [500, 560, 620].map((time) => [{ type: 'moment', kind, time }, random.below(300)]),
      );
      const requests = model.aloneCost.map((cost) => 0.7 * cost * random.fraction());
      const prices = new DualPrices(
        model,
        {
          requests,
          rows: new Map([...moments, ...cuts.map((cut, at) => [{ type: 'cut', cut }, cutDuals[at]])]),
        },
        branch,
      );
      const gainOf = (members) =>
        prices.bestNet(model.offers(members), undefined) -
        members.reduce((total, request) => total + requests[request], 0) -
        cuts.reduce(
          (total, cut, at) =>
            total +
            cutDuals[at] * weightOf(cut, members.filter((each) => cut.requests.includes(each)).length),
          0,
        );

      for (let first = 0; first < model.size; first++) {
        const groups = [...model.pairs.followers[first]].reduce(
          (all, other) => [...all, ...all.map((group) => [...group, other])],
          [[first]],
        );
        const most = Math.max(0, ...groups.map(gainOf));
        const [exact, hurried] = [Infinity, 2].map((effort) =>
          new Pricer(model, model.bounding, prices, branch, effort, 50).price(first),
        );
        expect([exact.gain, exact.ceiling], `seed ${seed}`).toEqual([
          expect.closeTo(most, 6),
          expect.closeTo(most, 6),
        ]);
        expect(hurried.ceiling, `seed ${seed}`).toBeGreaterThan(most - 1e-6);
      }
    }
  });
});

test('the bound counts vehicles over time, and lets a one-way service slide', async () => {
  const twoPairsAt = async (km) => {
    const day = roadDay(...[km, km - 1, -km, 1 - km].map((each) => ({ km: each, journey: 'outward' })));
    const { cost, lowerBound } = (await plansFor(withFleet(day, [day.vehicles[0]]))).at(-1);
    return [cost, lowerBound];
  };
  // All four may arrive within a window of 80 minutes. A pair holds the van for 71 at 25 km, and for 101 at 40 km.
  expect(await twoPairsAt(25)).toEqual([2 * 3600, 2 * 3600]);
  expect(await twoPairsAt(40)).toEqual(Array(2).fill(5760 + 4800 + 4680));
});

test('where only the vehicles and the times are in doubt, the proof equals brute force', async () => {
  for (let seed = 0; seed < DAYS / 2; seed++) {
    const random = new Random(seed);
    const job = () => ({
      km: 10 + random.below(14),
      journey: 'outward',
      ridesAlone: true,
      appointment: `${9 + random.below(3)}:${10 + random.below(50)}`,
    });
    const road = roadDay(...Array.from({ length: 6 }, job));
    // A cheap ambulance saves on each patient that it has time for, which leaves a pure scheduling problem.
    road.tariff.ambulance.kmCents = 30;
    const [, ambulance] = road.vehicles;
    const day = withFleet(road, [ambulance, { ...ambulance, shifts: [[560, 620]] }].slice(0, 1 + (seed % 2)));
    expect((await proveAlone(new DayModel(day))).cost, `seed ${seed}`).toBe(cheapestCost(day));
  }
});

test('a solution that is fractional only in its times is split on them, and pricing obeys each side', () => {
  const model = new DayModel(roadDay({ km: 25, journey: 'outward' }, { km: 24, journey: 'outward' }));
  const [{ kinds, earliest, duration, saving }] = model.offers([0, 1]);
  const at = (start) => ({
    trip: { members: [0, 1], kind: kinds[0], start, end: start + duration, saving },
    weight: 0.5,
  });
  const support = [at(earliest + 10), at(earliest + 30)];
  const [{ decision }] = splitsOf(model, support);
  const sides = [true, false].map((holds) => {
    const branch = new Branch(model.size, [{ ...decision, holds }]);
    const prices = new DualPrices(model, { requests: new Float64Array(2), rows: new Map() }, branch);
    const { trips } = new Pricer(model, model.bounding, prices, branch, Infinity, Infinity).price(0);
    return [support.map(({ trip }) => branch.allows(trip)), trips.at(-1).start - earliest];
  });
  expect(sides).toEqual([
    [[true, false], 0],
    [[false, true], 11],
  ]);
});

test('a search cut short before pricing claims nothing', async () => {
  const plans = await plansFor(inventedDay(200, 25).day, { workLimit: 0.05 });
  expect(plans.map((plan) => plan.lowerBound)).toEqual(plans.map(() => null));
});

test('the same seed and work limit give the same plan', async () => {
  const { day } = inventedDay(160, 18, 2, 'separate');
  const [first, second] = [await plansFor(day, { workLimit: 2 }), await plansFor(day, { workLimit: 2 })];
  expect(second).toEqual(first);
});

test('planning again keeps the earlier bound', async () => {
  const { day } = inventedDay(40, 6);
  const start = await solveDay(day, { seed: 1, timeLimitSeconds: 600 }, () => undefined);
  const [first] = await plansFor(day, { start, workLimit: 0.001 });
  expect([first.cost, first.lowerBound]).toEqual([start.lowerBound, start.lowerBound]);
});
