import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { languageFor, MESSAGES } from '../../../src/shared/messages';
import { Wording } from '../../../src/shared/text/wording';

const namesIn = (elements) =>
  elements.flatMap((element) => [
    ...(element.type === 0 || !element.value ? [] : [element.value]),
    ...Object.values(element.options ?? {}).flatMap((option) => namesIn(option.value)),
  ]);
const placeholders = (message) => new Set(namesIn(new IntlMessageFormat(message).getAst()));

test('every message parses, and takes the same values in both languages', () => {
  for (const [key, { en, pt }] of Object.entries(MESSAGES))
    expect(placeholders(pt), key).toEqual(placeholders(en));
});

test.each([
  [['pt-PT', 'en'], 'pt'],
  [['fr', 'pt_BR'], 'pt'],
  [['en-US', 'pt'], 'en'],
  [['de'], 'en'],
])('a system in %j gets %s', (locales, language) => {
  expect(languageFor(locales)).toBe(language);
});

test('amounts and dates follow the language', () => {
  const [pt, en] = [new Wording('pt'), new Wording('en')];
  expect([pt.money(123_456), en.money(123_456)]).toEqual(['1\u00a0234,56\u00a0€', '€1,234.56']);
  expect(pt.longDate('2027-01-11')).toBe('Segunda-feira, 11 de janeiro de 2027');
  expect(en.shortDate('2027-01-11')).toBe('11/01/2027');
});

test('a value stays text, whatever it contains', () => {
  const query = "<b>{count}</b> d'Almeida";
  expect(new Wording('en').t('day.noMatch', { query })).toBe(`No patient matches “${query}”.`);
});

test('closeness to the best is claimed only with a bound', () => {
  const words = new Wording('en');
  expect(words.proof({ cost: 5000, lowerBound: null })).toBeNull();
  expect(words.proof({ cost: 5000, lowerBound: 3600 })).toBe('At most €14.00 above the best possible');
  expect(words.proof({ cost: 5000, lowerBound: 5000 })).toBe('Best possible plan');
});
