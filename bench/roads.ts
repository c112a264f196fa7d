import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HOSPITAL } from '../src/main/features/sample/invented-setup';
import { startChildProcess } from '../src/main/hosts/child-process';
import { RoadMap } from '../src/main/platform/roads/road-map';
import { runLoader } from '../src/main/platform/roads/run-loader';
import { Random } from '../src/shared/basics/random';
import { inventedDay } from '../test/support/invented';
import { measureCommand, watchMemory } from './measure-command';
import { percentAbove, printTable, quantile, secondsTaken } from './report';

const [ROWS, COLUMNS] = [1430, 1000];
/** In degrees: what that lattice covers. */
const SPAN = { lat: 3.2, lon: 2.9 };
const DAYS = [
  { requests: 60, vehicles: 10, seconds: 30 },
  { requests: 300, vehicles: 45, seconds: 30 },
  { requests: 1000, vehicles: 120, seconds: 60 },
];

/** Loads an invented country the size of Portugal, all of it, and then measures and plans on it. */
export async function benchRoads(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'boleia-bench-'));
  const [extract, output] = [join(folder, 'country.osm.pbf'), join(folder, 'roads.sqlite')];
  const megabytes = (file: string) => `${(statSync(file).size / 2 ** 20).toFixed(0)} MB`;
  const { nodes, ways } = inventApart(extract);

  const order = {
    extract,
    output,
    fileName: '',
    circle: { centre: HOSPITAL, metres: 400_000 },
    sites: [HOSPITAL],
    hasTiles: true,
  };
  const peakMegabytes = watchMemory(String(process.pid));
  const loading = await secondsTaken(() =>
    runLoader(startChildProcess, order, new AbortController().signal, () => undefined),
  );
  const peak = peakMegabytes();

  const random = new Random(1);
  const anywhere = (count: number) =>
    Array.from({ length: count }, () => ({
      lat: HOSPITAL.lat + SPAN.lat * (random.fraction() - 0.5),
      lon: HOSPITAL.lon + SPAN.lon * (random.fraction() - 0.5),
    }));
  const runs: number[][] = [];
  for (let run = 0; run < 5; run++) {
    let roads: RoadMap;
    runs.push([
      await secondsTaken(() => (roads = new RoadMap(output)).table(anywhere(1))),
      await secondsTaken(() => roads.table(anywhere(300))),
      await secondsTaken(() => roads.table(anywhere(3000))),
    ]);
    await roads.close();
  }
  const times = (step: number) =>
    [0.5, 1]
      .map((part) =>
        quantile(
          runs.map((run) => run[step]),
          part,
        ).toFixed(2),
      )
      .join(' s, slowest ') + ' s';
  printTable(
    ['Measure', 'Result'],
    [
      [
        'Extract',
        `${nodes.toLocaleString('en')} nodes, ${ways.toLocaleString('en')} ways, ${megabytes(extract)}`,
      ],
      ['Loading, with tiles and streets', `${loading.toFixed(0)} s, peak ${peak.toFixed(0)} MB`],
      ['Stored map', megabytes(output)],
      ['Opening, to the first route', times(0)],
      ['300 × 300 table', times(1)],
      ['3,000 × 3,000 table', times(2)],
    ],
  );
  await planOn(output);
  rmSync(folder, { recursive: true });
}

/** In a process of its own, so that its memory is not counted as the loading's. */
function inventApart(extract: string): { nodes: number; ways: number } {
  const code = `import('./test/support/invented-country.ts').then(({ writeInventedCountry }) =>
    console.log(JSON.stringify(writeInventedCountry(...JSON.parse(process.argv[1])))))`;
  const args = ['--import', 'tsx', '--eval', code, JSON.stringify([extract, HOSPITAL, ROWS, COLUMNS])];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

async function planOn(map: string): Promise<void> {
  const rows = [];
  for (const { requests, vehicles, seconds } of DAYS) {
    const { csv, setup } = inventedDay(requests, vehicles);
    const plan = await measureCommand(
      ['plan', 'export.csv', '--setup', 'setup.json', '--roads', map, '--time-limit', String(seconds)],
      {
        'export.csv': csv,
        'setup.json': JSON.stringify(setup),
      },
    );
    rows.push([
      requests,
      percentAbove(plan.costCents, plan.lowerBoundCents),
      plan.wallSeconds.toFixed(1),
      plan.megabytes.toFixed(0),
    ]);
  }
  printTable(['Requests', 'Proven gap', 'Seconds', 'Peak MB'], rows);
}
