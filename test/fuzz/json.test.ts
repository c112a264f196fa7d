import { expect } from 'vitest';
import { readExport } from '../../src/main/features/import/read-export';
import { readSetupFile } from '../../src/main/features/import/read-setup';
import { readEarlierPlan } from '../../src/main/hosts/cli/keep-flag';
import { boundaryAt, readBoundaries } from '../../src/main/platform/places/boundaries';
import { readJson } from '../../src/main/platform/table-files/read-json';
import { instanceSchema } from '../../src/main/solver/paper-model/instance';
import { costsOf, problemOf } from '../../src/main/solver/paper-model/problem';
import { mappingSchema } from '../../src/shared/import/mapping';
import { buildDay, placeOf, sharedVehicles } from '../../src/shared/model/day';
import { csv, row, SETUP } from '../support/exports';
import { damagedJson, fuzz } from '../support/fuzzing';
import { MONDAY } from '../support/invented';
import { boundariesFile } from '../support/map-files';

fuzz('setup.json', 150, damagedJson(SETUP), readSetupFile, (setup) => {
  const day = buildDay(setup, MONDAY, []);
  for (const { base, shifts } of sharedVehicles(day)) {
    expect(placeOf(day, base).kind).toBe('base');
    for (const [from, until] of shifts) expect(until).toBeGreaterThan(from);
  }
});

fuzz(
  'boundaries',
  150,
  damagedJson(JSON.parse(boundariesFile('Concelho', 'Braga', [-9, 41, -8, 42]))),
  (bytes) => readBoundaries(bytes, 'municipalities'),
  (areas) => {
    const names = areas.map(({ properties }) => properties.name);
    expect([...names, null]).toContain(boundaryAt(areas, { lat: 41.5, lon: -8.5 }));
    expect(names.join()).not.toMatch(/^(undefined|\[object Object\])$/);
  },
);

const SETTINGS = { vehicles: 2, capacity: 3, maxDetour: 10, extraPatientShare: 0.2 };
const distances = [0, 1, 2].map((from) => [0, 1, 2].map((to) => Math.abs(from - to)));

for (const [kind, instance] of [
  ['points', { ...SETTINGS, start: [0, 0], hospital: [1, 1], patients: [[2, 3]] }],
  ['distances', { ...SETTINGS, distances }],
])
  fuzz(
    `an instance with ${kind}`,
    200,
    damagedJson(instance),
    (bytes) => problemOf(readJson(bytes, instanceSchema)),
    (problem) => expect([...problem.distances, costsOf(problem, []).cost].every(Number.isFinite)).toBe(true),
  );

const ride = { request: 'R1', pickup: '09:02', dropoff: '09:20' };

fuzz(
  'an earlier plan',
  200,
  damagedJson({ date: MONDAY, services: [{ number: 1, vehicle: 'V01', outward: [ride], return: [ride] }] }),
  (bytes) => readEarlierPlan(bytes, MONDAY),
  (services) => {
    for (const { pickup, dropoff } of services.flatMap((each) => each.rides))
      expect([pickup, dropoff].every(Number.isInteger)).toBe(true);
  },
);

const EXPORT = Buffer.from(csv(row(1)));
const { mapping } = await readExport(EXPORT, { sites: SETUP.sites });

fuzz(
  'an import profile',
  100,
  damagedJson({
    ...mapping,
    fixed: { status: 'Ativa' },
    values: [{ column: 'mobility', from: 'X', to: 'Maca' }],
  }),
  async (bytes) =>
    (await readExport(EXPORT, { sites: SETUP.sites, profiles: [readJson(bytes, mappingSchema)] })).contents ??
    null,
  (contents) => contents && expect([...contents.rows, ...contents.held]).toHaveLength(1),
);
