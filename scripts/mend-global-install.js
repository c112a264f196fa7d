// To prepare a git dependency, npm runs `npm install` in a temporary clone. Under --global that inner npm is global
// too: it replaces the folder being installed, dependencies and all, with a link to the clone, which is then deleted.
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from './checkout.js';

/**
 * Where that has happened, puts a real folder back, and the dependencies into it. npm then adds Boleia's own files.
 * @returns {void}
 */
export function mendGlobalInstall() {
  const prefix = process.env.npm_config_global_prefix;
  if (!prefix || !basename(root).startsWith('git-clone')) return;
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/boleia');
  if (!existsSync(installed) || realpathSync.native(installed) !== realpathSync.native(root)) return;

  unlinkSync(installed);
  mkdirSync(installed);
  /** @type {{ packages: Record<string, { dev?: boolean }> }} */
  const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'));
  for (const [path, { dev }] of Object.entries(packages)) {
    if (path && !dev && existsSync(join(root, path)))
      cpSync(join(root, path), join(installed, path), { recursive: true, verbatimSymlinks: true });
  }
}
