import { readFileSync, writeFileSync } from 'node:fs';
import { mkdir, readdir, rm, stat } from 'node:fs/promises';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { nowByWallClock } from '../../../shared/basics/system-clock';
import type { Message } from '../../../shared/messages';
import { reasonOf, Refusal } from '../../../shared/messages/refusal';
import { PRIVATE_FOLDER } from '../files/private-files';
import { answerOfThread } from '../processes/thread';
import { STORE_FILE } from '../store/database';
import type { SnapshotJob } from './snapshot';

const KEPT = { daily: 14, manual: 5, upgrade: 3, restore: 5 };
/** An erased patient must not live on in a backup that is never pushed out. The daily ones go by their number alone. */
const LONGEST_KEPT_MS = 90 * 86_400_000;
export type Occasion = keyof typeof KEPT;

const NAME = /^boleia-(\d{4}-\d\d-\d\d)T(\d\d)(\d\d)-(\d+)-(daily|manual|upgrade|restore)\.sqlite$/;

export interface Backup {
  name: string;
  file: string;
  /** YYYY-MM-DDTHH:MM, by the wall clock. */
  at: string;
  /** Milliseconds since 1970, which keep their order when the clocks go back. */
  instant: number;
  occasion: Occasion;
  bytes: number;
}

export function inBackground(job: SnapshotJob): Promise<number> {
  return answerOfThread('snapshot', { workerData: job });
}

/** A data folder's backups, and their copies in a second folder. It touches no file that it did not name. */
export class BackupFolders {
  readonly folder: string;
  /** Why the second folder lacks the last backup. */
  secondFailure: Message | null = null;
  /** Outside the store, so that it is known when that is damaged, and outlasts a restore. */
  private readonly secondFolderFile: string;

  constructor(dataFolder: string) {
    this.folder = join(dataFolder, 'backups');
    this.secondFolderFile = join(dataFolder, 'second-backup-folder.txt');
  }

  get secondFolder(): string {
    try {
      return readFileSync(this.secondFolderFile, 'utf8').trim();
    } catch {
      return '';
    }
  }

  /** Empty for none. */
  async setSecondFolder(folder: string): Promise<void> {
    const isUsable =
      isAbsolute(folder) &&
      resolve(folder) !== resolve(this.folder) &&
      (await stat(folder).catch(() => null))?.isDirectory();
    if (folder && !isUsable) throw new Refusal('backup.badFolder', { folder });
    writeFileSync(this.secondFolderFile, folder);
    const [latest] = await backupsIn(this.folder);
    this.secondFailure = null;
    if (latest) await this.copyToSecond(latest.name);
  }

  /** The latest first. One that is in both folders comes twice, its own folder's first. */
  async list(): Promise<Backup[]> {
    const folders = [this.folder, this.secondFolder].filter(Boolean);
    return (await Promise.all(folders.map(backupsIn))).flat().sort((a, b) => b.instant - a.instant);
  }

  async hasDaily(date: string): Promise<boolean> {
    return (await backupsIn(this.folder)).some(
      ({ at, occasion }) => occasion === 'daily' && at.startsWith(date),
    );
  }

  /** Gives its name. */
  async add(source: string, occasion: Occasion): Promise<string> {
    const name = `boleia-${nowByWallClock().replace(':', '')}-${Date.now()}-${occasion}.sqlite`;
    await mkdir(this.folder, { recursive: true, mode: PRIVATE_FOLDER });
    await inBackground({ source, target: join(this.folder, name) });
    await prune(this.folder, name);
    await this.copyToSecond(name);
    return name;
  }

  /** In both folders, and with any damaged store that was set aside. */
  async deleteAllBut(kept: string): Promise<void> {
    // Otherwise the second folder would be left with no backup at all, or with the old ones unseen.
    if (this.secondFailure) throw new Refusal(this.secondFailure.key, this.secondFailure.values);
    for (const { name, file } of await this.list()) if (name !== kept) await rm(file, { force: true });
    for (const name of await readdir(dirname(this.folder)))
      if (name.startsWith(`${STORE_FILE}.`)) await rm(join(dirname(this.folder), name), { force: true });
  }

  /** A drive that is away must not stop an upgrade or a restore, so this only notes its failure. */
  private async copyToSecond(name: string): Promise<void> {
    const folder = this.secondFolder;
    if (!folder) return;
    try {
      await inBackground({ source: join(this.folder, name), target: join(folder, name) });
      await prune(folder, name);
      this.secondFailure = null;
    } catch (error) {
      const isThere = await stat(folder).catch(() => null);
      this.secondFailure = {
        key: 'backup.secondFailed',
        values: { folder, reason: isThere ? reasonOf(error) : { key: 'backup.folderAway' } },
      };
    }
  }
}

async function backupsIn(folder: string): Promise<Backup[]> {
  const backups: Backup[] = [];
  for (const name of await readdir(folder).catch(() => [])) {
    const [, date, hour, minute, instant, occasion] = NAME.exec(name) ?? [];
    const file = join(folder, name);
    const bytes = date && (await stat(file).catch(() => null))?.size;
    if (bytes)
      backups.push({
        name,
        file,
        at: `${date}T${hour}:${minute}`,
        instant: Number(instant),
        occasion: occasion as Occasion,
        bytes,
      });
  }
  return backups.sort((a, b) => b.instant - a.instant);
}

/** The one just made stays, even if a wrong clock makes it look the oldest. Copies that a crash cut short go. */
async function prune(folder: string, justMade: string): Promise<void> {
  for (const [occasion, own] of Map.groupBy(await backupsIn(folder), (backup) => backup.occasion)) {
    const isStale = ({ instant }: Backup, index: number): boolean =>
      index >= KEPT[occasion] || (occasion !== 'daily' && instant < Date.now() - LONGEST_KEPT_MS);
    for (const { name, file } of own.filter(isStale)) if (name !== justMade) await rm(file, { force: true });
  }
  for (const name of await readdir(folder))
    if (name.includes('.partial') && NAME.test(name.split('.partial')[0]))
      await rm(join(folder, name), { force: true });
}
