import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { LANGUAGES } from '../../src/shared/messages';
import { Refusal } from '../../src/shared/messages/refusal';
import { Wording } from '../../src/shared/text/wording';
import { MARKUP, NAMES } from './odd-text';

/** `BOLEIA_FUZZ=N` runs N times as many cases, from the seed N. */
const SCALE = Number(process.env.BOLEIA_FUZZ ?? 1);
const WORDINGS = LANGUAGES.map((language) => new Wording(language));

/** The files that `damaged` was given, which any reader accepts. */
const undamaged = [];
const isUndamaged = (input) => input instanceof Uint8Array && undamaged.some((file) => file.equals(input));

/**
 * Each input must be refused in words or pass `check`. Some damaged ones must be read, or the check never ran on any.
 * A format that `hasChecksums` lets none through, and there some must be refused.
 */
export function fuzz(name, cases, inputs, read, check, { hasChecksums = false } = {}) {
  test(name, { timeout: 120_000 * SCALE }, async () => {
    let [accepted, refused] = [0, 0];
    const property = fc.asyncProperty(inputs, async (input) => {
      let result;
      try {
        result = await read(input);
      } catch (error) {
        if (!(error instanceof Refusal) || isUndamaged(input)) throw error;
        refused++;
        return expectWorded(error.reason);
      }
      if (result !== null && !isUndamaged(input)) accepted++;
      await check(result, input);
    });
    await fc.assert(property, { seed: SCALE, numRuns: cases * SCALE });
    expect(hasChecksums ? refused : accepted).toBeGreaterThan(0);
  });
}

export function expectWorded(reason) {
  expect(reason.key).not.toBe('error.unexpected');
  for (const words of WORDINGS) expect(words.say(reason)).toMatch(/\p{L}/u);
}

export const oddWord = fc.constantFrom(
  ...['', ' ', '\n', '\r', '\t', '\0', '\x1b[2J', '\ufeff', '\u202e', '\u200d', '\u0301', '\ud83d', '😀'],
  ...['"', '""', "'", ';', ',', '|', '\\', '<', '>', '&', '=', '-', '.', ':', '/', '(', '{', '[', 'sep=;'],
  ...[
    '0',
    '-1',
    '00',
    '24',
    '31',
    '99',
    '9999999999',
    '1e999',
    '0,5',
    'NaN',
    'null',
    '__proto__',
    'constructor',
  ],
  ...['<table>', '</table>', '<tr>', '<td colspan=-1>', '<td rowspan=1e9>', '<!--', 'Total', MARKUP],
  ...Object.values(NAMES),
);

const place = fc.noBias(fc.nat(2 ** 24));
const someBytes = fc.uint8Array({ minLength: 1, maxLength: 4 });
const overwrite = fc
  .record({ at: place, put: someBytes })
  .map(({ at, put }) => ({ at, cut: put.length, put }));
const splice = fc.record({
  at: place,
  cut: fc.oneof(fc.nat(3), fc.nat(200)),
  put: fc.oneof(
    someBytes,
    oddWord.map((word) => Buffer.from(word)),
  ),
});

/** A valid file with a few edits. A binary format keeps its length, or nothing past its framing would be reached. */
export function mutated(original, { keepsLength = false } = {}) {
  return fc
    .array(keepsLength ? overwrite : fc.oneof(overwrite, splice), { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce((bytes, { at, cut, put }) => {
        const start = at % Math.max(1, bytes.length - cut);
        return Buffer.concat([bytes.subarray(0, start), put, bytes.subarray(start + cut)]);
      }, Buffer.from(original)),
    );
}

/** Mostly those, but also the file whole, cut short, or with random bytes after its first few. */
export function damaged(original, options = {}) {
  const bytes = Buffer.from(original);
  undamaged.push(bytes);
  return fc.oneof(
    { weight: 10, arbitrary: mutated(bytes, options) },
    fc.constant(bytes),
    place.map((at) => bytes.subarray(0, at % bytes.length)),
    fc
      .tuple(fc.nat(16), fc.uint8Array({ maxLength: 600, size: 'max' }))
      .map(([kept, rest]) => Buffer.concat([bytes.subarray(0, kept), rest])),
  );
}

const oddValue = fc.oneof(
  fc.constantFrom(undefined, null, true, 0, -1, 0.5, 7, 1e308, [], [[]], {}, { toString: 1 }, '25:61'),
  oddWord,
  fc.jsonValue({ maxDepth: 2 }),
);

/** As `damaged`, or still JSON but with some values replaced or removed. */
export function damagedJson(original) {
  const slotsIn = (holder) =>
    Object.entries(holder).flatMap(([key, value]) => [
      [holder, key],
      ...(value && typeof value === 'object' ? slotsIn(value) : []),
    ]);
  const text = JSON.stringify(original);
  const changed = fc.array(fc.tuple(place, oddValue), { minLength: 1, maxLength: 2 }).map((changes) => {
    const copy = JSON.parse(text);
    const slots = slotsIn(copy);
    for (const [at, value] of changes) Reflect.set(...slots[at % slots.length], value);
    return Buffer.from(JSON.stringify(copy));
  });
  return fc.oneof({ weight: 3, arbitrary: changed }, damaged(text));
}
