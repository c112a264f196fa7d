import { expect, test } from 'vitest';
import { lengthOf, periodAround } from '../../../src/shared/savings/period-lengths';

test.each([
  ['week', '2026-12-28', '2027-01-03'],
  ['month', '2027-01-01', '2027-01-31'],
  ['quarter', '2027-01-01', '2027-03-31'],
  ['year', '2027-01-01', '2027-12-31'],
])('the %s of Sunday 3 January 2027 runs from %s to %s', (length, from, until) => {
  expect(periodAround('2027-01-03', length)).toEqual({ from, until });
  expect(lengthOf({ from, until })).toBe(length);
});

test('seven days from a Tuesday are no calendar week', () => {
  expect(lengthOf({ from: '2027-01-05', until: '2027-01-11' })).toBeUndefined();
});
