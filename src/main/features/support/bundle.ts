import { statfsSync } from 'node:fs';
import { arch, availableParallelism, platform, release, totalmem } from 'node:os';
import { reasonOf } from '../../../shared/messages/refusal';
import { appVersion } from '../../platform/files/app-files';
import type { Log } from '../../platform/log/log';
import type { Store } from '../../platform/store/database';
import { readSetting } from '../../platform/store/settings';
import type { Running, StoreLifecycle } from '../workspace/store-lifecycle';

/** For whoever gives support: versions, counts, settings and the log. It has no names, of people, places or files. */
export async function supportBundle(
  dataFolder: string,
  lifecycle: StoreLifecycle<Running & { store: Store }>,
  log: Log,
): Promise<object> {
  const { bavail, bsize } = statfsSync(dataFolder);
  const { node, electron, chrome } = process.versions as Partial<Record<string, string>>;
  return {
    madeAt: new Date(),
    versions: { boleia: appVersion(), node, electron, chrome },
    computer: {
      system: `${platform()} ${release()} ${arch()}`,
      cores: availableParallelism(),
      memoryBytes: totalmem(),
      freeDiskBytes: bavail * bsize,
      timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    },
    store: await lifecycle
      .current()
      .then(({ store }) => factsOf(store))
      .catch((error: unknown) => ({ failure: reasonOf(error).key })),
    backups: {
      failure: lifecycle.failure?.key ?? null,
      hasSecondFolder: lifecycle.backups.secondFolder !== '',
      kept: (await lifecycle.backups.list()).map(({ at, occasion, bytes }) => ({ at, occasion, bytes })),
    },
    log: log.lines(),
  };
}

function factsOf(store: Store): object {
  const first = (sql: string): unknown => store.prepare(sql).pluck().get();
  const tables = store
    .prepare<[], string>("SELECT name FROM sqlite_schema WHERE type = 'table'")
    .pluck()
    .all();
  return {
    sqlite: first('SELECT sqlite_version()'),
    format: first('PRAGMA user_version'),
    rows: Object.fromEntries(tables.map((table) => [table, first(`SELECT count(*) FROM "${table}"`)])),
    terms: readSetting(store, 'terms'),
    retention: readSetting(store, 'retention'),
  };
}
