import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { StoreLifecycle } from '../../../../src/main/features/workspace/store-lifecycle';
import { openStore, STORE_FILE, versionOf } from '../../../../src/main/platform/store/database';
import { MIGRATIONS } from '../../../../src/main/platform/store/migrations';
import { readSetting, saveSetting } from '../../../../src/main/platform/store/settings';
import { reasonOf } from '../../../../src/shared/messages/refusal';
import { scratchFolder } from '../../../support/scratch';

/** A store whose one record is a number. It gets a daily backup only if it `hasRecords`. */
function lifecycleOn(folder, hasRecords = false) {
  const lifecycle = new StoreLifecycle(folder, () => {
    const store = openStore(join(folder, STORE_FILE));
    return {
      store,
      hasRecords: () => hasRecords,
      close: () => store.close(),
    };
  });
  onTestFinished(() => lifecycle.close());
  return Object.assign(lifecycle, {
    write: async (value) => saveSetting((await lifecycle.current()).store, 'searchSeconds', value),
    read: async () => readSetting((await lifecycle.current()).store, 'searchSeconds'),
    occasions: async () => (await lifecycle.backups.list()).map(({ occasion }) => occasion),
    restoreLatest: async () => lifecycle.restore((await lifecycle.backups.list())[0].name),
  });
}

async function folderWithBackup() {
  const folder = scratchFolder();
  const lifecycle = lifecycleOn(folder);
  await lifecycle.write(1);
  await lifecycle.backUpNow();
  await lifecycle.write(2);
  await lifecycle.close();
  return { folder, file: join(folder, STORE_FILE) };
}

const overwrite = (file, from, to) => writeFileSync(file, readFileSync(file).fill(0xa5, from, to));

test('a store with records is backed up once a day, for its owner’s eyes only', async () => {
  const { folder } = await folderWithBackup();
  for (let start = 0; start < 2; start++) {
    const lifecycle = lifecycleOn(folder, true);
    // This takes its turn after the daily backup.
    await lifecycle.setSecondFolder('');
    expect(await lifecycle.occasions()).toEqual(['daily', 'manual']);
    await lifecycle.close();
  }
  const modes = readdirSync(join(folder, 'backups')).map(
    (name) => statSync(join(folder, 'backups', name)).mode & 0o077,
  );
  if (process.platform !== 'win32') expect(modes).toEqual([0, 0]);
});

test('a backup has what is still only in the log, and a restore can itself be undone', async () => {
  const lifecycle = lifecycleOn(scratchFolder());
  await lifecycle.write(1);
  await lifecycle.backUpNow();
  await lifecycle.write(2);
  await lifecycle.restoreLatest();
  expect([await lifecycle.read(), (await lifecycle.occasions())[0]]).toEqual([1, 'restore']);
  await lifecycle.restoreLatest();
  expect(await lifecycle.read()).toBe(2);
});

test.each([
  ['its header overwritten', (file) => overwrite(file, 0, 100)],
  ['a page overwritten', (file) => overwrite(file, 8 * 4096, 9 * 4096)],
  ['its end cut off', (file) => writeFileSync(file, readFileSync(file).subarray(0, 20_000))],
  ['nothing in it', (file) => writeFileSync(file, '')],
])('a store with %s is refused, and set aside whole by a restore', async (_, damage) => {
  const { folder, file } = await folderWithBackup();
  damage(file);
  const damaged = readFileSync(file);
  const lifecycle = lifecycleOn(folder);
  await expect.poll(() => lifecycle.current().catch(reasonOf)).toEqual({ key: 'store.damaged' });
  await lifecycle.restoreLatest();
  expect(await lifecycle.read()).toBe(1);
  const aside = readdirSync(folder).find((name) => /damaged-\d+$/.test(name));
  expect(readFileSync(join(folder, aside)).equals(damaged)).toBe(true);
});

test('a damaged backup changes nothing, unless the second folder has a sound copy', async () => {
  const [lifecycle, second] = [lifecycleOn(scratchFolder()), scratchFolder()];
  await lifecycle.write(1);
  await lifecycle.backUpNow();
  await lifecycle.setSecondFolder(second);
  await lifecycle.write(2);
  const [own] = await lifecycle.backups.list();
  overwrite(own.file, 8 * 4096, 9 * 4096);
  await lifecycle.setSecondFolder('');
  await expect(lifecycle.restore(own.name)).rejects.toThrow('backup.unsound');
  expect(await lifecycle.read()).toBe(2);
  await lifecycle.setSecondFolder(second);
  await lifecycle.restore(own.name);
  expect(await lifecycle.read()).toBe(1);
});

test('a second folder that is away is reported, and stops nothing', async () => {
  const [lifecycle, second] = [lifecycleOn(scratchFolder()), scratchFolder()];
  await expect(lifecycle.setSecondFolder(join(second, 'absent'))).rejects.toThrow('backup.badFolder');
  await lifecycle.setSecondFolder(second);
  rmSync(second, { recursive: true });
  await lifecycle.backUpNow();
  expect([await lifecycle.occasions(), lifecycle.failure.key]).toEqual([['manual'], 'backup.secondFailed']);
});

test('old backups are pruned, and nobody else’s files', async () => {
  const lifecycle = lifecycleOn(scratchFolder());
  await lifecycle.write(1);
  mkdirSync(lifecycle.backups.folder);
  const old = [1, 2, 3, 4, 5].map(
    (day) => `boleia-2020-01-0${day}T0800-${Date.now() - 9 + day}-manual.sqlite`,
  );
  const stale = `boleia-2019-01-01T0800-${Date.now() - 91 * 86_400_000}-upgrade.sqlite`;
  for (const name of [...old, stale, `${old[0]}.partial`, 'boleia.sqlite'])
    writeFileSync(join(lifecycle.backups.folder, name), 'x');
  await lifecycle.backUpNow();
  expect(readdirSync(lifecycle.backups.folder).sort()).toEqual([
    ...old.slice(1),
    (await lifecycle.backups.list())[0].name,
    'boleia.sqlite',
  ]);
});

test('an older store is backed up as it was before it is migrated, and a newer one is left untouched', async () => {
  const [older, newer] = [scratchFolder(), scratchFolder()];
  openStore(join(older, STORE_FILE), MIGRATIONS.slice(0, 1)).close();
  const lifecycle = lifecycleOn(older);
  await lifecycle.current();
  expect((await lifecycle.backups.list()).map(({ occasion, file }) => [occasion, versionOf(file)])).toEqual([
    ['upgrade', 1],
  ]);

  openStore(join(newer, STORE_FILE), [...MIGRATIONS, 'CREATE TABLE future (id)']).close();
  const before = readFileSync(join(newer, STORE_FILE));
  await expect(lifecycleOn(newer).current()).rejects.toThrow('store.newer');
  expect(readFileSync(join(newer, STORE_FILE)).equals(before)).toBe(true);
});

test.each([
  ['max_page_count = 1', 'store.full'],
  ['query_only = ON', 'store.unwritable'],
])('a write refused under %s says %s, and what was saved stays', async (pragma, key) => {
  const lifecycle = lifecycleOn(scratchFolder());
  await lifecycle.write(1);
  (await lifecycle.current()).store.pragma(pragma);
  expect(await lifecycle.write('x'.repeat(500_000)).catch(reasonOf)).toEqual({ key });
  expect(await lifecycle.read()).toBe(1);
});
