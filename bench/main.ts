// npm run bench [-- NAME [ARGUMENT]]
import { availableParallelism, cpus } from 'node:os';
import { benchDays } from './days';
import { benchImport } from './import';
import { benchDuel, benchGrid, benchLarge } from './published';
import { benchWindow } from './window';

const BENCHMARKS: Record<string, (argument?: string) => Promise<void>> = {
  grid: benchGrid,
  duel: benchDuel,
  large: benchLarge,
  days: benchDays,
  window: benchWindow,
  import: benchImport,
};

const [name, argument] = process.argv.slice(2);
if (name && !(name in BENCHMARKS))
  throw new Error(`The benchmarks are: ${Object.keys(BENCHMARKS).join(', ')}.`);
console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.versions.node}\n`);
for (const each of name ? [name] : Object.keys(BENCHMARKS)) await BENCHMARKS[each](argument);
