import Database from 'better-sqlite3';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startChildProcess } from '../../../../src/main/hosts/child-process';
import { RoadKeeper } from '../../../../src/main/platform/roads/loaded-map';
import { scratchFolder } from '../../../support/scratch';
import { at, buildMap, CENTRE, RING, townFile } from '../../../support/town';

function keeperIn(folder) {
  const onChange = vi.fn();
  const keeper = new RoadKeeper(folder, onChange);
  onTestFinished(() => keeper.close());
  const load = async (bytes, { sites = [CENTRE], meanwhile = () => undefined } = {}) => {
    let loader;
    await keeper.receive(0, bytes.subarray(0, 100));
    await keeper.receive(100, bytes.subarray(100));
    keeper.load((...start) => (loader = startChildProcess(...start)), 'ring.osm.pbf', 50_000, sites);
    await expect.poll(() => loader, { interval: 1 }).toBeDefined();
    meanwhile(loader);
    await expect.poll(() => keeper.status.loading).toBeNull();
  };
  return { keeper, onChange, load };
}

const metresOn = async ({ map }) =>
  Math.round((await map.table([at(0, 0), at(0, -2000)])).metres[1] / 10) * 10;

test('a loaded map is used at once, is there after a restart, and can be removed', async () => {
  const folder = scratchFolder();
  const { keeper, onChange, load } = keeperIn(folder);
  await load(townFile(RING));
  expect([await metresOn(keeper), onChange.mock.calls.length]).toEqual([2000, 1]);
  await keeper.map.close();

  const restarted = keeperIn(folder).keeper;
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
  const { keeper, load } = keeperIn(folder);
  const ring = townFile(RING);
  await load(ring);
  const { id } = keeper.map.facts;
  for (const [bytes, options, key] of [
    [ring.subarray(0, -5), {}, 'roads.cut'],
    [ring, { sites: [at(0, 200_000)] }, 'roads.wrongRegion'],
    [ring, { meanwhile: (loader) => loader.kill() }, 'roads.died'],
    [ring, { meanwhile: () => keeper.cancel() }, undefined],
  ]) {
    await load(bytes, options);
    expect(keeper.status.failure?.values.reason.key).toBe(key);
    expect([keeper.map.facts.id, await metresOn(keeper), readdirSync(folder)]).toEqual([
      id,
      2000,
      ['roads.sqlite'],
    ]);
  }
});

test('a stored map that is newer or damaged is reported, and a new load replaces it', async () => {
  const folder = scratchFolder();
  const first = keeperIn(folder);
  await first.load(townFile(RING));
  await first.keeper.map.close();
  new Database(join(folder, 'roads.sqlite')).exec('PRAGMA user_version = 99').close();
  expect(keeperIn(folder).keeper.status).toMatchObject({ map: null, damage: { key: 'roads.newer' } });

  writeFileSync(join(folder, 'roads.sqlite'), 'not a database, but long enough to be looked at');
  const { keeper, load } = keeperIn(folder);
  expect(keeper.status.damage.key).toBe('roads.unreadable');
  await load(townFile(RING));
  expect([keeper.status.damage, await metresOn(keeper)]).toEqual([null, 2000]);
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

  const { map } = keeperIn(dirname(path)).keeper;
  const home = { address: 'Rua do Moinho, 4', postcode: '' };
  for (const use of [
    () => map.tile({ zoom: 6, x: 30, y: 23 }),
    () => map.streets.search('moinho', CENTRE),
    () => map.streets.refine(home, { ...CENTRE, precision: 'locality' }),
    () => map.table([CENTRE]),
  ])
    await expect(Promise.try(use)).rejects.toThrow('roads.unreadable');
});
