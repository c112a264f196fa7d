import Database from 'better-sqlite3';
import { fold } from '../../../shared/basics/folding';
import { Refusal } from '../../../shared/messages/refusal';
import { keepPrivate } from '../files/private-files';
import { MIGRATIONS } from './migrations';
import type { Migration, OnProgress } from './migrations/migration';

export type Store = Database.Database;

export const STORE_FILE = 'boleia.sqlite';

/** How many migrations a store has had. It is not written to. */
export function versionOf(file: string): number {
  const store = new Database(file, { readonly: true });
  try {
    return store.pragma('user_version', { simple: true }) as number;
  } finally {
    store.close();
  }
}

export function openStore(
  file: string,
  migrations: readonly Migration[] = MIGRATIONS,
  onProgress: OnProgress = () => {},
): Store {
  let store: Store | undefined;
  try {
    store = new Database(file);
    const version = store.pragma('user_version', { simple: true }) as number;
    if (version > migrations.length) throw new Refusal('store.newer', { file });
    // Its log takes the same permissions.
    if (!store.memory) keepPrivate(file);
    store.pragma('journal_mode = WAL');
    // In WAL mode the default lets a power cut take the last commits.
    store.pragma('synchronous = FULL');
    store.pragma('foreign_keys = ON');
    // What is deleted is overwritten, and does not linger in free pages.
    store.pragma('secure_delete = ON');
    // 64 MB, so that a large import does not spill to the log while it is being written.
    store.pragma('cache_size = -65536');
    store.function('fold', { deterministic: true }, (text) => fold(String(text)));
    migrate(store, version, migrations, onProgress);
    return store;
  } catch (error) {
    store?.close();
    throw error instanceof Database.SqliteError
      ? new Refusal('store.unreadable', { file, detail: error.message })
      : error;
  }
}

/** Each migration is one transaction, so a kill leaves the store whole, at one version or the next. */
function migrate(store: Store, from: number, migrations: readonly Migration[], onProgress: OnProgress): void {
  const due = migrations.slice(from);
  due.forEach((migration, index) => {
    const report: OnProgress = (share) => onProgress((index + share) / due.length);
    store.transaction(() => {
      if (typeof migration === 'string') store.exec(migration);
      else migration(store, report);
      store.pragma(`user_version = ${from + index + 1}`);
    })();
    report(1);
  });
}

/** Goes up with every row written through this connection. */
export function changeCount(store: Store): number {
  return store.prepare<[], number>('SELECT total_changes()').pluck().get() ?? 0;
}
