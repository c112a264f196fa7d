import { Command, InvalidArgumentError } from 'commander';
import { z } from 'zod';
import { languageFor } from '../../../shared/messages';
import { reasonOf } from '../../../shared/refusal';
import { Wording } from '../../../shared/wording';
import { appVersion } from '../../app-files';
import { DEFAULT_SEARCH_SECONDS } from '../../planning/planner';
import type { OpenOptions } from './open-command';
import type { PlanOptions } from './plan-command';

const MOST_SECONDS = 86_400;

const words = new Wording(languageFor([Intl.DateTimeFormat().resolvedOptions().locale]));
const { t } = words;

const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => interruption.abort());
// A reader such as `head` may stop listening early, and that is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

function seconds(text: string): number {
  const value = Number(text.replace(',', '.'));
  if (!(value > 0 && value <= MOST_SECONDS))
    throw new InvalidArgumentError(t('cli.badSeconds', { most: MOST_SECONDS }));
  return value;
}

function date(text: string): string {
  if (!z.iso.date().safeParse(text).success) throw new InvalidArgumentError(t('cli.badDate'));
  return text;
}

// Each command loads its own code, so that none pays at start-up for another's libraries.
const program = new Command('boleia')
  .description(t('cli.about'))
  .version(appVersion(), '--version', t('cli.version'))
  .helpOption('-h, --help', t('cli.help'))
  .enablePositionalOptions()
  .showHelpAfterError(t('cli.seeHelp'))
  .option('--browser', t('cli.browser'))
  .option('--data <folder>', t('cli.data'))
  .action(async (options: OpenOptions) => {
    const { openCommand } = await import('./open-command');
    await openCommand(options, words, interruption.signal);
  });

program
  .command('plan')
  .description(t('cli.plan'))
  .argument('<export>', t('cli.plan.export'))
  .requiredOption('--setup <setup.json>', t('cli.plan.setup'))
  .option('--date <YYYY-MM-DD>', t('cli.plan.date'), date)
  .option('--time-limit <seconds>', t('cli.timeLimit'), seconds, DEFAULT_SEARCH_SECONDS)
  .option('--manifests <out.pdf>', t('cli.plan.manifests'))
  .option('--json', t('cli.json'))
  .action(async (file: string, options: PlanOptions) => {
    const { planCommand } = await import('./plan-command');
    await planCommand(file, options, words, interruption.signal);
  });

program.parseAsync().catch((error: unknown) => {
  console.error(words.say(reasonOf(error)));
  process.exitCode = 1;
});
