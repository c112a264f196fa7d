import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { saveInvented } from '../../../../src/main/features/sample/fill-sample';
import { Workspace } from '../../../../src/main/features/workspace/workspace';
import { openStore } from '../../../../src/main/platform/store/database';
import { MIGRATIONS } from '../../../../src/main/platform/store/migrations';
import { listDays } from '../../../../src/main/platform/store/prescriptions';
import { readSetup, saveSetup } from '../../../../src/main/platform/store/setup';
import { contextOf } from '../../../support/context';
import { inventedDay } from '../../../support/invented';
import { scratchFile, scratchFolder } from '../../../support/scratch';

const { setup, prescriptions } = inventedDay(12, 8);
const newFile = () => join(scratchFolder(), 'store.sqlite');

test('a setup comes back as it was saved, after later migrations too', () => {
  const file = newFile();
  const store = openStore(file);
  expect(readSetup(store)).toBeNull();
  saveSetup(store, setup);
  store.close();

  const later = openStore(file, [...MIGRATIONS, 'ALTER TABLE vehicles ADD driver TEXT']);
  expect(later.pragma('user_version', { simple: true })).toBe(MIGRATIONS.length + 1);
  expect(readSetup(later)).toEqual(setup);
  later.close();
});

test('the migrations of release 0.1.0 are as they were released', () => {
  expect(createHash('sha256').update(MIGRATIONS.slice(0, 5).join('')).digest('hex')).toBe(
    '1def6820dc4de99a4fffd246dd21d68663e4550ecffe8b5e30e0f958f97fd6fc',
  );
});

test('a migration that runs code reports its progress, and is taken back whole if it throws', () => {
  const [file, shares] = [newFile(), []];
  openStore(file).close();
  const halfway = (store, onProgress) => {
    store.exec('DROP TABLE plans');
    onProgress(0.5);
    throw new Error('cut short');
  };
  expect(() => openStore(file, [...MIGRATIONS, 'SELECT 1', halfway], (share) => shares.push(share))).toThrow(
    'cut short',
  );
  expect(shares).toEqual([0.5, 0.75]);
  const store = openStore(file, [...MIGRATIONS, 'SELECT 1']);
  expect(listDays(contextOf(store))).toEqual([]);
  store.close();
});

test('a migration that fails leaves the store as it was', () => {
  const file = newFile();
  expect(() => openStore(file, [...MIGRATIONS, 'DROP TABLE plans; nonsense'])).toThrow('store.unreadable');
  const store = openStore(file);
  expect(listDays(contextOf(store))).toEqual([]);
  store.close();
});

test('a store from a newer release is refused untouched', () => {
  const file = newFile();
  openStore(file, [...MIGRATIONS, 'CREATE TABLE future (id)']).close();
  const before = readFileSync(file);
  expect(() => openStore(file)).toThrow('store.newer');
  expect(readFileSync(file).equals(before)).toBe(true);
});

test('a file that is no database is refused untouched', () => {
  const file = scratchFile('store.sqlite', 'shopping list '.repeat(50));
  expect(() => openStore(file)).toThrow('store.unreadable');
  expect(readFileSync(file, 'utf8')).toBe('shopping list '.repeat(50));
});

test('a site that prescriptions go to can be renamed but not removed', () => {
  const store = openStore(':memory:');
  saveSetup(store, setup);
  saveInvented(store, prescriptions);
  expect(() => saveSetup(store, { ...setup, sites: setup.sites.slice(0, 1) })).toThrow('setup.siteInUse');
  expect(readSetup(store)).toEqual(setup);
  const renamed = { ...setup, sites: setup.sites.map((site) => ({ ...site, name: `${site.name} 2` })) };
  saveSetup(store, renamed);
  expect(readSetup(store)).toEqual(renamed);
});

test('the sample is a week in a store of its own, which outlasts a restart and goes when it is left', () => {
  const folder = scratchFolder();
  const first = new Workspace(folder);
  first.enterSample();
  first.close();

  const workspace = new Workspace(folder);
  expect(listDays(contextOf(workspace.store))).toHaveLength(7);
  expect([readSetup(workspace.own), listDays(contextOf(workspace.own))]).toEqual([null, []]);
  workspace.leaveSample();
  expect(workspace.store).toBe(workspace.own);
  expect(existsSync(join(folder, 'sample.sqlite'))).toBe(false);
  workspace.close();
});

test('a store from before road maps gains the setting for them', () => {
  const file = newFile();
  const earlier = openStore(file, MIGRATIONS.slice(0, 1));
  saveSetup(earlier, { ...setup, travel: { circuity: 1.4, kmPerHour: 45 } });
  earlier.close();
  const store = openStore(file);
  expect(readSetup(store).travel).toEqual({ circuity: 1.4, kmPerHour: 45, slowerPercent: 10 });
  store.close();
});
