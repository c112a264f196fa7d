// Files that hold health data: private to the user, and whole or absent.
import {
  chmodSync,
  closeSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { Refusal } from '../../../shared/messages/refusal';

export const PRIVATE_FILE = 0o600;
export const PRIVATE_FOLDER = 0o700;

/**
 * A folder that was there already is closed to others only if it is empty or has been used as the data folder before:
 * someone who names their home folder by mistake must not find its permissions changed.
 */
export function makeDataFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true, mode: PRIVATE_FOLDER });
    if (readdirSync(folder).every((name) => OWN_NAMES.test(name))) keepPrivate(folder, PRIVATE_FOLDER);
  } catch (error) {
    throw new Refusal('store.folder', { folder, detail: (error as Error).message });
  }
}

const OWN_NAMES = /^(boleia|sample|roads|backups|second-backup-folder|browser|electron|lock)\b/;

/** Where the file system has such permissions, and the user may change them. */
export function keepPrivate(path: string, mode = PRIVATE_FILE): void {
  try {
    chmodSync(path, mode);
  } catch {
    // Whether it can be used at all shows when it is opened.
  }
}

/** Empty, in place of any that was there. */
export function createPrivateFile(file: string): void {
  rmSync(file, { force: true });
  closeSync(openSync(file, 'w', PRIVATE_FILE));
}

/** The target changes only once all of the source is on the disk. */
export function replaceDurably(source: string, target: string): void {
  const file = openSync(source, 'r+');
  fsyncSync(file);
  closeSync(file);
  renameSync(source, target);
}
