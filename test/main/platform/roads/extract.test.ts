import { expect, test } from 'vitest';
import { Random } from '../../../../src/shared/basics/random';
import { reasonOf } from '../../../../src/shared/messages/refusal';
import { dataBlock, framed, headerBlock, osmFile } from '../../../support/osm-file';
import { at, buildMap, CENTRE, openTown, RING, townFile } from '../../../support/town';

const NODES = [0, 1000, 2000].map((east, index) => ({ id: index + 1, ...at(east, 0) }));
const WAYS = [{ id: 1, nodes: [1, 2, 3], tags: { highway: 'residential' } }];

function refusalOf(bytes, changes = {}) {
  try {
    buildMap(bytes, changes);
    return null;
  } catch (error) {
    return reasonOf(error);
  }
}

test.each([
  ['plain nodes', [dataBlock('plainNodes', NODES), dataBlock('ways', WAYS)]],
  ['blocks that are not compressed', [dataBlock('nodes', NODES, 'raw'), dataBlock('ways', WAYS, 'raw')]],
  ['ways before nodes, in any order', [dataBlock('ways', WAYS), dataBlock('nodes', NODES.toReversed())]],
])('a file with %s is read', (_, blocks) => {
  expect(openTown(Buffer.concat([headerBlock(), ...blocks])).metres([0, 0], [2000, 0])).toBe(2000);
});

test('only the ways that touch the circle are kept, and those whole', () => {
  const sketch = { nodes: { a: [0, 0], b: [8000, 0], c: [16_000, 0] }, ways: { ab: {}, bc: {} } };
  const { metres, facts } = openTown(sketch, { circle: { centre: CENTRE, metres: 5000 } });
  expect([metres([0, 0], [8000, 0]), metres([0, 0], [12_000, 0]), facts.metres]).toEqual([8000, null, 8000]);
});

test('no road is invented across nodes that the extract lacks', () => {
  const { facts } = openTown({
    nodes: { a: [0, 0], b: [3000, 0], c: [9000, 0], d: [10_000, 0] },
    ways: { 'ab?cd': {} },
  });
  expect(facts.metres).toBe(3000);
});

test.each([
  ['empty', Buffer.alloc(0), 'roads.notAnExtract'],
  ['XML', Buffer.from('<?xml version="1.0"?><osm version="0.6"></osm>'), 'roads.notAnExtract'],
  ['padded with zeroes', Buffer.concat([townFile(RING), Buffer.alloc(64)]), 'roads.corrupt'],
  ['without ways', osmFile({ nodes: NODES }), 'roads.none'],
  [
    'of footpaths',
    osmFile({ nodes: NODES, ways: [{ ...WAYS[0], tags: { highway: 'path' } }] }),
    'roads.none',
  ],
  ['with history', headerBlock(['OsmSchema-V0.6', 'HistoricalInformation']), 'roads.unsupported'],
  [
    'packed with lz4',
    Buffer.concat([headerBlock(), framed('OSMData', Buffer.from('x'), 'lz4')]),
    'roads.unsupported',
  ],
])('a file that is %s is refused by name', (_, bytes, key) => {
  expect(refusalOf(bytes).key).toBe(key);
});

test.each([
  ['outside the circle', at(0, 100_400), 100],
  ['inside the circle but not by the hospital', at(0, 20_400), 20],
])('a map %s is refused with its distance', (_, hospital, km) => {
  const changes = { circle: { centre: hospital, metres: 50_000 }, sites: [hospital] };
  expect(refusalOf(townFile(RING), changes)).toEqual({ key: 'roads.wrongRegion', values: { km } });
});

test('a file cut anywhere is refused', () => {
  const whole = townFile(RING);
  const keys = Array.from(
    { length: Math.floor(whole.length / 3) },
    (_, third) => refusalOf(whole.subarray(0, 3 * third))?.key,
  );
  expect(['roads.notAnExtract', 'roads.cut', 'roads.none']).toEqual(
    expect.arrayContaining([...new Set(keys)]),
  );
  expect(keys.at(-1)).toBe('roads.cut');
});

test('a file damaged anywhere gives a map or a refusal that says so', () => {
  const random = new Random(1);
  const files = [
    townFile(RING),
    Buffer.concat([headerBlock(), dataBlock('nodes', NODES, 'raw'), dataBlock('ways', WAYS, 'raw')]),
  ];
  const keys = Array.from({ length: 200 }, (_, turn) => {
    const bytes = Buffer.from(files[turn % 2]);
    bytes[random.below(bytes.length)] = random.below(256);
    return refusalOf(bytes, { hasTiles: false })?.key ?? 'roads.loaded';
  });
  expect(keys.filter((key) => !key.startsWith('roads.'))).toEqual([]);
  expect(keys).toContain('roads.corrupt');
});

test('a node misplaced across the world is left out, with the road to it', () => {
  const { facts } = openTown({ nodes: { a: [0, 0], b: [0, 1000], c: [9e6, 4e6] }, ways: { abc: {} } });
  expect(Math.round(facts.metres / 10) * 10).toBe(1000);
});
