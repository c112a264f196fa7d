// Runs on the system's Node, which may be too old for the app: built-in modules only.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const NEEDED_VERSION = 24;

/**
 * Hands over to the Node that the project installs, since better-sqlite3 crashes on Node 20.
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {void}
 */
export function runOnBundledNode(args, options = {}) {
  const folder = nodePackageFolder();
  const bundled = join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
  const isFetched = existsSync(bundled);
  if (!isFetched && parseInt(process.versions.node) < NEEDED_VERSION) failWithoutNode(folder);

  const node = isFetched ? bundled : process.execPath;
  const child = spawn(node, args, { stdio: 'inherit', ...options });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    // Windows tells the child of Ctrl+C itself, and `kill` there would give it no time to finish.
    process.on(signal, () => process.platform === 'win32' || child.kill(signal));
  }
  child.on('error', ({ message }) =>
    fail({ en: `Could not start ${node}: ${message}`, pt: `Não foi possível iniciar ${node}: ${message}` }),
  );
  child.on('exit', (code) => process.exit(code ?? 1));
}

/** @returns {string} Inside Boleia's folder or beside it, as npm chose. */
function nodePackageFolder() {
  try {
    return dirname(createRequire(import.meta.url).resolve('node/package.json'));
  } catch {
    const root = fileURLToPath(new URL('..', import.meta.url));
    return fail({
      en: `The packages that Boleia needs are missing from ${root}. Install it again.`,
      pt: `Faltam em ${root} os pacotes de que o Boleia precisa. Volte a instalá-lo.`,
    });
  }
}

/**
 * Whoever turned install scripts off meant it, so this one is named and not run.
 * @param {string} folder
 * @returns {never}
 */
function failWithoutNode(folder) {
  const command = `npm run preinstall --ignore-scripts=false --prefix "${folder}"`;
  return fail({
    en:
      `Boleia needs Node.js ${NEEDED_VERSION}, and this is ${process.version}. npm did not run the script that fetches it. ` +
      `Install Node.js ${NEEDED_VERSION} or later, or run:\n${command}`,
    pt:
      `O Boleia precisa do Node.js ${NEEDED_VERSION}, e este é o ${process.version}. O npm não executou o script que o obtém. ` +
      `Instale o Node.js ${NEEDED_VERSION} ou posterior, ou execute:\n${command}`,
  });
}

/**
 * @param {{ en: string, pt: string }} message
 * @returns {never}
 */
function fail({ en, pt }) {
  console.error(Intl.DateTimeFormat().resolvedOptions().locale.startsWith('pt') ? pt : en);
  process.exit(1);
}
