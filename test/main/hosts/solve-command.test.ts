import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { boleia } from '../../support/app-process';
import { squareInstance } from '../../support/instances';
import { scratchFile, scratchFolder } from '../../support/scratch';

const SETTINGS = { vehicles: 1, capacity: 2, maxDetour: 10, extraPatientShare: 0.25 };
const POINTS = {
  ...SETTINGS,
  start: [0, 0],
  hospital: [0, 0],
  patients: [
    [10, 0],
    [30, 0],
  ],
};
const TABLE = {
  ...SETTINGS,
  distances: [
    [0, 10, 30, 0],
    [10, 0, 20, 10],
    [30, 20, 0, 30],
    [0, 10, 30, 0],
  ],
};

const solve = (instance, ...flags) =>
  boleia(['solve', scratchFile('instance.json', JSON.stringify(instance)), ...flags]);

test.each([
  ['exact', POINTS, 75],
  ['exact', TABLE, 75],
  ['milp', POINTS, 75],
  ['sequential', TABLE, null],
])('--json by the %s method, case %#', (method, instance, lowerBound) => {
  expect(JSON.parse(solve(instance, '--method', method, '--json').stdout)).toEqual({
    method,
    cost: 75,
    individualCost: 80,
    tic: 80,
    cip: 20,
    apc: 15,
    lowerBound,
    optimal: lowerBound !== null,
    seconds: expect.any(Number),
    routes: [[1, 0]],
  });
});

test('the summary gives the routes and the paper’s three terms', () => {
  expect(solve(POINTS).stdout).toMatch(
    /Route 1: 1 → 0[^]*TIC.* 80.00\nCIP.* 20.00\nAPC.* 15.00[^]*Proven optimal/,
  );
});

test('--lp writes the compact program', () => {
  const file = join(scratchFolder(), 'model.lp');
  expect(solve(POINTS, '--lp', file).status).toBe(0);
  expect(readFileSync(file, 'utf8')).toMatch(/Minimize[^]*Subject To[^]*Binaries[^]*End/);
});

test('a program that HiGHS cannot finish is cut off with an answer and no claim', () => {
  const output = JSON.parse(
    solve(squareInstance(1, 98, 10, 8), '--method', 'milp', '--time-limit', '1', '--json').stdout,
  );
  expect(output.optimal).toBe(false);
  expect(output.cost).toBeLessThanOrEqual(output.individualCost);
});

test.each([
  [{ ...POINTS, capacity: 0 }, 'capacity: Must be at least 1.'],
  [{ ...POINTS, vehicles: 1.5 }, 'vehicles: Must be a whole number.'],
  [{ ...POINTS, maxDetour: undefined }, 'maxDetour: Must be filled in.'],
  [{ ...POINTS, farthestfirst: true }, 'farthestfirst: Unknown key.'],
  [
    {
      ...POINTS,
      patients: [
        [1, 2],
        [3, null],
      ],
    },
    'patients[1][1]: Must be filled in.',
  ],
  [{ ...POINTS, hospital: undefined }, 'hospital: Must be given'],
  [{ ...POINTS, ...TABLE }, 'start: Give either coordinates or distances'],
  [{ ...SETTINGS, distances: [[0, 1], [1]] }, 'distances[1]: Each row must have'],
  [
    {
      ...SETTINGS,
      distances: [
        [0, -1],
        [1, 0],
      ],
    },
    'distances[0][1]: Must be at least 0.',
  ],
])('an invalid instance is refused with the field named: case %#', (instance, complaint) => {
  expect(solve(instance)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(complaint),
  });
});

test('the paper’s methods refuse what would not fit in memory', () => {
  expect(solve(squareInstance(1, 400, 50, 8), '--method', 'milp').stderr).toContain('Use the exact method.');
});
