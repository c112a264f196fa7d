// npm run bench [-- NAME [ARGUMENTS]]
import { availableParallelism, cpus } from 'node:os';
import { benchCarriers } from './carriers';
import { benchDays } from './days';
import { benchEditing } from './editing';
import { benchImport } from './import';
import { benchDuel, benchGrid, benchLarge } from './paper-model';
import { takePictures } from './pictures';
import { keepReleaseData } from './release-data';
import { benchRoads } from './roads';
import { benchReport } from './savings';
import { benchValhalla } from './valhalla';
import { benchWindow } from './window';
import { benchYears } from './years';

const BENCHMARKS: Record<string, (...args: string[]) => Promise<void>> = {
  grid: benchGrid,
  duel: benchDuel,
  large: benchLarge,
  days: benchDays,
  carriers: benchCarriers,
  window: benchWindow,
  editing: benchEditing,
  report: benchReport,
  years: benchYears,
  import: benchImport,
  roads: benchRoads,
  valhalla: benchValhalla,
};

/** Run only by name. */
const TASKS = { ...BENCHMARKS, pictures: takePictures, 'release-data': keepReleaseData };

const [name, ...args] = process.argv.slice(2);
if (name && !(name in TASKS)) throw new Error(`The names are: ${Object.keys(TASKS).join(', ')}.`);
console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.versions.node}\n`);
for (const each of name ? [name] : Object.keys(BENCHMARKS)) await TASKS[each](...args);
