// Runs before anything is installed, on the system's Node: built-in modules only.
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const BUILD_INPUTS = [
  'src',
  'docs/guide',
  'LICENSE',
  'scripts/extract-resources.js',
  'scripts/write-notices.js',
  'electron.vite.config.ts',
  'package-lock.json',
];

/** Installs and builds whatever is missing or older than its sources. */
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
 * Hands over to the Node that the project installs, since better-sqlite3 crashes on Node 20.
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 */
export function runOnBundledNode(args, options = {}) {
  const node = join(root, 'node_modules/node/bin', process.platform === 'win32' ? 'node.exe' : 'node');
  const child = spawn(node, args, { stdio: 'inherit', ...options });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    process.on(signal, () => child.kill(signal));
  }
  child.on('error', (error) => fail(`Could not start ${node}: ${error.message}. Run "npm ci".`));
  child.on('exit', (code) => process.exit(code ?? 1));
}

/**
 * @param {string[]} inputs
 * @param {string} stampFile
 * @param {string} npmArguments
 */
function whenChanged(inputs, stampFile, npmArguments) {
  const stamp = join(root, stampFile);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest(inputs)) return;
  console.error(`Preparing Boleia: npm ${npmArguments}`);
  // Standard output may be a JSON document, so npm writes to standard error.
  const { status } = spawnSync(`npm ${npmArguments}`, { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) fail(`"npm ${npmArguments}" failed; its messages are above.`);
  writeFileSync(stamp, digest(inputs));
}

/** @param {string[]} inputs */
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

/** @param {string} message */
function fail(message) {
  console.error(message);
  process.exit(1);
}
