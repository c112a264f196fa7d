import Database from 'better-sqlite3';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startChildProcess } from '../../../../src/main/hosts/child-process';
import { LoadedMap } from '../../../../src/main/platform/roads/loaded-map';
import { scratchFolder } from '../../../support/scratch';
import { at, buildMap, CENTRE, RING, townFile } from '../../../support/town';

function loadedMapIn(folder) {
  const onChange = vi.fn();
  const loaded = new LoadedMap(folder, onChange);
  onTestFinished(() => loaded.close());
  const load = async (bytes, { sites = [CENTRE], meanwhile = () => undefined } = {}) => {
    let loader;
    await loaded.receive(0, bytes.subarray(0, 100));
    await loaded.receive(100, bytes.subarray(100));
    loaded.load((...start) => (loader = startChildProcess(...start)), 'ring.osm.pbf', 50_000, sites);
    await expect.poll(() => loader, { interval: 1 }).toBeDefined();
    meanwhile(loader);
    await expect.poll(() => loaded.status.loading).toBeNull();
  };
  return { loaded, onChange, load };
}

const metresOn = async ({ map }) =>
  Math.round((await map.table([at(0, 0), at(0, -2000)])).metres[1] / 10) * 10;

test('a loaded map is used at once, is there after a restart, and can be removed', async () => {
  const folder = scratchFolder();
  const { loaded, onChange, load } = loadedMapIn(folder);
  await load(townFile(RING));
  expect([await metresOn(loaded), onChange.mock.calls.length]).toEqual([2000, 1]);
  await loaded.map.close();

  const restarted = loadedMapIn(folder).loaded;
  expect(restarted.status).toMatchObject({
    map: { fileName: 'ring.osm.pbf', radius: 50_000 },
    failure: null,
  });
  expect(await metresOn(restarted)).toBe(2000);
  await restarted.remove();
  expect([restarted.map, readdirSync(folder)]).toEqual([null, []]);
});

test('a load that fails, dies or is cancelled leaves the earlier map in use and nothing else behind', async () => {
  const folder = scratchFolder();
  const { loaded, load } = loadedMapIn(folder);
  const ring = townFile(RING);
  await load(ring);
  const { id } = loaded.map.facts;
  for (const [bytes, options, key] of [
    [ring.subarray(0, -5), {}, 'roads.cut'],
    [ring, { sites: [at(0, 200_000)] }, 'roads.wrongRegion'],
    [ring, { meanwhile: (loader) => loader.kill() }, 'roads.died'],
    [ring, { meanwhile: () => loaded.cancel() }, undefined],
  ]) {
    await load(bytes, options);
    expect(loaded.status.failure?.values.reason.key).toBe(key);
    expect([loaded.map.facts.id, await metresOn(loaded), readdirSync(folder)]).toEqual([
      id,
      2000,
      ['roads.sqlite'],
    ]);
  }
});

test('a stored map that is newer or damaged is reported, and a new load replaces it', async () => {
  const folder = scratchFolder();
  const first = loadedMapIn(folder);
  await first.load(townFile(RING));
  await first.loaded.map.close();
  new Database(join(folder, 'roads.sqlite')).exec('PRAGMA user_version = 99').close();
  expect(loadedMapIn(folder).loaded.status).toMatchObject({ map: null, damage: { key: 'roads.newer' } });

  writeFileSync(join(folder, 'roads.sqlite'), 'not a database, but long enough to be looked at');
  const { loaded, load } = loadedMapIn(folder);
  expect(loaded.status.damage.key).toBe('roads.unreadable');
  await load(townFile(RING));
  expect([loaded.status.damage, await metresOn(loaded)]).toEqual([null, 2000]);
});

test('damage that is met only on use is the map’s, and never taken for the store’s', async () => {
  const path = buildMap(townFile(RING));
  const file = new Database(path);
  const pageSize = file.pragma('page_size', { simple: true });
  const pages = file.prepare("SELECT rootpage FROM sqlite_schema WHERE name <> 'facts'").pluck().all();
  file.close();
  const bytes = readFileSync(path);
  for (const page of pages) bytes.fill(0xff, (page - 1) * pageSize, page * pageSize);
  writeFileSync(path, bytes);

  const { map } = loadedMapIn(dirname(path)).loaded;
  const home = { address: 'Rua do Moinho, 4', postcode: '' };
  for (const use of [
    () => map.tile({ zoom: 6, x: 30, y: 23 }),
    () => map.streets.search('moinho', CENTRE),
    () => map.streets.refine(home, { ...CENTRE, precision: 'locality' }),
    () => map.table([CENTRE]),
  ])
    await expect(Promise.try(use)).rejects.toThrow('roads.unreadable');
});
