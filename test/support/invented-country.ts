import { closeSync, openSync, writeSync } from 'node:fs';
import { Random } from '../../src/shared/basics/random';
import { dataBlock, headerBlock } from './osm-file';

/** Every so many lines of the lattice, a road of this class runs right across. */
const MAIN_ROADS = [
  [192, 'motorway'],
  [48, 'primary'],
  [24, 'secondary'],
  [8, 'tertiary'],
] as const;
const CELL = { lat: 0.0023, lon: 0.003 };
const BLOCK = 8000;
const NAMES = [
  'Igreja',
  'Fonte',
  'Escola',
  'Monte',
  'Ponte',
  'Souto',
  'Outeiro',
  'Cruzeiro',
  'Moinho',
  'Eira',
];

/**
 * Writes an extract of invented roads around `centre`: a crooked lattice of streets about 250 m apart, with gaps,
 * one-way streets, gates and banned turns, under a mesh of faster roads. It has no rivers or mountains to divide it,
 * which makes it harder to contract than a real country. 1,430 rows by 1,000 columns are the size of Portugal.
 */
export function writeInventedCountry(path: string, centre, rows: number, columns: number, seed = 1) {
  const random = new Random(seed);
  const file = openSync(path, 'w');
  writeSync(file, headerBlock());
  const counts = { nodes: 0, ways: 0, relations: 0 };
  const pending = { nodes: [], ways: [], relations: [] };
  const later = [];
  const flush = (kind) => {
    if (pending[kind].length === 0) return;
    const block = dataBlock(kind, pending[kind].splice(0));
    if (kind === 'nodes') writeSync(file, block);
    else later.push({ kind, block });
  };
  const add = (kind, element) => {
    // Past 32 bits, as real ids are.
    const id = 5e9 + ++counts[kind];
    if (pending[kind].push({ id, ...element }) === BLOCK) flush(kind);
    return id;
  };

  const jitter = () => 0.6 * (random.fraction() - 0.5);
  const corners = Array.from({ length: rows * columns }, (_, at) => {
    const lat = centre.lat + CELL.lat * (Math.floor(at / columns) - rows / 2 + jitter());
    const lon = centre.lon + CELL.lon * ((at % columns) - columns / 2 + jitter());
    const place = random.chance(0.005) ? { place: 'village', name: `Aldeia ${at}` } : undefined;
    return { lat, lon, id: add('nodes', { lat, lon, tags: place }), endOf: 0 };
  });
  const bends = (from, to) => {
    const count = 2 + random.below(6);
    return Array.from({ length: count }, (_, at) => {
      const between = (axis) =>
        from[axis] + ((to[axis] - from[axis]) * (at + 1)) / (count + 1) + 0.1 * CELL[axis] * jitter();
      return add('nodes', {
        lat: between('lat'),
        lon: between('lon'),
        tags: random.chance(0.0005) ? { barrier: 'gate' } : undefined,
      });
    });
  };
  const lay = (line, count, cornerAt) => {
    const main = MAIN_ROADS.find(([every]) => line % every === 4)?.[1];
    for (let at = 0; at < count - 1;) {
      const stops = Array.from({ length: Math.min(2 + random.below(3), count - at) }, (_, step) =>
        cornerAt(at + step),
      );
      at += stops.length - 1;
      if (!main && random.chance(0.32)) continue;
      const tags = {
        highway: main ?? random.pick(['residential', 'residential', 'unclassified', 'service']),
      };
      if (main === 'motorway') Object.assign(tags, { oneway: 'no', ref: `A ${line}` });
      else if (main || random.chance(0.5))
        tags.name = `Rua ${random.pick(NAMES)} ${main ? line : random.below(3000)}`;
      if (!main && random.chance(0.08)) tags.oneway = random.pick(['yes', '-1']);
      const nodes = stops.flatMap((stop, step) =>
        step === 0 ? [stop.id] : [...bends(stops[step - 1], stop), stop.id],
      );
      const id = add('ways', { nodes, tags });
      if (stops[0].endOf && random.chance(0.05)) {
        const members = [
          { type: 'way', id: stops[0].endOf, role: 'from' },
          { type: 'node', id: stops[0].id, role: 'via' },
          { type: 'way', id, role: 'to' },
        ];
        if (!main) add('relations', { members, tags: { type: 'restriction', restriction: 'no_left_turn' } });
      }
      stops.at(-1).endOf = id;
    }
  };
  for (let row = 0; row < rows; row++) lay(row, columns, (column) => corners[row * columns + column]);
  for (let column = 0; column < columns; column++)
    lay(column, rows, (row) => corners[row * columns + column]);

  Object.keys(pending).forEach(flush);
  for (const wanted of ['ways', 'relations'])
    for (const { kind, block } of later) if (kind === wanted) writeSync(file, block);
  closeSync(file);
  return counts;
}
