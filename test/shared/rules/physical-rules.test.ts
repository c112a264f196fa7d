import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { legOf } from '../../../src/shared/model/day';
import { runOf, withVisits } from '../../../src/shared/model/stops';
import { violationsOf } from '../../../src/shared/rules/judge';
import { aboardTogether, freeSpans, shiftViolations } from '../../../src/shared/rules/physical-rules';
import { HOSPITAL, roadDay, serviceOn, VAN } from '../../support/road-day';

test('a service fits a free span just when it never makes more vehicles busy than there are', () => {
  const timed = fc
    .tuple(fc.nat(40), fc.integer({ min: 1, max: 12 }))
    .map(([start, length]) => ({ start, end: start + length }));
  const property = fc.property(
    fc.array(timed, { maxLength: 6 }),
    timed,
    fc.integer({ min: 1, max: 3 }),
    fc.nat(3),
    (others, added, atOnce, turnaroundMinutes) => {
      const isBusy = ({ start, end }, minute) => start <= minute && minute < end + turnaroundMinutes;
      const hasRoom = [...Array(60).keys()].every(
        (minute) => !isBusy(added, minute) || others.filter((other) => isBusy(other, minute)).length < atOnce,
      );
      const spans = freeSpans({ turnaroundMinutes }, { atOnce }, others);
      expect(spans.some(([from, until]) => from <= added.start && added.end <= until)).toBe(hasRoom);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.each([
  [undefined, []],
  [[], [{ rule: 'dayOff' }]],
  [
    [
      [0, 90],
      [100, 200],
    ],
    [],
  ],
  [
    [
      [0, 90],
      [105, 300],
    ],
    [{ rule: 'shift', overBy: 5 }],
  ],
])('with the shifts %j, a service from 100 to 200 breaks %j', (shifts, violations) => {
  expect(shiftViolations({ shifts }, { start: 100, end: 200 })).toEqual(violations);
});

test('a patient who rides alone may follow another in one list of stops, which only the contract forbids', () => {
  const day = roadDay(
    { km: 20, journey: 'outward', appointment: '09:30' },
    { km: 5, journey: 'outward', ridesAlone: true },
  );
  const trip = (request, pickup, dropoff) =>
    runOf(
      [{ leg: legOf(day, `outward ${request}`), arrival: pickup }],
      [{ place: HOSPITAL, arrival: dropoff }],
    );
  const service = withVisits(day, { vehicle: VAN }, [...trip('R0', 530, 553), ...trip('R1', 570, 580)]);
  expect(aboardTogether(day, service.stops).map((group) => group.map(({ id }) => id))).toEqual([
    ['R0'],
    ['R1'],
  ]);
  expect(violationsOf(day, service)).toEqual([{ rule: 'stops' }]);
});

test('a fleet service that does not start and end at its base is refused', () => {
  const day = roadDay({ km: 20, journey: 'outward' });
  const service = serviceOn(day, { outward: [[['R0', '09:27']], [[HOSPITAL, '09:50']]] });
  expect(violationsOf(day, service)).toEqual([]);
  expect(violationsOf(day, { ...service, stops: service.stops.slice(1) })).toEqual([{ rule: 'stops' }]);
});
