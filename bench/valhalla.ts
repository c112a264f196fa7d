import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { buildRoadMap } from '../src/main/platform/roads/build-map';
import { pointAt } from '../src/main/platform/roads/common/degrees';
import { nodesOf } from '../src/main/platform/roads/extract/extract';
import { readExtract } from '../src/main/platform/roads/extract/read-extract';
import { RoadMap } from '../src/main/platform/roads/road-map';
import { Random } from '../src/shared/basics/random';
import { slowedMinutes } from '../src/shared/travel/travel';
import { printTable, quantile, secondsTaken } from './report';

const SIZE = 50;
const ROUNDS = 9;
const EVERYWHERE = { centre: { lat: 41, lon: -4 }, metres: 2e7 };

/** Tables on fresh random points, by each engine in turn. `installed` is a folder with @valhallajs/valhallajs in it. */
export async function benchValhalla(installed?: string, extract?: string): Promise<void> {
  if (!installed || !extract)
    return console.log('To compare with Valhalla: npm run bench -- valhalla FOLDER EXTRACT.osm.pbf\n');
  const folder = mkdtempSync(join(tmpdir(), 'boleia-bench-'));
  const output = join(folder, 'roads.sqlite');
  buildRoadMap(
    { extract, output, fileName: '', circle: EVERYWHERE, sites: [], hasTiles: false },
    () => undefined,
  );
  const [ours, theirs] = [new RoadMap(output), await startValhalla(resolve(installed), extract, folder)];

  const read = readExtract(extract, EVERYWHERE, () => undefined);
  const nodes = read.ways
    .filter(({ road, kind }) => road && kind !== 'lane')
    .flatMap((way) => [...nodesOf(read, way)]);
  const random = new Random(1);
  const [ourSeconds, theirSeconds, errors, paces]: number[][] = [[], [], [], []];
  // The first round warms both, and is not timed.
  for (let round = 0; round <= ROUNDS; round++) {
    const points = Array.from({ length: SIZE }, () => random.pick(nodes)).map((node) =>
      pointAt(read.lat[node], read.lon[node]),
    );
    let table, matrix;
    const seconds = [
      await secondsTaken(async () => (table = await ours.table(points))),
      await secondsTaken(
        async () => (matrix = await theirs.matrix({ sources: points, targets: points, costing: 'auto' })),
      ),
    ];
    if (round > 0) [ourSeconds, theirSeconds].forEach((list, at) => list.push(seconds[at]));
    matrix.sources_to_targets.flat().forEach(({ distance, time }, at) => {
      if (!distance) return;
      errors.push(table.isRouted[at] ? Math.abs(table.metres[at] / 1000 / distance - 1) : Infinity);
      paces.push(slowedMinutes(table.seconds[at], 0) / Math.ceil(time / 60));
    });
  }
  const [ourMedian, theirMedian] = [ourSeconds, theirSeconds].map((seconds) => quantile(seconds, 0.5));
  const percent = (part: number) => `${(100 * quantile(errors, part)).toFixed(1)}%`;
  printTable(
    ['Boleia, ms', 'Valhalla, ms', 'Times faster', 'Median difference', '75th percentile', 'Time ratio'],
    [
      [
        (1000 * ourMedian).toFixed(1),
        (1000 * theirMedian).toFixed(0),
        (theirMedian / ourMedian).toFixed(0),
        percent(0.5),
        percent(0.75),
        quantile(paces, 0.5).toFixed(2),
      ],
    ],
  );
  await ours.close();
  rmSync(folder, { recursive: true });
}

function startValhalla(installed: string, extract: string, folder: string) {
  const valhalla = (...args: string[]) =>
    execFileSync(join(installed, 'node_modules/.bin/valhalla'), args, {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'ignore'],
    });
  const config = JSON.parse(
    valhalla('build_config', '--mjolnir-tile-dir', join(folder, 'tiles'), '--mjolnir-tile-extract', ''),
  );
  config.logging = { type: '' };
  const file = join(folder, 'config.json');
  writeFileSync(file, JSON.stringify(config));
  valhalla('build_tiles', '-c', file, extract);
  return createRequire(join(installed, 'index.js'))('@valhallajs/valhallajs').Actor.fromConfigFile(file);
}
