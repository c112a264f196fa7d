import { once } from 'node:events';
import { join } from 'node:path';
import type { Wording } from '../../../shared/wording';
import { openApplication } from '../../api/application';
import { BEHIND_A_WINDOW } from '../../background';
import { startChildProcess } from '../child-process';
import { runWindowProcess } from '../window-process';
import { findBrowser } from './find-browser';
import { serveOnLoopback } from './server';

const QUIET_FLAGS = [
  '--no-first-run',
  '--no-default-browser-check',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-features=Translate',
];

/** Serves the app until its window is closed or `signal` says to stop. */
export async function runBrowserHost(dataFolder: string, words: Wording, signal: AbortSignal): Promise<void> {
  const application = openApplication(dataFolder, (entry, listener) =>
    startChildProcess(entry, listener, [BEHIND_A_WINDOW]),
  );
  const server = await serveOnLoopback(application);
  console.log(words.t('host.address', { address: server.address }));

  const browser = findBrowser();
  const flags = [
    `--app=${server.address}`,
    `--user-data-dir=${join(dataFolder, 'browser')}`,
    '--start-maximized',
    ...QUIET_FLAGS,
    // Chromium refuses to start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const end = browser ? await runWindowProcess(browser, flags, signal) : 'failed';
  if (end === 'failed') console.log(words.t('host.noBrowser'));
  if (end !== 'closed' && !signal.aborted) await once(signal, 'abort');
  server.close();
  application.close();
}
