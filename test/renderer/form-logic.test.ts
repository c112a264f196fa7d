import { expect, test } from 'vitest';
import { haveSameNeeds, NeedsCarrier, NO_NEEDS } from '../../src/shared/records/carried-needs';
import { endAsTyped, overnight } from '../../src/shared/records/overnight';
import { settledEnd } from '../../src/shared/setup/end-time';

const FRAIL = {
  mobility: 'stretcher',
  ambulance: true,
  companions: 1,
  individual: true,
  isolation: true,
  oxygen: true,
  ventilator: true,
};

test('a form takes every need of the chosen patient and nothing else, and gives them back with the patient', () => {
  const [carried, form] = [new NeedsCarrier(), { ...NO_NEEDS, notes: '' }];
  carried.fill(form, { ...FRAIL, notes: 'Em jejum' });
  expect(form).toEqual({ ...FRAIL, notes: '' });
  expect(haveSameNeeds(form, FRAIL)).toBe(true);
  carried.fill(form, null);
  expect(form).toEqual({ ...NO_NEEDS, notes: '' });
});

test('a need set by hand stays, whether before or after the patient was chosen', () => {
  const [carried, form] = [new NeedsCarrier(), { ...NO_NEEDS, companions: 1 }];
  carried.fill(form, FRAIL);
  form.isolation = false;
  carried.fill(form, FRAIL);
  expect(form).toEqual({ ...FRAIL, isolation: false });
  expect(haveSameNeeds(form, FRAIL)).toBe(false);
  carried.fill(form, null);
  expect(form).toEqual({ ...NO_NEEDS, companions: 1 });
});

test.each([
  [540, 600, 600, null],
  [540, 540, 540, null],
  [540, 1920, 480, { stay: 1380 }],
  [1320, 1440, 0, { stay: 120 }],
  [540, 1980, 1980, { stay: 1440 }],
  [null, 1500, 1500, { stay: null }],
  [null, 60, 60, null],
])('from minute %s to %s, the form shows %s and saves the same end', (appointment, end, shown, hint) => {
  const typed = { journey: 'round', appointment, end: endAsTyped({ appointment, end }) };
  expect(typed.end).toBe(shown);
  expect(overnight(typed)).toEqual(hint);
  expect(settledEnd(typed, {}).end).toBe(end);
});

test('a time that is missing or cannot be read is not on the next day', () => {
  for (const [appointment, end] of [
    [540, null],
    [540, NaN],
    [NaN, 1500],
  ])
    expect(overnight({ appointment, end })).toBeNull();
});
