import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Found by looking upwards, because this code runs both from its source file and from a bundle. */
function packageFolder(folder: string): string {
  if (existsSync(join(folder, 'package.json'))) return folder;
  if (dirname(folder) === folder) throw new Error('Boleia cannot find its own files.');
  return packageFolder(dirname(folder));
}

export const APP_FOLDER = packageFolder(import.meta.dirname);

/** An Electron build is an archive, beside which lie real files for threads and processes to start from. */
const UNPACKED_FOLDER = APP_FOLDER.replace(/app\.asar$/, 'app.asar.unpacked');

export function builtFile(path: string): string {
  return join(path.startsWith('main/') ? UNPACKED_FOLDER : APP_FOLDER, 'out', path);
}

export function resourceFile(name: string): string {
  return join(APP_FOLDER, 'resources/generated', name);
}

export function appVersion(): string {
  return (JSON.parse(readFileSync(join(APP_FOLDER, 'package.json'), 'utf8')) as { version: string }).version;
}
