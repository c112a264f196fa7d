import { describe, expect, test } from 'vitest';
import { minutesFromClock as at } from '../../../src/shared/basics/clock';
import { widestSpread } from '../../../src/shared/model/limits';
import { HIRED } from '../../../src/shared/model/provider';
import { judgeService } from '../../../src/shared/rules/judge';
import { judgePlan } from '../../../src/shared/rules/judge-plan';
import { AMBULANCE, CLINIC, HOSPITAL, roadDay, serviceOn, VAN } from '../../support/road-day';

/** Patients at km 30 and km 20, out and back together. */
const pair = (first = {}, second = {}) => roadDay({ km: 30, ...first }, { km: 20, ...second });
const shared = (changes = {}) => ({
  vehicle: VAN,
  outward: [
    [
      ['R0', '09:00'],
      ['R1', '09:20'],
    ],
    [[HOSPITAL, '09:50']],
  ],
  return: [
    [
      ['R1', '11:25'],
      ['R0', '11:45'],
    ],
    [[HOSPITAL, '11:00']],
  ],
  ...changes,
});
const alone = (request, pickup, dropoff, vehicle = VAN) => ({
  vehicle,
  outward: [[[request, pickup]], [[HOSPITAL, dropoff]]],
  return: null,
});
const broken = (day, service = shared()) => judgeService(day, serviceOn(day, service)).violations;

describe('a legal service', () => {
  test('is busy from leaving its base until it is back', () => {
    expect(judgeService(pair(), serviceOn(pair(), shared()))).toMatchObject({
      violations: [],
      journey: 'round',
      start: at('08:30'),
      end: at('12:18'),
      distance: 120_000,
    });
  });

  test('counts time aboard from leaving the pickup to reaching the drop-off', () => {
    const { rides } = judgeService(pair(), serviceOn(pair(), shared()));
    expect(rides[0]).toMatchObject({ minutesAboard: 47, metresAboard: 30_000, minutesWaiting: 10 });
    expect(rides[2]).toMatchObject({ request: 'R1', minutesAboard: 20, minutesWaiting: 0 });
  });
});

describe('the group', () => {
  test('holds requests of one kind', () => {
    const service = shared({ return: [[['R0', '11:35']], [[HOSPITAL, '11:00']]] });
    expect(broken(pair({}, { journey: 'outward' }), service)).toEqual([{ rule: 'journey', request: 'R1' }]);
  });

  test('comes home with the same patients', () => {
    const service = shared({ return: [[['R0', '11:35']], [[HOSPITAL, '11:00']]] });
    expect(broken(pair(), service)).toEqual([{ rule: 'journey', request: 'R1' }]);
  });

  test('collects the farthest patient first', () => {
    expect(broken(pair({ km: 19 }))).toEqual([{ rule: 'firstPatient', request: 'R1', overBy: 1000 }]);
  });

  test('may start with any of the equally distant, and brings that one home last', () => {
    expect(broken(pair({ km: 20 }))).toEqual([]);
    const otherLast = shared({
      return: [
        [
          ['R0', '11:25'],
          ['R1', '11:45'],
        ],
        [[HOSPITAL, '11:00']],
      ],
    });
    expect(broken(pair({ km: 20 }), otherLast)).toEqual([{ rule: 'firstPatient', request: 'R0' }]);
  });

  test('never includes a patient who travels alone', () => {
    expect(broken(pair({}, { ridesAlone: true }))).toEqual([{ rule: 'ridesAlone', request: 'R1' }]);
  });

  test('is one patient when hired', () => {
    expect(broken(pair(), shared({ vehicle: HIRED }))).toEqual([{ rule: 'hiredShared' }]);
  });

  test('stops at each patient’s site, and at no other', () => {
    const wrongSite = { vehicle: VAN, outward: [[['R0', '09:00']], [[CLINIC, '09:50']]], return: null };
    expect(broken(roadDay({ km: 30, journey: 'outward' }), wrongSite)).toEqual([
      { rule: 'stops', request: 'R0' },
      { rule: 'stops' },
      { rule: 'journey', request: 'R0' },
    ]);
  });
});

describe('the detour', () => {
  const pastTheHospital = (km) => {
    const day = roadDay({ km: 20, journey: 'outward' }, { km, journey: 'outward' });
    return broken(day, {
      vehicle: VAN,
      outward: [
        [
          ['R0', '09:10'],
          ['R1', '09:40'],
        ],
        [[HOSPITAL, '09:50']],
      ],
      return: null,
    });
  };

  test('may be exactly 10 km, and not a metre more', () => {
    expect(pastTheHospital(-5)).toEqual([]);
    expect(pastTheHospital(-5.001)).toEqual([{ rule: 'detourDistance', request: 'R0', overBy: 2 }]);
  });

  test('may be exactly 30 minutes, and not a minute more', () => {
    const day = roadDay({ km: 20, journey: 'outward' });
    expect(broken(day, alone('R0', '08:57', '09:50'))).toEqual([]);
    expect(broken(day, alone('R0', '08:56', '09:50'))).toEqual([
      { rule: 'detourTime', request: 'R0', overBy: 1 },
    ]);
  });

  test('is limited on the way home too', () => {
    const slow = shared({
      return: [
        [
          ['R1', '11:25'],
          ['R0', '12:07'],
        ],
        [[HOSPITAL, '11:00']],
      ],
    });
    expect(broken(pair(), slow)).toEqual([{ rule: 'detourTime', request: 'R0', overBy: 2 }]);
  });
});

