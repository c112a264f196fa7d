import { squareInstance, townsInstance } from '../test/support/instances';
import { measureCommand } from './measure-command';
import { percentAbove, printTable } from './report';

const SIZES = [18, 28, 38, 48, 58, 68, 78, 98];
const FLEETS = [3, 4, 7, 10].flatMap((vehicles) => [4, 8].map((capacity) => [vehicles, capacity]));
const GRID_SECONDS = 3;
const DUEL_SECONDS = 120;

const solve = (instance: object, method: string, seconds: number) =>
  measureCommand(['solve', 'instance.json', '--method', method, '--time-limit', String(seconds)], {
    'instance.json': JSON.stringify(instance),
  });

/** The paper's 64 sizes, by all three methods. */
export async function benchGrid(): Promise<void> {
  const rows = [];
  for (const size of SIZES) {
    const runs = [];
    for (const [vehicles, capacity] of FLEETS) {
      const run = (method: string) =>
        solve(squareInstance(size, size, vehicles, capacity), method, GRID_SECONDS);
      runs.push({ exact: await run('exact'), milp: await run('milp'), sequential: await run('sequential') });
    }
    const proven = (method: string) => runs.filter((run) => run[method].optimal).length;
    const total = (method: string) => runs.reduce((sum, run) => sum + run[method].cost, 0);
    const slowest = (method: string) => Math.max(...runs.map((run) => run[method].seconds)).toFixed(2);
    const excess = (method: string) => percentAbove(total(method), total('exact'));
    rows.push([
      size,
      proven('exact'),
      slowest('exact'),
      proven('milp'),
      excess('milp'),
      excess('sequential'),
      slowest('sequential'),
    ]);
  }
  printTable(
    [
      'Patients',
      'Exact: proven of 8',
      'Exact: slowest, s',
      'MILP: proven of 8',
      'MILP: above optimum',
      'Sequential: above optimum',
      'Sequential: slowest, s',
    ],
    rows,
  );
}

/** The paper's largest instance, with forty times longer for its heuristic. */
export async function benchDuel(): Promise<void> {
  const rows = [];
  for (const method of ['exact', 'sequential']) {
    const { cost, optimal, seconds } = await solve(squareInstance(98, 98, 10, 8), method, DUEL_SECONDS);
    rows.push([method, cost.toFixed(2), optimal ? 'yes' : 'no', seconds.toFixed(2)]);
  }
  printTable(['98 patients, 10 vehicles of 8', 'Cost', 'Proven', 'Seconds'], rows);
}

export async function benchLarge(): Promise<void> {
  const instances = {
    '100 in towns, 10 vehicles of 8': townsInstance(1, 100, 10, 8),
    '200 spread out, 25 of 8': squareInstance(1, 200, 25, 8),
    '300 spread out, 300 of 4': squareInstance(1, 300, 300, 4),
    '1,000 in towns, 125 of 8': townsInstance(1, 1000, 125, 8),
  };
  const rows = [];
  for (const [name, instance] of Object.entries(instances)) {
    const { cost, lowerBound, seconds } = await solve(instance, 'exact', 30);
    rows.push([name, cost.toFixed(1), percentAbove(cost, lowerBound), seconds.toFixed(1)]);
  }
  printTable(['Patients', 'Cost', 'Proven gap', 'Seconds'], rows);
}
