import { existsSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as after } from 'node:timers/promises';
import { nowByWallClock, today } from '../../../shared/basics/system-clock';
import type { Message } from '../../../shared/messages';
import { reasonOf, Refusal } from '../../../shared/messages/refusal';
import { BackupFolders, inBackground } from '../../platform/backups/backup-folders';
import { START_UP_MS } from '../../platform/processes/background';
import { answerOfThread } from '../../platform/processes/thread';
import { STORE_FILE, versionOf } from '../../platform/store/database';
import { MIGRATIONS } from '../../platform/store/migrations';

/** The app at work on an open store. */
export interface Running {
  hasRecords(): boolean;
  /** Hourly, before any backup, so that none has what should have gone. */
  tidy?(): Promise<void>;
  noteRestore?(backup: string): void;
  close(): void;
}

const HOUR_MS = 3_600_000;
/** The start waits this long for the check of the store. A larger one's goes on behind the window. */
const CHECK_PATIENCE_MS = 700;
/** That of a store this large cannot end in time, and begins only once the window is up. */
const LARGE_BYTES = 100 * 2 ** 20;
const LOGS = ['-wal', '-shm'];

/** Opens the store only when that is safe, backs it up, and puts a backup in its place. */
export class StoreLifecycle<App extends Running> {
  readonly backups: BackupFolders;
  private readonly file: string;
  private app: App | null = null;
  /** Why there is no app. */
  private obstacle: Message = { key: 'error.disconnected' };
  private backupFailure: Message | null = null;
  /** Settles when the store is not being opened or replaced. */
  private settled: Promise<unknown>;
  /** Backups and restores take turns. */
  private queue: Promise<unknown> = Promise.resolve();
  /** It has the store open, so the queue waits for it. */
  private checking: Promise<unknown> | null = null;
  private readonly timer = setInterval(() => void this.backUpDaily(), HOUR_MS).unref();
  private isClosed = false;
  /** While an earlier release's store is being upgraded: its one number is written by the thread that does it. */
  private upgradeProgress: Float64Array | null = null;

  constructor(
    folder: string,
    private readonly start: () => App,
  ) {
    this.file = join(folder, STORE_FILE);
    this.backups = new BackupFolders(folder);
    // Copies that a crash cut short.
    for (const ending of ['restoring', 'rewriting']) rmSync(`${this.file}.${ending}`, { force: true });
    this.settled = this.inTurn(() => this.open());
    void this.backUpDaily();
  }

  get failure(): Message | null {
    return this.backupFailure ?? this.backups.secondFailure;
  }

  /** From 0 to 1, or null unless the store is being upgraded. It is 0 while the backup is made. */
  get upgraded(): number | null {
    return this.upgradeProgress?.[0] ?? null;
  }

  async current(): Promise<App> {
    await this.settled;
    if (!this.app) throw new Refusal(this.obstacle.key, this.obstacle.values);
    return this.app;
  }

  /** The earlier ones go only once the new one is sound. */
  backUpNow({ deletesEarlier = false } = {}): Promise<void> {
    return this.inTurn(async () => {
      const name = await this.backups.add(this.file, 'manual');
      if (deletesEarlier) await this.backups.deleteAllBut(name);
      this.backupFailure = null;
    });
  }

  setSecondFolder(folder: string): Promise<void> {
    return this.inTurn(() => this.backups.setSecondFolder(folder));
  }

  /** Nothing changes unless the backup is sound and what it replaces has been kept. */
  restore(name: string): Promise<void> {
    return this.inTurn(async () => {
      const staged = `${this.file}.restoring`;
      try {
        await this.stage(name, staged);
        await this.withoutApp(() => this.replaceWith(staged));
        this.app?.noteRestore?.(name);
      } finally {
        rmSync(staged, { force: true });
      }
    });
  }

  /** For work that needs the store to itself. Requests wait for it. */
  whileClosed(work: () => Promise<void>): Promise<void> {
    return this.inTurn(() => this.withoutApp(work));
  }

