import Database from 'better-sqlite3';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { inflateRawSync } from 'node:zlib';

/** Which of the texts are anywhere in the bytes of a folder's files, or in its store's compressed plans, and where. */
export function tracesIn(folder, texts, isSearched = () => true) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile() && isSearched(name))
    .flatMap((name) => {
      const bytes = readFileSync(join(folder, name));
      const searched = [bytes, ...(name.endsWith('.sqlite') ? plansIn(join(folder, name)) : [])];
      return texts
        .filter((text) => searched.some((part) => part.includes(text)))
        .map((text) => `${name}: ${text}`);
    });
}

export const outsideBackups = (name) => !name.startsWith('backups');

function plansIn(file) {
  const store = new Database(file, { readonly: true });
  try {
    return compressedParts(store);
  } finally {
    store.close();
  }
}

/** Each plan's day and services, and each state kept for undo, as text. */
export function compressedParts(store) {
  return store
    .prepare('SELECT day FROM plans UNION ALL SELECT plan FROM plans UNION ALL SELECT state FROM plan_steps')
    .pluck()
    .all()
    .map((part) => inflateRawSync(part).toString());
}
