import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { forcedService } from '../../../src/main/planning/scheduling/forced';
import { sumOf } from '../../../src/shared/basics/units';
import { EMPTY_LOG, NO_ACTUALS, RIDE_STATUSES } from '../../../src/shared/model/day-log';
import { HIRED } from '../../../src/shared/model/provider';
import { actualPrice } from '../../../src/shared/pricing/actual-price';
import { judgeService } from '../../../src/shared/rules/judge';
import { AMBULANCE, CLINIC, roadDay, VAN } from '../../support/road-day';

// The amounts are worked out from the default tariff, apart from the code. Each patient has `marks` for their rides.
function priced(patients, { vehicle = VAN, actuals = null } = {}) {
  const day = roadDay(...patients);
  const service = {
    ...judgeService(
      day,
      forcedService(
        day,
        day.requests.map(({ id }) => id),
        vehicle,
      ),
    ),
    number: 1,
  };
  const rides = day.requests.flatMap(({ legs }, index) =>
    legs.map(({ id }, at) => [id, patients[index].marks?.[at]]),
  );
  const log = {
    ...EMPTY_LOG,
    rides: Object.fromEntries(rides),
    actuals: actuals ? { 1: { ...NO_ACTUALS, ...actuals } } : {},
  };
  const actual = actualPrice(day, log, service);
  return {
    service,
    ...actual,
    terms: Object.fromEntries(actual.lines.map(({ term, cents }) => [term, cents])),
  };
}

test('a no-show is billed base, home, base: flat up to exactly 15 km', () => {
  expect(priced([{ km: 7.5, marks: ['noShow'] }]).terms).toEqual({ noShow: 930 });
  expect(priced([{ km: 7.501, marks: ['noShow'] }]).terms).toEqual({ noShow: 900 });
  expect(priced([{ km: 20, marks: ['noShow', 'cancelled'] }], { vehicle: AMBULANCE }).terms).toEqual({
    noShow: 2520,
  });
});

test('a no-show pays for no companion, supply or waiting', () => {
  const patient = {
    km: 20,
    companions: 1,
    oxygen: true,
    classNeeded: 'ambulance',
    end: '15:00',
    marks: ['noShow'],
  };
  expect(priced([patient], { vehicle: HIRED }).terms).toEqual({ noShow: 2520 });
});

test('one who was only to be taken home is missed at the site', () => {
  expect(priced([{ km: 40, journey: 'return', site: CLINIC, marks: ['noShow'] }]).terms).toEqual({
    noShow: 930,
  });
});

test('when the first patient is missing, the rest are priced on the next farthest', () => {
  const { terms, riders } = priced([{ km: 20, marks: ['noShow'] }, { km: 10 }, { km: 5 }]);
  expect(terms).toEqual({ distance: 2400, extraPatients: 480, noShow: 2400 });
  expect(riders.map(({ share }) => share)).toEqual([2400, 1920, 960]);
});

test('one who missed the way in but was taken home stays in the group', () => {
  expect(priced([{ km: 20, marks: ['noShow', 'done'] }]).terms).toEqual({ distance: 4800 });
});

test('a cancelled patient costs nothing', () => {
  const gone = ['cancelled', 'cancelled'];
  expect(priced([{ km: 20 }, { km: 10, marks: gone }]).terms).toEqual({ distance: 4800 });
  expect(priced([{ km: 20, marks: gone }]).cost).toBe(0);
});

test('a round trip that nobody came back on is an outward one, with no waiting', () => {
  const stays = { km: 20, end: '13:00', marks: ['done', 'cancelled'] };
  expect(priced([stays]).terms).toEqual({ distance: 2400 });
  expect(priced([stays, { km: 10 }]).terms).toEqual({ distance: 4800, extraPatients: 960, waiting: 1600 });
});

test.each([
  [{ waitingMinutes: 60 }, undefined],
  [{ waitingMinutes: 61 }, 13],
  [{ waitingMinutes: 181 }, 1607],
  [{ finish: 12 * 60 }, 800],
  [{ finish: 12 * 60, waitingMinutes: 90 }, 400],
  [{ km: 500 }, 1600],
])('with %j recorded, waiting that was planned at 1600 is %s', (actuals, waiting) => {
  expect(priced([{ km: 10, end: '13:00' }], { actuals }).terms).toEqual({ distance: 2400, waiting });
});

test('planned and actual shares always add up, and are the same where nothing was recorded', () => {
  const patient = fc.record({
    km: fc.integer({ min: 1, max: 90_000 }).map((metres) => metres / 1000),
    companions: fc.nat(1),
    oxygen: fc.boolean(),
    end: fc.constantFrom('11:00', '12:07', '15:31'),
    marks: fc.array(fc.constantFrom(undefined, ...RIDE_STATUSES), { maxLength: 2 }),
  });
  const journeys = fc.constantFrom('round', 'outward', 'return');
  fc.assert(
    fc.property(fc.array(patient, { minLength: 1, maxLength: 5 }), journeys, (drawn, journey) => {
      const patients = drawn.map((each) => ({ ...each, journey }));
      const { service, cost, riders } = priced(patients);
      expect(sumOf(service.shares, ({ share }) => share)).toBe(service.cost);
      expect(sumOf(riders, ({ share }) => share)).toBe(cost);
      const unmarked = priced(patients.map((each) => ({ ...each, marks: [] })));
      expect(unmarked.lines).toEqual(service.price);
      expect(unmarked.riders.map(({ share }) => share)).toEqual(service.shares.map(({ share }) => share));
    }),
    { seed: 7, numRuns: 300 },
  );
});
