import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder that lasts for the test, with a space and an accent in its name. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'boleia é '));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export function scratchFile(name: string, contents: string | Uint8Array) {
  const file = join(scratchFolder(), name);
  writeFileSync(file, contents);
  return file;
}
