import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Wording } from '../../../shared/text/wording';
import { APP_FOLDER } from '../../platform/files/app-files';
import { runBrowserHost } from '../browser/host';
import { defaultDataFolder } from '../data-folder';
import { runWindowProcess } from '../window-process';
import { ELECTRON_PACKAGE, electronRuntime } from './electron-runtime';
import { print } from './terminal';

export interface OpenOptions {
  browser?: boolean;
  data?: string;
}

export async function openCommand(
  options: OpenOptions,
  words: Wording,
  signal: AbortSignal,
  electronPackage = ELECTRON_PACKAGE,
): Promise<void> {
  const dataFolder = resolve(options.data ?? defaultDataFolder());
  // Only a checkout has Electron's package. Installed with npm, the browser window is the usual one.
  if (!options.browser && existsSync(electronPackage)) {
    const electron = electronRuntime(electronPackage);
    const end = electron
      ? await runWindowProcess(electron, [APP_FOLDER, `--data=${dataFolder}`], signal)
      : 'failed';
    if (end !== 'failed') return;
    print(words.t('host.noElectron'));
  }
  await runBrowserHost(dataFolder, words, signal);
}
