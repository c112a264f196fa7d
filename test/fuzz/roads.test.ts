import * as fc from 'fast-check';
import { expect } from 'vitest';
import { openMapFile, routerOf } from '../../src/main/platform/roads/map-file';
import { damaged, fuzz, oddWord } from '../support/fuzzing';
import { dataBlock, headerBlock } from '../support/osm-file';
import { at, buildMap, RING, townFile } from '../support/town';

function expectRoutes(path) {
  const { file } = openMapFile(path);
  try {
    const { metres, seconds } = routerOf(file).table([at(0, 0), at(0, -2000), at(300, 300)]);
    expect([...metres, ...seconds].every((value) => value >= 0)).toBe(true);
  } finally {
    file.close();
  }
}

fuzz('a compressed extract', 30, damaged(townFile(RING), { keepsLength: true }), buildMap, expectRoutes, {
  hasChecksums: true,
});

const node = (id, east, north, tags) => ({ id, ...at(east, north), tags });
const members = [
  { role: 'from', type: 'way', id: 1 },
  { role: 'via', type: 'node', id: 2 },
  { role: 'to', type: 'way', id: 2 },
];
const RAW = Buffer.concat([
  headerBlock(),
  ...Object.entries({
    nodes: [node(1, 0, 0), node(2, 0, 300, { barrier: 'gate' })],
    plainNodes: [node(3, 300, 300, { place: 'village', name: 'Prado' })],
    ways: [
      { id: 1, nodes: [1, 2], tags: { highway: 'primary', maxspeed: '50' } },
      { id: 2, nodes: [2, 3, 1], tags: { highway: 'residential', name: 'Rua Nova' } },
    ],
    relations: [{ id: 1, members, tags: { type: 'restriction', restriction: 'no_right_turn' } }],
  }).map(([kind, elements]) => dataBlock(kind, elements, 'raw')),
]);

fuzz(
  'an extract whose blocks have no checksum',
  80,
  damaged(RAW, { keepsLength: true }),
  buildMap,
  expectRoutes,
);

const LETTERS = [...'abcdef'];
const tagsFrom = (choices) =>
  fc.record(
    Object.fromEntries(
      Object.entries(choices).map(([key, values]) => [
        key,
        fc.oneof({ weight: 4, arbitrary: fc.constantFrom(...values) }, oddWord),
      ]),
    ),
    { requiredKeys: [] },
  );
const offset = fc.oneof(
  { weight: 30, arbitrary: fc.constantFrom(0, 1, 300, -2000) },
  fc.constantFrom(4e6, -9e6),
);
const nodeTags = tagsFrom({
  barrier: ['gate'],
  place: ['town'],
  name: ['Prado'],
  'addr:street': ['Rua'],
  'addr:housenumber': ['4'],
});
const wayTags = fc.oneof(
  {
    weight: 3,
    arbitrary: tagsFrom({
      highway: ['primary'],
      oneway: ['yes', '-1'],
      maxspeed: ['0', '50'],
      surface: ['sett'],
      name: ['Rua'],
    }),
  },
  tagsFrom({ natural: ['coastline', 'water'], waterway: ['river'] }),
);
/** "z" is a node that the file lacks. */
const wayName = fc.string({ unit: fc.constantFrom(...LETTERS, 'z'), minLength: 2, maxLength: 6 });
const outline = fc.dictionary(wayName, wayTags, { minKeys: 2, maxKeys: 8 }).chain((ways) => {
  const member = fc.tuple(
    fc.constantFrom('from', 'via', 'to', 'outer'),
    fc.constantFrom(...Object.keys(ways), ...LETTERS),
  );
  const way = fc.constantFrom(...Object.keys(ways));
  const relation = fc.tuple(
    fc.constantFrom(
      { type: 'restriction', restriction: 'no_u_turn' },
      { type: 'restriction', restriction: 'only_straight_on' },
      { type: 'multipolygon', natural: 'water' },
    ),
    fc.tuple(fc.constant('from'), way),
    member,
    fc.tuple(fc.constant('to'), way),
  );
  return fc.record({
    nodes: fc.record(
      Object.fromEntries(LETTERS.map((letter) => [letter, fc.tuple(offset, offset, nodeTags)])),
    ),
    ways: fc.constant(ways),
    relations: fc.array(relation, { maxLength: 4 }),
  });
});

fuzz('a well-formed extract of a senseless town', 20, outline.map(townFile), buildMap, expectRoutes);
