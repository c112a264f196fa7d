// Whole-file work on a store. It takes seconds on a large one, and so runs on a thread of its own.
import Database from 'better-sqlite3';
import { rmSync } from 'node:fs';
import { Refusal } from '../../../shared/messages/refusal';
import { createPrivateFile, replaceDurably } from '../files/private-files';

/** In one step, since a write from another connection between two steps would start the backup again. */
const ALL_PAGES = 2 ** 31 - 1;

export interface SnapshotJob {
  source: string;
  /** Without it, the source is only checked. */
  target?: string;
}

/** Gives the store's version. The target appears only once it is whole, checked and on the disk. */
export async function snapshot({ source, target }: SnapshotJob): Promise<number> {
  if (!target) return using(source, (store) => checkedVersion(store, 'quick_check'));
  const partial = `${target}.partial`;
  try {
    createPrivateFile(partial);
    await using(source, (store) => store.backup(partial, { progress: () => ALL_PAGES }));
    const version = await using(
      partial,
      (copy) => {
        // A backup must be one file, with no log beside it.
        copy.pragma('journal_mode = DELETE');
        return checkedVersion(copy, 'integrity_check');
      },
      false,
    );
    replaceDurably(partial, target);
    return version;
  } finally {
    rmSync(partial, { force: true });
  }
}

function checkedVersion(store: Database.Database, check: 'quick_check' | 'integrity_check'): number {
  if (store.pragma(`${check}(1)`, { simple: true }) !== 'ok') throw new Refusal('store.damaged');
  return store.pragma('user_version', { simple: true }) as number;
}

async function using<Result>(
  file: string,
  use: (store: Database.Database) => Result | Promise<Result>,
  readonly = true,
): Promise<Result> {
  const store = new Database(file, { fileMustExist: true, readonly });
  try {
    return await use(store);
  } finally {
    store.close();
  }
}
