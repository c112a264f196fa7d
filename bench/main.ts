// npm run bench [-- NAME [ARGUMENTS]]
import { availableParallelism, cpus } from 'node:os';
import { benchDays } from './days';
import { benchEditing } from './editing';
import { benchImport } from './import';
import { benchDuel, benchGrid, benchLarge } from './published';
import { benchRoads } from './roads';
import { benchValhalla } from './valhalla';
import { benchWindow } from './window';
import { benchReport } from './year';

const BENCHMARKS: Record<string, (...args: string[]) => Promise<void>> = {
  grid: benchGrid,
  duel: benchDuel,
  large: benchLarge,
  days: benchDays,
  window: benchWindow,
  editing: benchEditing,
  report: benchReport,
  import: benchImport,
  roads: benchRoads,
  valhalla: benchValhalla,
};

const [name, ...args] = process.argv.slice(2);
if (name && !(name in BENCHMARKS))
  throw new Error(`The benchmarks are: ${Object.keys(BENCHMARKS).join(', ')}.`);
console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.versions.node}\n`);
for (const each of name ? [name] : Object.keys(BENCHMARKS)) await BENCHMARKS[each](...args);
