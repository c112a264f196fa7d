import { describe, expect, test } from 'vitest';
import { loadHighsOnce } from '../../../src/main/solver/common/highs';
import { compactMilp, variableCount } from '../../../src/main/solver/paper-model/compact-milp';
import { PaperModel } from '../../../src/main/solver/paper-model/paper-model';
import { brokenConstraint, costsOf } from '../../../src/main/solver/paper-model/problem';
import { solveInstance } from '../../../src/main/solver/paper-model/solve-instance';
import { cheapestByBruteForce, problemFrom, randomInstance, squareInstance } from '../../support/instances';
import { proveAlone } from '../../support/proof-alone';

async function solve(instance, method = 'exact', limits = {}) {
  const problem = problemFrom(instance);
  const solutions = [];
  await solveInstance(problem, { method, seed: 1, timeLimitSeconds: 600, ...limits }, (solution) =>
    solutions.push(solution),
  );
  for (const { routes } of solutions) expect(brokenConstraint(problem, routes)).toBeNull();
  const { routes, lowerBound } = solutions.at(-1);
  return {
    routes,
    lowerBound,
    ...costsOf(problem, routes),
    bounds: solutions.map((solution) => solution.lowerBound ?? 0),
  };
}

const onALine = (changes) => ({
  start: [0, 0],
  hospital: [0, 0],
  patients: [
    [30, 0],
    [27, 0],
    [10, 0],
  ],
  vehicles: 1,
  capacity: 3,
  maxDetour: 10,
  extraPatientShare: 0.2,
  ...changes,
});

describe.each(['exact', 'milp', 'sequential'])('the %s method', (method) => {
  test('may begin with a nearer patient, as the paper’s constraints allow', async () => {
    const apc = expect.closeTo(2 * 0.2 * 54);
    expect(await solve(onALine(), method)).toMatchObject({
      routes: [[1, 0, 2]],
      tic: 134,
      cip: 80,
      apc,
      cost: expect.closeTo(75.6),
    });
  });

  test('begins with the farthest when asked to', async () => {
    expect(await solve(onALine({ farthestFirst: true, capacity: 2 }), method)).toMatchObject({
      routes: [[0, 1]],
      cost: 92,
    });
  });

  test('allows a detour exactly at its limit', async () => {
    expect((await solve(onALine({ maxDetour: 6 }), method)).routes[0][0]).toBe(1);
    expect((await solve(onALine({ maxDetour: 5.99 }), method)).routes[0][0]).toBe(0);
  });

  test.each([{ vehicles: 0 }, { capacity: 1 }, { patients: [] }, { patients: [[5, 5]] }])(
    'has nothing to group with %o',
    async (changes) => {
      const { routes, cost, tic, lowerBound } = await solve(onALine(changes), method);
      expect([routes, cost, lowerBound]).toEqual([[], tic, method === 'sequential' ? null : tic]);
    },
  );
});

describe.each([false, true])('on random instances (crooked: %s)', (crooked) => {
  test('the exact method equals brute force, and no bound ever exceeds it', async () => {
    for (let seed = 0; seed < 150; seed++) {
      const instance = randomInstance(seed, 5 + (seed % 6), crooked);
      const least = cheapestByBruteForce(instance);
      const [whole, alone] = [await solve(instance), await proveAlone(new PaperModel(problemFrom(instance)))];
      expect([whole.cost, whole.lowerBound, alone.cost], `seed ${seed}`).toEqual(
        Array(3).fill(expect.closeTo(least, 4)),
      );
      expect(Math.max(...whole.bounds, ...alone.bounds), `seed ${seed}`).toBeLessThan(least + 1e-4);
    }
  });

  test('the compact program agrees, and the sequential heuristic never does better', async () => {
    for (let seed = 0; seed < 12; seed++) {
      const instance = { ...randomInstance(seed, 5, crooked), vehicles: 1 + (seed % 2) };
      const least = cheapestByBruteForce(instance);
      const [milp, sequential] = [await solve(instance, 'milp'), await solve(instance, 'sequential')];
      expect([milp.cost, milp.lowerBound], `seed ${seed}`).toEqual(Array(2).fill(expect.closeTo(least, 4)));
      expect(sequential.cost).toEqual(
        instance.vehicles === 1 ? expect.closeTo(least, 4) : expect.toSatisfy((cost) => cost > least - 1e-4),
      );
    }
  });
});

test('where cuts and branching are needed, the proof alone reaches what the whole search does', async () => {
  for (let seed = 0; seed < 12; seed++) {
    const instance = {
      ...squareInstance(seed, 26, 4 + (seed % 5), 3 + (seed % 4)),
      hospital: [50, 160],
      maxDetour: 25,
    };
    const [whole, alone] = [await solve(instance), await proveAlone(new PaperModel(problemFrom(instance)))];
    expect(alone.cost, `seed ${seed}`).toBeCloseTo(whole.cost, 3);
    expect(Math.max(...alone.bounds)).toBeLessThan(whole.cost + 1e-3);
  }
});

test('the same seed and work limit give the same routes and bound', async () => {
  const run = (seed) => solve(squareInstance(1, 220, 30, 8), 'exact', { seed, workLimit: 1 });
  const [first, second, other] = [await run(5), await run(5), await run(6)];
  expect([second.routes, second.lowerBound]).toEqual([first.routes, first.lowerBound]);
  expect(other.routes).not.toEqual(first.routes);
});

test('the LP file has the paper’s twelve expressions, and solves by itself to the optimum', async () => {
  const text = compactMilp(problemFrom(onALine({ vehicles: 2 })), [0, 1, 2], 2);
  expect(new Set([...text.matchAll(/^ c(\d+)/gm)].map(([, number]) => Number(number)))).toEqual(
    new Set([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]),
  );
  const result = (await loadHighsOnce()).solve(text, { output_flag: false });
  expect(result.ObjectiveValue).toBeCloseTo(75.6);
  expect(Object.keys(result.Columns)).toHaveLength(variableCount(3, 2));
});
