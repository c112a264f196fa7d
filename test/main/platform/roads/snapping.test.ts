import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Random } from '../../../../src/shared/basics/random';
import { greatCircle } from '../../../../src/shared/travel/travel';
import { writeInventedCountry } from '../../../support/invented-country';
import { scratchFile } from '../../../support/scratch';
import { at, CENTRE, openTown, RING } from '../../../support/town';

const STREET = { a: [0, 0], b: [4000, 0] };

test('a trip starts and ends at the nearest point of a road, not at its nodes', () => {
  const { metres } = openTown({ nodes: STREET, ways: { ab: {} } });
  expect([metres([1000, 40], [1300, -60]), metres([1300, -60], [1000, 40])]).toEqual([300, 300]);
});

test('going back along a one-way street means going round', () => {
  const { metres } = openTown(RING);
  expect([metres([-2000, 400], [-1000, 400]), metres([-1000, 400], [-2000, 400])]).toEqual([1000, 11_000]);
});

test('a point at a junction is left and reached by any of its roads', () => {
  const { metres } = openTown(RING);
  expect([metres([0, 0], [0, 400]), metres([-3000, 400], [-3000, 0])]).toEqual([400, 400]);
});

test('a home well off the road adds its lane, and one far from any has no route', () => {
  const { metres, router } = openTown({ nodes: STREET, ways: { ab: {} } });
  expect([metres([0, 0], [1000, 400]), metres([0, 0], [1000, 600])]).toEqual([1300, null]);
  expect(router.table([at(0, 0), at(1000, 600)]).isOnRoad).toEqual([true, false]);
  expect(router.path(at(0, 0), at(1000, 600))).toBeNull();
});

test.each([
  ['an island', { cd: {} }],
  ['a one-way street with no way out', { bdc: { oneway: 'yes' } }],
])('a home on %s is reached from the connected network', (_, ways) => {
  const { metres } = openTown({
    nodes: { ...STREET, c: [1000, 700], d: [1200, 700] },
    ways: { ab: {}, ...ways },
  });
  expect([metres([0, 0], [1000, 700]), metres([1000, 700], [0, 0])]).toEqual([1600, 1600]);
});

test('a home beside a motorway is reached from its street', () => {
  const { metres } = openTown({
    nodes: { ...STREET, c: [0, 100], d: [4000, 100] },
    ways: { ab: {}, cd: { highway: 'motorway' }, ac: {}, db: {} },
  });
  expect(metres([2000, 70], [1000, 0])).toBe(1000);
});

test('in an archipelago the hospital’s island is the network, though another is larger', () => {
  const sketch = { nodes: { ...STREET, c: [0, 9000], d: [9000, 9000] }, ways: { ab: {}, cd: {} } };
  const { metres } = openTown(sketch, { sites: [CENTRE] });
  expect([metres([0, 0], [500, 0]), metres([0, 9000], [500, 9000])]).toEqual([500, null]);
});

test('the line drawn for a trip is as long as the table says', () => {
  const extract = scratchFile('country.osm.pbf', '');
  writeInventedCountry(extract, CENTRE, 40, 40);
  const { router } = openTown(readFileSync(extract), { hasTiles: false });
  const random = new Random(1);
  // Points on the roads, so that the line has no doorstep in it.
  const points = Array.from({ length: 25 }, () => {
    const [lon, lat] = router.path(at(random.below(8000) - 4000, random.below(8000) - 4000), CENTRE)[1];
    return { lat, lon };
  });
  const { metres } = router.table(points);
  points.forEach((from, row) =>
    points.forEach((to, column) => {
      const line = router.path(from, to).map(([lon, lat]) => ({ lat, lon }));
      const length = line
        .slice(1)
        .reduce((total, point, before) => total + greatCircle(line[before], point), 0);
      expect(Math.abs(length - metres[row * points.length + column])).toBeLessThan(2);
    }),
  );
});
