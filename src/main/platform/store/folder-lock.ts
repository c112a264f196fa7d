import Database from 'better-sqlite3';
import { join } from 'node:path';
import { Refusal } from '../../../shared/messages/refusal';

/**
 * Keeps every other instance out of a data folder, until the function that it gives is called. The lock is SQLite's, on
 * an empty file, so the system lifts it when the process ends in any way and a crash leaves nothing stale.
 */
export function lockFolder(folder: string): () => void {
  let lock: Database.Database | undefined;
  try {
    lock = new Database(join(folder, 'lock'), { timeout: 0 });
    lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    return () => void lock?.close();
  } catch (error) {
    lock?.close();
    throw error instanceof Database.SqliteError && error.code === 'SQLITE_BUSY'
      ? new Refusal('store.inUse', { folder })
      : new Refusal('store.folder', { folder, detail: (error as Error).message });
  }
}
