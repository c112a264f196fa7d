// Builds this system's installers into dist/.
import { spawnSync } from 'node:child_process';
import { prepareCheckout, root } from './checkout.js';

/** Fetched on use: as a development dependency it would nearly double the packages of every `npm ci`. */
const ELECTRON_BUILDER = 'electron-builder@26.18.1';

prepareCheckout();
const { status } = spawnSync(`npx --yes ${ELECTRON_BUILDER} --publish never`, {
  cwd: root,
  shell: true,
  stdio: 'inherit',
});
process.exit(status ?? 1);
