import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { OFFLINE_SWITCHES } from '../offline-switches';
import { runWindowProcess, type WindowEnd } from '../window-process';
import { forwardingPage } from './forwarding-page';
import { prepareProfile } from './profile';

const QUIET_FLAGS = [
  '--no-first-run',
  '--no-default-browser-check',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-features=Translate,MediaRouter',
  // Without this, a bar across the window calls the offline switches unsupported.
  '--test-type',
];

/** An ordinary window writes the text of its fields to disk, to restore them. The second is Edge's name for the first. */
const PRIVATE_FLAGS = ['--incognito', '--inprivate'];

/** Shows the app in a browser with a profile of its own, until the browser ends or `signal` ends it. */
export function runBrowserWindow(
  browser: string,
  profile: string,
  address: string,
  signal: AbortSignal,
): Promise<WindowEnd> {
  prepareProfile(profile);
  // Every user of the computer can read a command line, so the address, with its secret, goes in a private file.
  const entrance = join(profile, 'open.html');
  rmSync(entrance, { force: true });
  writeFileSync(entrance, forwardingPage(address), { mode: 0o600 });
  const flags = [
    `--app=${pathToFileURL(entrance).href}`,
    `--user-data-dir=${profile}`,
    '--start-maximized',
    ...QUIET_FLAGS,
    ...PRIVATE_FLAGS,
    ...OFFLINE_SWITCHES.map((parts) => `--${parts.join('=')}`),
    // Chromium refuses to start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  return runWindowProcess(browser, flags, signal);
}
