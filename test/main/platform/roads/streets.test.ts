import { expect, test } from 'vitest';
import { StreetDirectory } from '../../../../src/main/platform/roads/streets/street-directory';
import { greatCircle } from '../../../../src/shared/travel/travel';
import { at, openTown } from '../../../support/town';

const house = (number, more = {}) => ({
  'addr:street': 'Rua de São João',
  'addr:housenumber': number,
  ...more,
});
const TOWN = {
  nodes: {
    ...{ a: [0, 0], b: [400, 0], c: [800, 0], d: [0, 600], e: [3000, 0], f: [3000, 400], g: [0, -800] },
    ...{
      h: [100, 10, house('12')],
      i: [700, 10, house('80;82')],
      v: [3000, 100, { place: 'village', name: 'Aldeia' }],
    },
    ...{ p: [290, -30], q: [310, -30], r: [310, -10], s: [290, -10] },
    z: [3010, 300, { 'addr:street': 'Rua da Igreja', 'addr:housenumber': '1', 'addr:postcode': '4700-999' }],
  },
  ways: {
    abc: { name: 'Rua de São João' },
    ad: { name: 'Rua da Igreja' },
    ce: { name: 'Avenida 25 de Abril' },
    ef: { name: 'Rua da Igreja' },
    ag: { name: 'Rua Nova' },
    pqrsp: { building: 'yes', ...house('7 A') },
  },
};

function refined(address, { near = [0, 0], precision = 'postcode', postcode = '' } = {}) {
  const rough = { ...at(...near), precision, mappedMunicipality: 'Braga' };
  return new StreetDirectory(openTown(TOWN).file).refine({ address, postcode }, rough);
}

test.each([
  ['Rua de São João, 12', 'house', [100, 10]],
  ['R. S. JOAO n.º 12, 2.º Esq.', 'house', [100, 10]],
  ['rua sao joao nº82', 'house', [700, 10]],
  ['Rua de São João 7a', 'house', [300, -20]],
  ['Rua de São João, 14', 'street', [100, 10]],
  ['Rua de São João, 301', 'street', [400, 0]],
  ['Rua de São João Lote 12', 'street', [400, 0]],
  ['Av. 25 de Abril 3', 'street', [1900, 0]],
  ['Rua da Igreja', 'street', [0, 300]],
  ['Rua Nova da Estação, 3', 'postcode', [0, 0]],
  ['Travessa de São João, 12', 'postcode', [0, 0]],
  ["%' OR 1=1 --", 'postcode', [0, 0]],
])('“%s” is placed by its %s', (address, precision, point) => {
  const found = refined(address);
  expect(found).toMatchObject({ precision, mappedMunicipality: 'Braga' });
  expect(greatCircle(found, at(...point))).toBeLessThan(1);
});

test('between two streets of one name nothing is guessed, unless a house there has the postcode', () => {
  expect(refined('Rua da Igreja', { near: [1300, 0] }).precision).toBe('postcode');
  expect(
    greatCircle(refined('Rua da Igreja', { near: [1300, 0], postcode: '4700-999' }), at(3000, 200)),
  ).toBeLessThan(1);
});

test('a street far from the postcode is another street, and coordinates are never moved', () => {
  expect(refined('Rua de São João, 12', { near: [0, 6000] }).precision).toBe('postcode');
  expect(refined('Rua de São João, 12', { precision: 'coordinates' })).toMatchObject(at(0, 0));
});

test('a search takes the beginnings of words, a locality or a house number, and gives the nearest first', () => {
  const streets = new StreetDirectory(openTown(TOWN).file);
  const search = (query) =>
    streets.search(query, at(3000, 0)).map(({ name, locality }) => `${name} (${locality})`);
  expect(search('igre')).toEqual([
    'Rua da Igreja (Aldeia)',
    expect.stringMatching(/^Rua da Igreja \((?!Aldeia)/),
  ]);
  expect(search('igreja aldeia')).toEqual(['Rua da Igreja (Aldeia)']);
  expect(search('s. joão, 12')).toEqual([expect.stringMatching(/^Rua de São João 12 /)]);
  expect([search('%'), search('nenhures')]).toEqual([[], []]);
});
