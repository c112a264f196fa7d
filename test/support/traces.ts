import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** Which of the texts are anywhere in the bytes of a folder's files, and where. */
export function tracesIn(folder, texts, isSearched = () => true) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile() && isSearched(name))
    .flatMap((name) => {
      const bytes = readFileSync(join(folder, name));
      return texts.filter((text) => bytes.includes(text)).map((text) => `${name}: ${text}`);
    });
}

export const outsideBackups = (name) => !name.startsWith('backups');
