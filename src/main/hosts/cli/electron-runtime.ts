import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { APP_FOLDER } from '../../platform/files/app-files';

const DOWNLOAD_TIMEOUT_MS = 180_000;

export const ELECTRON_PACKAGE = join(APP_FOLDER, 'node_modules/electron');

/** The program inside Electron's npm package, if it has been downloaded. */
export function installedElectron(packageFolder: string): string | null {
  const pointer = join(packageFolder, 'path.txt');
  const program = existsSync(pointer) ? join(packageFolder, 'dist', readFileSync(pointer, 'utf8')) : null;
  return program && existsSync(program) ? program : null;
}

/**
 * The same, downloaded on first use. Null where it cannot be had.
 * Importing the package would do this too, but with no time limit and with its errors on the user's screen.
 */
export function electronRuntime(packageFolder: string): string | null {
  const installer = join(packageFolder, 'install.js');
  if (!installedElectron(packageFolder) && existsSync(installer)) {
    spawnSync(process.execPath, [installer], { stdio: 'ignore', timeout: DOWNLOAD_TIMEOUT_MS });
  }
  return installedElectron(packageFolder);
}
