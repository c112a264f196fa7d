import { once } from 'node:events';
import { join } from 'node:path';
import type { Wording } from '../../../shared/text/wording';
import { openApplication } from '../../api/application';
import { BEHIND_A_WINDOW } from '../../platform/processes/background';
import { startChildProcess } from '../child-process';
import { findBrowser } from './find-browser';
import { serveOnLoopback } from './server';
import { runBrowserWindow } from './window';

/** Serves the app until its window is closed or `signal` says to stop. */
export async function runBrowserHost(dataFolder: string, words: Wording, signal: AbortSignal): Promise<void> {
  const application = openApplication(dataFolder, (entry, listener) =>
    startChildProcess(entry, listener, [BEHIND_A_WINDOW]),
  );
  const server = await serveOnLoopback(application);
  console.log(words.t('host.address', { address: server.address }));

  const browser = findBrowser();
  const end = browser
    ? await runBrowserWindow(browser, join(dataFolder, 'browser'), server.address, signal)
    : 'failed';
  if (end === 'failed') console.log(words.t('host.noBrowser'));
  if (end !== 'closed' && !signal.aborted) await once(signal, 'abort');
  server.close();
  application.close();
}
