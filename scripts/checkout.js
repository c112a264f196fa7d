// Runs before anything is installed, on the system's Node: built-in modules only.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const BUILD_INPUTS = [
  'src',
  'docs/guide',
  'LICENSE',
  'resources/icon.svg',
  'scripts/extract-resources.js',
  'scripts/write-notices.js',
  'electron.vite.config.ts',
  'package-lock.json',
];

/** An npm that is installing or packing Boleia hands its own flags down, and these would misdirect ours. */
const NPM_ENVIRONMENT = { ...process.env, npm_config_global: 'false', npm_config_dry_run: 'false' };

/**
 * Installs and builds whatever is missing or older than its sources.
 * @returns {void}
 */
export function prepareCheckout() {
  const install = existsSync(join(root, 'node_modules')) ? 'install' : 'ci';
  // npm warns about the system's Node, which only ever runs this file.
  whenChanged(
    ['package-lock.json'],
    'node_modules/.boleia-stamp',
    `${install} --include=dev --loglevel=error`,
  );
  whenChanged(BUILD_INPUTS, 'out/.boleia-stamp', 'run --silent build');
}

/**
 * @param {string[]} inputs
 * @param {string} stampFile
 * @param {string} npmArguments
 * @returns {void}
 */
function whenChanged(inputs, stampFile, npmArguments) {
  const stamp = join(root, stampFile);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest(inputs)) return;
  console.error(`Preparing Boleia: npm ${npmArguments}`);
  // Standard output may be a JSON document, so npm writes to standard error.
  const { status } = spawnSync(`npm ${npmArguments}`, {
    cwd: root,
    env: NPM_ENVIRONMENT,
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) {
    console.error(`"npm ${npmArguments}" failed; its messages are above.`);
    process.exit(1);
  }
  writeFileSync(stamp, digest(inputs));
}

/**
 * @param {string[]} inputs
 * @returns {string}
 */
function digest(inputs) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesUnder)) hash.update(file).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(path) {
  if (!statSync(join(root, path)).isDirectory()) return [path];
  return readdirSync(join(root, path))
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}
