import { expect, test } from 'vitest';
import { clockFromMinutes, minutesFromClock, wallClock } from '../../../src/shared/basics/clock';
import { buildDay } from '../../../src/shared/model/day';
import { journeyOf } from '../../../src/shared/model/request';
import { inventedDay, MONDAY } from '../../support/invented';

const { setup, prescriptions } = inventedDay(6, 2);
const plain = {
  ...prescriptions[0],
  mobility: 'walking',
  ambulance: false,
  isolation: false,
  oxygen: false,
  ventilator: false,
  individual: false,
};
const requestFor = (changes) => buildDay(setup, MONDAY, [{ ...plain, ...changes }]).requests[0];

test.each([
  [{}, 'vdtd', false],
  [{ mobility: 'wheelchair' }, 'vdtd', false],
  [{ individual: true }, 'vdtd', true],
  [{ mobility: 'stretcher' }, 'ambulance', false],
  [{ oxygen: true }, 'ambulance', false],
  [{ ventilator: true }, 'ambulance', false],
  [{ ambulance: true }, 'ambulance', false],
  [{ isolation: true }, 'ambulance', true],
])('a prescription with %o needs class %s, riding alone: %s', (changes, classNeeded, ridesAlone) => {
  expect(requestFor(changes).needs).toMatchObject({ classNeeded, ridesAlone });
});

test('a municipality matches the site’s whatever its case', () => {
  expect(requestFor({ municipality: 'BRAGA' }).livesInSiteMunicipality).toBe(true);
  expect(requestFor({ municipality: 'Bragança' }).livesInSiteMunicipality).toBe(false);
});

test('with separate returns a round trip is two requests', () => {
  const separate = { ...setup, rules: { ...setup.rules, returns: 'separate' } };
  expect(buildDay(separate, MONDAY, [plain]).requests.map(({ legs }) => journeyOf(legs))).toEqual([
    'outward',
    'return',
  ]);
});

test('the order of the rows does not matter', () => {
  expect(buildDay(setup, MONDAY, prescriptions.toReversed())).toEqual(buildDay(setup, MONDAY, prescriptions));
});

test.each([
  [0, '00:00', '00:00'],
  [1465, '24:25', '00:25\u00a0+1'],
  [-20, '-01:40', '23:40\u00a0−1'],
])('minute %d is %s in files and %s for people', (minute, inFiles, forPeople) => {
  expect([clockFromMinutes(minute), wallClock(minute), minutesFromClock(inFiles)]).toEqual([
    inFiles,
    forPeople,
    minute,
  ]);
});

test('requests, places and vehicles keep their ids when others come and go', () => {
  const whole = buildDay(setup, MONDAY, prescriptions);
  const fewer = buildDay({ ...setup, vehicles: setup.vehicles.slice(1) }, MONDAY, prescriptions.slice(3));
  expect(whole.requests).toEqual(expect.arrayContaining(fewer.requests));
  expect(whole.travel.places).toEqual(expect.arrayContaining(fewer.travel.places));
  expect(whole.vehicles.slice(1)).toEqual(fewer.vehicles);
});

test('a one-way trip has one leg, with the time of that way only', () => {
  const { legs } = requestFor({ journey: 'return', appointment: null, end: 700 });
  expect(legs).toMatchObject([{ direction: 'return', time: 700 }]);
});
