import { VectorTile } from '@mapbox/vector-tile';
import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import { PbfReader } from 'pbf';
import { expect, test } from 'vitest';
import { readTile } from '../../../../src/main/platform/roads/map-file';
import { tilesOver } from '../../../../src/main/platform/roads/tiles/tile-grid';
import { at, openTown, RING } from '../../../support/town';

/** The features of the tile over a point, and the kinds of the areas that cover the point, from the bottom up. */
function look({ file }, [east, north], zoom = 13) {
  const { lat, lon } = at(east, north);
  const [address] = tilesOver([lon, lat, lon, lat], zoom);
  const features = Object.values(
    new VectorTile(new PbfReader(readTile(file, address) ?? Buffer.alloc(0))).layers,
  ).flatMap((layer) =>
    Array.from({ length: layer.length }, (_, index) =>
      layer.feature(index).toGeoJSON(address.x, address.y, zoom),
    ),
  );
  const covering = features.filter(
    ({ geometry }) => geometry.type.includes('Polygon') && booleanPointInPolygon([lon, lat], geometry),
  );
  return {
    tags: features.map(({ properties }) => ({ ...properties })),
    under: covering.map(({ properties }) => properties.kind).sort(),
  };
}

test('main roads show from afar, and streets, names and house numbers close up', () => {
  const town = openTown(RING);
  expect(look(town, [-3000, 0], 8).tags).toEqual([{ kind: 'primary' }]);
  expect([...look(town, [-3000, 400]).tags, ...look(town, [-3010, -1000]).tags]).toEqual(
    expect.arrayContaining([
      { kind: 'street', name: 'Rua Nova', oneway: 1 },
      { kind: 'street', name: 'Rua do Moinho' },
      { kind: 'house', name: '4' },
    ]),
  );
});

test('places, rivers and boundaries are drawn, but not a town that the gazetteer already names', () => {
  const town = openTown({
    nodes: {
      a: [0, 0],
      b: [100, 0],
      v: [0, 50, { place: 'village', name: 'Aldeia' }],
      t: [0, 60, { place: 'city', name: 'Braga' }],
    },
    ways: { ab: {}, av: { waterway: 'river', name: 'Rio Este' }, bv: { note: '' } },
    relations: [[{ type: 'boundary', boundary: 'administrative', admin_level: '7' }, ['outer', 'bv']]],
  });
  expect(
    look(town, [0, 0])
      .tags.map(({ kind, name }) => `${kind} ${name ?? ''}`)
      .sort(),
  ).toEqual(['municipality ', 'river Rio Este', 'street ', 'village Aldeia']);
});

test('a lake is put together from ways that run either way round, and its island stays dry', () => {
  const water = { note: '' };
  const town = openTown({
    nodes: {
      a: [0, 0],
      b: [900, 0],
      c: [900, 900],
      d: [0, 900],
      i: [400, 400],
      j: [600, 400],
      k: [500, 600],
    },
    ways: { ab: {}, abc: water, adc: water, ijki: water },
    relations: [
      [{ type: 'multipolygon', natural: 'water' }, ['inner', 'ijki'], ['outer', 'abc'], ['outer', 'adc']],
    ],
  });
  expect(
    [
      [200, 200],
      [500, 450],
      [1000, 200],
    ].map((point) => look(town, point).under),
  ).toEqual([['water'], [], []]);
});

test('the sea is on the right of the coastline, through a cut estuary and round an island', () => {
  const coast = { natural: 'coastline' };
  const town = openTown({
    nodes: {
      ...{ a: [0, 9000], b: [0, 2000], c: [0, 500], d: [6000, 500] },
      ...{ e: [6000, -500], f: [0, -500], g: [0, -9000] },
      ...{ i: [-1500, 0], j: [-1000, 0], k: [-1200, 400], r: [2000, 3000], s: [2000, 6000] },
    },
    ways: { rs: {}, bcd: coast, ab: coast, efg: coast, ijki: coast },
  });
  const isLand = (point) => look(town, point).under.includes('land');
  expect(
    [
      [1000, 3000],
      [1000, -3000],
      [-1200, 100],
    ].map(isLand),
  ).toEqual([true, true, true]);
  for (const point of [
    [-500, 3000],
    [3000, 0],
    [-500, -3000],
  ])
    expect(new Set(look(town, point).under)).toEqual(new Set(['sea']));
});
