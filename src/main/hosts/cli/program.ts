import { Command, type CommanderError, InvalidArgumentError } from 'commander';
import { isMessageKey } from '../../../shared/messages';
import type { Wording } from '../../../shared/text/wording';
import { appVersion } from '../../platform/files/app-files';

/** A command line whose own headings and complaints are in the user's language too. */
export function programIn({ t }: Wording): Command {
  const worded = (key: string, otherwise: string): string => (isMessageKey(key) ? t(key) : otherwise);
  return new Command('boleia')
    .description(t('cli.about'))
    .version(appVersion(), '--version', t('cli.version'))
    .helpOption('-h, --help', t('cli.help'))
    .enablePositionalOptions()
    .configureHelp({
      styleTitle: (title) => worded(`cli.title.${title.slice(0, -1)}`, title),
      optionDescription: (option) => option.description,
    })
    .configureOutput({ outputError: () => undefined })
    .exitOverride();
}

/** What to say about a mistake in the arguments, or null after help or the version has been shown. */
export function complaintAbout(error: CommanderError, { t }: Wording): string | null {
  if (error.exitCode === 0) return null;
  const key = `cli.${error.code}`;
  const name = /'(.+?)'/.exec(error.message)?.[1] ?? '';
  const reason = error.message.replace(/^.* is invalid\. /s, '');
  return `${isMessageKey(key) ? t(key, { name, reason }) : error.message} ${t('cli.seeHelp')}`;
}

/** Reads an option's value, or stops with the complaint. */
export function valueOr<Value>(
  complaint: string,
  read: (text: string) => Value | null,
): (text: string) => Value {
  return (text) => {
    const value = read(text);
    if (value === null) throw new InvalidArgumentError(complaint);
    return value;
  };
}