  /** Resolves once no backup is being made. */
  async close(): Promise<void> {
    this.isClosed = true;
    clearInterval(this.timer);
    this.stop({ key: 'error.disconnected' });
    await this.queue;
    await this.checking;
  }

  private async open(): Promise<void> {
    try {
      if (!this.hasStore) {
        // Starting empty would hide the loss, and in time prune away the backups of what was lost.
        if ((await this.backups.list()).length > 0) throw new Refusal('store.damaged');
      } else {
        const version = versionOf(this.file);
        if (version > MIGRATIONS.length) throw new Refusal('store.newer', { file: this.file });
        if (version < MIGRATIONS.length) await this.upgrade();
        else await this.check();
      }
      if (!this.isClosed) this.app = this.start();
    } catch (error) {
      this.stop(reasonOf(error));
    }
  }

  private async upgrade(): Promise<void> {
    const progress = (this.upgradeProgress = new Float64Array(new SharedArrayBuffer(8)));
    try {
      await this.backups.add(this.file, 'upgrade');
      if (!this.isClosed) await answerOfThread('snapshot', { workerData: { outdated: this.file, progress } });
    } finally {
      this.upgradeProgress = null;
    }
  }

  private async check(): Promise<void> {
    const isLarge = statSync(this.file).size >= LARGE_BYTES;
    const check = after(isLarge ? START_UP_MS : 0).then(async () => {
      if (!this.isClosed) await inBackground({ source: this.file });
    });
    this.checking = check.catch((error: unknown) => isDamage(reasonOf(error)) && this.stop(reasonOf(error)));
    if (!isLarge) await Promise.race([check, after(CHECK_PATIENCE_MS, null, { ref: false })]);
  }

  private backUpDaily(): Promise<void> {
    return this.inTurn(async () => {
      await this.app?.tidy?.();
      if (!this.app?.hasRecords() || (await this.backups.hasDaily(today()))) return;
      await this.backups.add(this.file, 'daily');
      this.backupFailure = null;
    }).catch((error: unknown) => {
      const reason = reasonOf(error);
      if (isDamage(reason)) this.stop(reason);
      else this.backupFailure = { key: 'backup.failed', values: { reason } };
    });
  }

  /** From whichever folder has a sound copy. */
  private async stage(name: string, target: string): Promise<void> {
    for (const { file } of (await this.backups.list()).filter((backup) => backup.name === name)) {
      const version = await inBackground({ source: file, target }).catch(unlessDamage);
      if (version !== null && version > MIGRATIONS.length) throw new Refusal('store.newer', { file });
      if (version !== null) return;
    }
    throw new Refusal('backup.unsound');
  }

  private async withoutApp(work: () => Promise<void>): Promise<void> {
    this.stop({ key: 'error.disconnected' });
    const done = work().finally(() => this.open());
    this.settled = done.catch(() => undefined);
    await done;
  }

  private async replaceWith(staged: string): Promise<void> {
    const isBackedUp =
      this.hasStore && (await this.backups.add(this.file, 'restore').catch(unlessDamage)) !== null;
    await answerOfThread('snapshot', {
      workerData: { restored: staged, present: isBackedUp ? this.file : null, now: nowByWallClock() },
    });
    // A damaged store cannot be backed up, but a specialist may still get something out of it.
    if (!isBackedUp) this.setAside();
    for (const log of LOGS) rmSync(this.file + log, { force: true });
    renameSync(staged, this.file);
  }

  private get hasStore(): boolean {
    return existsSync(this.file) && statSync(this.file).size > 0;
  }

  private setAside(): void {
    const aside = `${this.file}.damaged-${Date.now()}`;
    for (const part of [...LOGS, ''])
      if (existsSync(this.file + part)) renameSync(this.file + part, aside + part);
  }

  private stop(obstacle: Message): void {
    this.app?.close();
    this.app = null;
    this.obstacle = obstacle;
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.queue.then(() => this.checking).then(work);
    this.queue = done.catch(() => undefined);
    return done;
  }
}

function isDamage({ key }: Message): boolean {
  return key === 'store.damaged';
}

function unlessDamage(error: unknown): null {
  if (!isDamage(reasonOf(error))) throw error;
  return null;
}
