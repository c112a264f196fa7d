import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { billedDistance, individualCost, priceLines } from '../../../src/shared/pricing/price';
import { divideInProportion } from '../../../src/shared/pricing/shares';
import { metresBetween, minutesBetween } from '../../../src/shared/travel/travel';
import { BASE, CLINIC, roadDay } from '../../support/road-day';

// The amounts below are worked out from the default tariff, apart from the code.
function terms(patients, vehicleClass = 'vdtd') {
  const day = roadDay(...patients);
  const lines = priceLines(day, day.requests, { tariff: day.tariff, class: vehicleClass, base: BASE });
  return Object.fromEntries(lines.map(({ term, cents }) => [term, cents]));
}

describe('the billed distance', () => {
  test.each([
    ['round', 10 + 12 + 12 + 10],
    ['outward', 10 + 12 + 2],
    ['return', 2 + 12 + 10],
  ])('of a %s journey runs from the base and back', (journey, km) => {
    const day = roadDay({ km: 10, journey, site: CLINIC });
    expect(billedDistance(day, day.requests[0], BASE)).toBe(km * 1000);
  });
});

describe('a price', () => {
  test('is flat for each patient and companion up to exactly 15 km', () => {
    expect(terms([{ km: 3.75, companions: 1, end: '15:00' }, { km: 2 }])).toEqual({ flat: 3 * 930 });
    expect(terms([{ km: 3.751 }])).toEqual({ distance: 900 });
  });

  test('adds 20% for each further patient up to exactly 100 km, and 15% beyond', () => {
    expect(terms([{ km: 25 }, { km: 9 }, { km: 1 }])).toEqual({ distance: 6000, extraPatients: 2400 });
    expect(terms([{ km: 25.001 }, { km: 9 }])).toEqual({ distance: 6000, extraPatients: 900 });
  });

  test('charges a companion on their own patient’s distance', () => {
    expect(terms([{ km: 25 }, { km: 2, companions: 1 }]).companions).toBe(48);
  });

  test('rounds each term half up by itself', () => {
    // 16.75 km at 60 cents is 1005, of which 10% is 100.5.
    expect(terms([{ km: 8.375, journey: 'outward', companions: 1 }])).toEqual({
      distance: 1005,
      companions: 101,
    });
  });

  test.each([
    ['11:00', undefined],
    ['11:01', 13],
    ['13:00', 1600],
    ['13:01', 1607],
    ['14:00', 2000],
  ])('of waiting from 10:00 to %s is %s', (end, cents) => {
    expect(terms([{ km: 10, end }]).waiting).toBe(cents);
  });

  test('counts waiting from the latest appointment to the latest end', () => {
    expect(
      terms([
        { km: 10, end: '12:00' },
        { km: 9, appointment: '10:30', end: '11:00' },
      ]).waiting,
    ).toBe(400);
  });

  test('has no waiting on a one-way journey', () => {
    expect(terms([{ km: 10, journey: 'return', end: '18:00' }])).toEqual({ distance: 1200 });
  });

  test('uses the ambulance’s rates, and adds supplies whether flat or not', () => {
    const needs = { oxygen: true, ventilator: true, end: '15:00' };
    const supplies = { oxygen: 1000, ventilator: 2500 };
    expect(terms([{ km: 1, ...needs }], 'ambulance')).toEqual({ flat: 1078, ...supplies });
    expect(terms([{ km: 10, ...needs }], 'ambulance')).toEqual({
      distance: 2520,
      waiting: 3450 + 575,
      ...supplies,
    });
  });

  test('alone is in the class needed, from the cheapest base', () => {
    const day = roadDay({ km: 30, classNeeded: 'ambulance' }, { km: 25 });
    day.bases.push('home 1');
    expect(individualCost(day, day.requests[0])).toBe(70 * 63);
  });
});

describe('shares', () => {
  test('go by largest remainder', () => {
    expect(divideInProportion(100, [1, 1, 1])).toEqual([34, 33, 33]);
    expect(divideInProportion(10, [12, 26, 62])).toEqual([1, 3, 6]);
    expect(divideInProportion(3, [0, 0])).toEqual([2, 1]);
  });

  test('always add up, and each is within a cent of its exact part', () => {
    const weights = fc.array(fc.integer({ min: 1, max: 100_000 }), { minLength: 1, maxLength: 8 });
    const property = fc.property(fc.nat(500_000), weights, (price, costs) => {
      const shares = divideInProportion(price, costs);
      const total = costs.reduce((a, b) => a + b);
      expect(shares.reduce((a, b) => a + b)).toBe(price);
      shares.forEach((share, at) => expect(Math.abs(share - (price * costs[at]) / total)).toBeLessThan(1));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

test('an estimate is the great circle times the circuity, with metres and minutes rounded up', () => {
  const places = [
    { id: 'A', lat: 41, lon: -8 },
    { id: 'B', lat: 42, lon: -8 },
  ];
  const travel = { kind: 'estimate', places, circuity: 1.3, kmPerHour: 50 };
  // A degree of latitude is 111,194.93 m.
  expect([metresBetween(travel, 'A', 'B'), minutesBetween(travel, 'A', 'B')]).toEqual([144_554, 174]);
});
