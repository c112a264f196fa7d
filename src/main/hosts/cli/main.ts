import { type Command, CommanderError } from 'commander';
import { z } from 'zod';
import { languageFor } from '../../../shared/messages';
import { reasonOf } from '../../../shared/messages/refusal';
import { Wording } from '../../../shared/text/wording';
import { METHODS } from '../../solver/paper-model/problem';
import { DEFAULT_SEARCH_SECONDS } from '../../solver/process/run-solver';
import type { DistancesOptions } from './distances-command';
import type { OpenOptions } from './open-command';
import type { PlanOptions } from './plan-command';
import { complaintAbout, programIn, valueOr } from './program';
import { MOST_SECONDS } from './search-options';
import type { SolveOptions } from './solve-command';
import { warn } from './terminal';

const words = new Wording(languageFor([Intl.DateTimeFormat().resolvedOptions().locale]));
const { t } = words;

const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => interruption.abort());
// A reader such as `head` may stop listening early, and that is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

const amount = valueOr(t('cli.badAmount', { most: MOST_SECONDS }), (text) => {
  const value = Number(text.replace(',', '.'));
  return value > 0 && value <= MOST_SECONDS ? value : null;
});
const seed = valueOr(t('cli.badSeed'), (text) => (/^\d{1,9}$/.test(text) ? Number(text) : null));
const date = valueOr(t('cli.badDate'), (text) => z.iso.date().safeParse(text).data ?? null);

function oneOf(names: readonly string[]): (text: string) => string {
  return valueOr(t('fault.choice', { choices: names.join(', ') }), (text) =>
    names.includes(text) ? text : null,
  );
}

function withSearchFlags(command: Command): Command {
  return command
    .option('--time-limit <seconds>', t('cli.timeLimit', { seconds: DEFAULT_SEARCH_SECONDS }), amount)
    .option('--work-limit <units>', t('cli.workLimit'), amount)
    .option('--seed <number>', t('cli.seed'), seed)
    .option('--json', t('cli.json'));
}

// Each command loads its own code, so that none pays at start-up for another's libraries.
const program = programIn(words)
  .option('--browser', t('cli.browser'))
  .option('--data <folder>', t('cli.data'))
  .action(async (options: OpenOptions) => {
    const { openCommand } = await import('./open-command');
    await openCommand(options, words, interruption.signal);
  });

withSearchFlags(
  program
    .command('plan')
    .description(t('cli.plan'))
    .argument('<export>', t('cli.plan.export'))
    .requiredOption('--setup <setup.json>', t('cli.plan.setup'))
    .option('--date <YYYY-MM-DD>', t('cli.plan.date'), date)
    .option('--roads <map.osm.pbf>', t('cli.roads'))
    .option('--distances <table>', t('cli.plan.distances'))
    .option('--postcodes <file>', t('cli.plan.postcodes'))
    .option('--profile <profile.json>', t('cli.plan.profile'))
    .option('--date-order <day|month>', t('cli.plan.dateOrder'), oneOf(['day', 'month']))
    .option('--keep <earlier.json>', t('cli.plan.keep'))
    .option('--opportunities', t('cli.plan.opportunities'))
    .option('--orders <folder>', t('cli.plan.orders'))
    .option('--manifests <out.pdf>', t('cli.plan.manifests')),
).action(async (file: string, options: PlanOptions) => {
  const { planCommand } = await import('./plan-command');
  await planCommand(file, options, words, interruption.signal);
});

withSearchFlags(
  program
    .command('solve')
    .description(t('cli.solve'))
    .argument('<instance.json>', t('cli.solve.instance'))
    .option('--method <name>', t('cli.solve.method'), oneOf(METHODS), 'exact')
    .option('--lp <out.lp>', t('cli.solve.lp')),
).action(async (file: string, options: SolveOptions) => {
  const { solveCommand } = await import('./solve-command');
  await solveCommand(file, options, words, interruption.signal);
});

program
  .command('distances')
  .description(t('cli.distances'))
  .argument('<points.csv>', t('cli.distances.points'))
  .requiredOption('--roads <map.osm.pbf>', t('cli.roads'))
  .option('--json', t('cli.json'))
  .action(async (file: string, options: DistancesOptions) => {
    const { distancesCommand } = await import('./distances-command');
    await distancesCommand(file, options, words, interruption.signal);
  });

program.parseAsync().catch((error: unknown) => {
  const complaint =
    error instanceof CommanderError ? complaintAbout(error, words) : words.say(reasonOf(error));
  if (complaint === null) return;
  warn(complaint);
  process.exitCode = 1;
});
