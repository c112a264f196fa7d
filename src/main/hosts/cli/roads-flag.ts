import { mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Metres, Point } from '../../../shared/basics/units';
import type { Wording } from '../../../shared/text/wording';
import { greatCircle } from '../../../shared/travel/travel';
import type { MapProgress } from '../../platform/roads/build-map';
import type { RoadMap } from '../../platform/roads/road-map';
import { runLoader } from '../../platform/roads/run-loader';
import { startChildProcess } from '../child-process';
import { naming } from './files';

/** What a command wants of the map. */
export interface RoadNeed {
  /** The first is the centre. */
  places: Point[];
  sites: Point[];
  hasTiles: boolean;
}

/** The best road may swing this far outside the places that it joins. */
const DETOUR_MARGIN: Metres = 40_000;

/** Lends `use` the map that `--roads` names: the app's own stored one as it is, or an extract built in a temporary folder. */
export async function withRoads(
  file: string | undefined,
  need: RoadNeed,
  words: Wording,
  signal: AbortSignal,
  use: (roads: RoadMap | null) => Promise<void>,
): Promise<void> {
  if (file === undefined) return use(null);
  const { RoadMap } = await import('../../platform/roads/road-map');
  const folder = await mkdtemp(join(tmpdir(), 'boleia-roads-'));
  let roads: RoadMap | undefined;
  try {
    roads = await naming(
      file,
      async () =>
        new RoadMap((await isStoredMap(file)) ? file : await build(file, folder, need, words, signal)),
    );
    await use(roads);
  } finally {
    await roads?.close();
    await rm(folder, { recursive: true, force: true });
  }
}

async function isStoredMap(path: string): Promise<boolean> {
  const file = await open(path);
  try {
    return (await file.read(Buffer.alloc(6))).buffer.toString() === 'SQLite';
  } finally {
    await file.close();
  }
}

async function build(
  extract: string,
  folder: string,
  { places, ...need }: RoadNeed,
  { t }: Wording,
  signal: AbortSignal,
): Promise<string> {
  const [centre] = places;
  const metres =
    DETOUR_MARGIN + places.reduce((most, place) => Math.max(most, greatCircle(centre, place)), 0);
  const order = {
    ...need,
    extract,
    output: join(folder, 'roads.sqlite'),
    fileName: basename(extract),
    circle: { centre, metres },
  };
  const show = (text: string): unknown => process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`);
  const onProgress = ({ stage, done }: MapProgress): void =>
    void show(`${t(`roads.stage.${stage}`)} ${Math.floor(100 * done)}%`);
  await runLoader(startChildProcess, order, signal, onProgress).finally(() => show(''));
  return order.output;
}
