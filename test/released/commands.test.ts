// What release 0.1.0 offered to programs. The files beside this one are in its formats, with every optional key. A later
// release may add to all this, and may not change it.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { boleia } from '../support/app-process';
import { scratchFile } from '../support/scratch';
import { at, RING, townFile } from '../support/town';

const SEARCH_FLAGS = '--time-limit --work-limit --seed --json';

test.each([
  ['', '--version --browser --data'],
  [
    'plan',
    `--setup --date --roads --distances --postcodes --profile --date-order --keep --opportunities --manifests ${SEARCH_FLAGS}`,
  ],
  ['distances', '--roads --json'],
  ['solve', `--method --lp ${SEARCH_FLAGS}`],
])('boleia %s has its flags', (command, flags) => {
  const help = boleia([command, '--help'].filter(Boolean)).stdout;
  expect(help.match(/(?<=^ +)--[a-z-]+/gm)).toEqual(expect.arrayContaining(flags.split(' ')));
});

function plan(...flags) {
  const [file, setup] = ['export.csv', 'setup.json'].map((name) => join(import.meta.dirname, name));
  const limits = ['--date', '2027-01-11', '--seed', '1', '--work-limit', '5'];
  return boleia(['plan', file, '--setup', setup, ...limits, '--json', ...flags]).stdout;
}

const clock = expect.stringMatching(/^\d\d:\d\d$/);
const rides = (...requests) => requests.map((request) => ({ request, pickup: clock, dropoff: clock }));

test('plan --json has its fields, and the same amounts', () => {
  const output = plan('--opportunities');
  expect(JSON.parse(output)).toMatchObject({
    date: '2027-01-11',
    costCents: 20400,
    individualCostCents: 25662,
    lowerBoundCents: 20400,
    optimal: true,
    services: [
      { number: 1, vehicle: 'A', costCents: 9884, outward: rides('R1', 'R2'), return: rides('R2', 'R1') },
      { number: 2, vehicle: 'A', costCents: 3081, outward: rides('R3'), return: [] },
      { number: 3, vehicle: 'A', costCents: 2913, outward: rides('R4'), return: [] },
      { number: 4, vehicle: null, costCents: 4522, outward: rides('R5'), return: rides('R5') },
    ],
    savings: expect.arrayContaining([
      expect.objectContaining({ request: 'R1', individualCostCents: 7962, shareCents: 5196 }),
    ]),
    held: [{ line: 7, request: 'R6', reason: expect.any(String) }],
    warnings: [{ request: 'R5', reason: expect.any(String) }],
    estimated: ['R1', 'R2', 'R3', 'R4', 'R5'],
    opportunities: expect.arrayContaining([
      expect.objectContaining({ request: 'R3', moveMinutes: 20, savingCents: 2297 }),
    ]),
  });
  expect(JSON.parse(plan('--keep', scratchFile('earlier.json', output)))).toMatchObject({
    services: JSON.parse(output).services,
    kept: { changedServices: [], replanSavingCents: 0 },
  });
});

test('distances --json has its tables', () => {
  const points = [at(0, 0), at(0, 9000)].map(({ lat, lon }) => `${lat},${lon}`);
  const files = [
    scratchFile('points.csv', ['lat,lon', ...points].join('\n')),
    '--roads',
    scratchFile('ring.osm.pbf', townFile(RING)),
  ];
  const table = [
    [0, null],
    [null, 0],
  ];
  expect(JSON.parse(boleia(['distances', ...files, '--json']).stdout)).toMatchObject({
    metres: table,
    minutes: table,
  });
});

test.each([
  [
    'points',
    {
      start: [0, 0],
      hospital: [0, 0],
      patients: [
        [10, 0],
        [30, 0],
      ],
    },
  ],
  [
    'distances',
    {
      distances: [
        [0, 10, 30, 0],
        [10, 0, 20, 10],
        [30, 20, 0, 30],
        [0, 10, 30, 0],
      ],
    },
  ],
])('solve --json has its fields, for an instance of %s', (name, places) => {
  const instance = {
    name,
    ...places,
    vehicles: 1,
    capacity: 2,
    maxDetour: 10,
    extraPatientShare: 0.25,
    farthestFirst: true,
  };
  const { stdout } = boleia(['solve', scratchFile('instance.json', JSON.stringify(instance)), '--json']);
  expect(JSON.parse(stdout)).toMatchObject({
    method: 'exact',
    cost: 75,
    individualCost: 80,
    tic: 80,
    cip: 20,
    apc: 15,
    lowerBound: 75,
    optimal: true,
    seconds: expect.any(Number),
    routes: [[1, 0]],
  });
});