describe('the spread of appointments', () => {
  test.each([
    [{ km: 10 }, 60],
    [{ km: 10.001 }, 120],
    [{ km: 40, livesInSiteMunicipality: true }, 60],
    [{ km: 100 }, 120],
    [{ km: 100.001 }, 240],
    [{ km: 5, journey: 'return' }, Infinity],
  ])('under a first patient with %o is %d minutes', (first, minutes) => {
    const day = roadDay(first);
    expect(widestSpread(day, day.requests[0])).toBe(minutes);
  });

  test('is enforced to the minute', () => {
    const local = { livesInSiteMunicipality: true };
    expect(broken(pair(local, { appointment: '11:00' }))).toEqual([]);
    expect(broken(pair(local, { appointment: '11:01' }))).toEqual([{ rule: 'spread', overBy: 1 }]);
  });
});

describe('punctuality', () => {
  test.each([
    [{ appointment: '09:59' }, 'late'],
    [{ appointment: '11:21' }, 'tooEarly'],
    [{ end: '11:01' }, 'notReady'],
    [{ end: '09:29' }, 'returnWait'],
  ])('%o is a minute out: %s', (times, rule) => {
    expect(broken(pair({}, times))).toEqual([{ rule, request: 'R1', overBy: 1 }]);
  });

  test('a stop takes longer for a stretcher', () => {
    const hurried = shared({
      vehicle: AMBULANCE,
      outward: [
        [
          ['R0', '09:00'],
          ['R1', '09:13'],
        ],
        [[HOSPITAL, '09:50']],
      ],
    });
    expect(broken(pair(), hurried)).toEqual([]);
    expect(broken(pair({ mobility: 'stretcher' }), hurried)).toEqual([{ rule: 'drivingTime', overBy: 7 }]);
  });

  test('the vehicle cannot leave for home before it has unloaded', () => {
    const day = pair({ end: '09:50' }, { end: '09:50' });
    const early = shared({
      return: [
        [
          ['R1', '10:20'],
          ['R0', '10:35'],
        ],
        [[HOSPITAL, '09:53']],
      ],
    });
    expect(broken(day, early)).toEqual([{ rule: 'drivingTime', overBy: 2 }]);
  });
});

describe('the vehicle', () => {
  test('must be an ambulance for those who need one, and an ambulance may carry anyone', () => {
    const day = pair({ classNeeded: 'ambulance' });
    expect(broken(day)).toEqual([{ rule: 'vehicleClass', request: 'R0' }]);
    expect(broken(day, shared({ vehicle: AMBULANCE }))).toEqual([]);
  });

  test('gives each companion a seat', () => {
    expect(broken(pair({ companions: 1 }))).toEqual([]);
    expect(broken(pair({ companions: 1 }, { companions: 1 }))).toEqual([{ rule: 'capacity' }]);
  });

  test('takes a group in one layout, not in a mixture of two', () => {
    expect(broken(pair({ mobility: 'wheelchair' }))).toEqual([]);
    expect(broken(pair({ mobility: 'wheelchair', companions: 1 }))).toEqual([{ rule: 'capacity' }]);
  });

  test.each([
    ['08:30', '12:18', []],
    ['08:31', '12:18', [{ rule: 'shift', overBy: 1 }]],
    ['08:30', '12:16', [{ rule: 'shift', overBy: 2 }]],
  ])('works from base to base inside a shift of %s to %s', (from, until, violations) => {
    const day = pair();
    day.vehicles[0].shifts = [[at(from), at(until)]];
    expect(broken(day)).toEqual(violations);
  });
});

describe('a plan', () => {
  const day = roadDay({ km: 20, journey: 'outward' }, { km: 20, journey: 'outward', appointment: '11:30' });
  const judged = (...services) =>
    judgePlan(day, { services: services.map((service) => serviceOn(day, service)), lowerBound: null });
  const first = alone('R0', '09:27', '09:50');

  test('leaves the turnaround between a vehicle’s services', () => {
    expect(judged(first, alone('R1', '10:25', '10:48')).violations).toEqual([]);
    expect(judged(first, alone('R1', '10:24', '10:47')).violations).toEqual([
      { rule: 'overlap', request: 'R1', overBy: 1 },
    ]);
  });

  test('carries everyone exactly once', () => {
    expect(judged(first, { ...first, vehicle: HIRED }).violations).toEqual([
      { rule: 'carriedTwice', request: 'R0' },
      { rule: 'notCarried', request: 'R1' },
    ]);
  });

  test('numbers the fleet’s services before the hired ones', () => {
    const { services } = judged({ ...first, vehicle: HIRED }, alone('R1', '10:25', '10:48'));
    expect(services.map(({ number, requests }) => [number, requests])).toEqual([
      [1, ['R1']],
      [2, ['R0']],
    ]);
  });
});
