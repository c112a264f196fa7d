import * as fc from 'fast-check';
import { expect } from 'vitest';
import { layOutCell, PADDING } from '../../src/main/platform/documents/cell';
import { Sheet } from '../../src/main/platform/documents/sheet';
import { withPostcodeApart } from '../../src/main/platform/places/postcode';
import { addDays } from '../../src/shared/basics/calendar';
import { readDate, readTime } from '../../src/shared/import/dates';
import { readEuros } from '../../src/shared/savings/statement';
import { pointIn } from '../../src/shared/travel/point-text';
import { fuzz, mutated, oddWord } from '../support/fuzzing';

const like = (...examples) =>
  fc.oneof(
    ...examples.map((example) => mutated(example).map(String)),
    fc.constantFrom(...examples),
    fc.string(),
  );

fuzz(
  'dates',
  300,
  fc.tuple(
    like('11/01/2027', '2027-01-31T09:30:00', 'seg, 28 de fevereiro de 27 às 9h', 'Jan 11, 2027', '46398,5'),
    fc.constantFrom('day', 'month'),
  ),
  ([cell, order]) => readDate(cell, order),
  (date) => expect(date && addDays(date, 0)).toBe(date),
);

fuzz('times', 300, like('09:30', '9h30', '12:15 a.m.', '0,395833', '30/12/1899 23:59'), readTime, (time) =>
  expect(time === null || (Number.isInteger(time) && time >= 0 && time < 30 * 60)).toBe(true),
);

fuzz('points', 200, like('41.5679, -8.3990', '(89,9; 179,9)'), pointIn, (point) =>
  expect(point === null || (Math.abs(point.lat) <= 90 && Math.abs(point.lon) <= 180)).toBe(true),
);

fuzz('amounts', 200, like('1.234,50 €', '(1,234.50)', '12.3456'), readEuros, (cents) =>
  expect(Number.isSafeInteger(cents ?? 0)).toBe(true),
);

fuzz(
  'a postcode inside an address',
  200,
  like('Rua do Moinho, 4, 4730-001 Prado', 'Lugar do Monte 4730 001 Soutelo'),
  (address) => withPostcodeApart({ address, postcode: '', locality: '' }),
  ({ postcode }) => expect(postcode).toMatch(/^(\d{4}-\d{3})?$/),
);

/** Unicode's blocks for accents, Hebrew, Arabic, Devanagari to Gurmukhi, Thai, punctuation and Arabic ligatures. */
const BLOCKS = [
  [0x300, 0x36f],
  [0x590, 0x5ff],
  [0x600, 0x6ff],
  [0x900, 0x97f],
  [0x980, 0x9ff],
  [0xa00, 0xa7f],
  [0xe00, 0xe7f],
  [0x2000, 0x206f],
  [0xfdf0, 0xfdff],
];
const jumble = fc.oneof(
  oddWord,
  fc.string({ unit: 'binary' }),
  ...BLOCKS.map(([min, max]) =>
    fc.string({ unit: fc.noBias(fc.integer({ min, max })).map((code) => String.fromCodePoint(code)) }),
  ),
);
const sheet = new Sheet('', 'en');

fuzz(
  'any text is set within its cell',
  50,
  fc.array(jumble).map((parts) => parts.join('')),
  (text) => layOutCell(sheet.typesetter, { width: 130, lines: [{ text }] }, 80),
  (cell, text) => {
    sheet.newPage();
    cell.drawAt(0, 0);
    expect(cell.height).toBeLessThanOrEqual(80);
    for (const line of sheet.typesetter.wrap(text, { size: 9 }, 130 - 2 * PADDING, 4).within(4))
      expect(sheet.typesetter.line(line, { size: 9 }).width).toBeLessThan(130 - PADDING);
  },
);
