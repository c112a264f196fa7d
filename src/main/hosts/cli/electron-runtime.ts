import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const DOWNLOAD_TIMEOUT_MS = 180_000;

/**
 * The program inside Electron's npm package, which downloads it on first use. Null where it cannot be had.
 * Importing the package would do the same, but with no time limit and with its errors on the user's screen.
 */
export function electronRuntime(packageFolder: string): string | null {
  const installed = (): string | null => {
    const pointer = join(packageFolder, 'path.txt');
    const program = existsSync(pointer) ? join(packageFolder, 'dist', readFileSync(pointer, 'utf8')) : null;
    return program && existsSync(program) ? program : null;
  };
  const installer = join(packageFolder, 'install.js');
  if (!installed() && existsSync(installer)) {
    spawnSync(process.execPath, [installer], { stdio: 'ignore', timeout: DOWNLOAD_TIMEOUT_MS });
  }
  return installed();
}
