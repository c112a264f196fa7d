import { Refusal } from '../../shared/refusal';
import type { Base, Setup, Site, Vehicle } from '../../shared/setup';
import type { Store } from './database';
import { readSetting, saveSetting } from './settings';

type VehicleRow = Omit<Vehicle, 'shift' | 'layouts'> & Record<'shift' | 'layouts', string>;

/** Null until the hospital has been set up. */
export function readSetup(store: Store): Setup | null {
  const [travel, rules, tariff] = [
    readSetting(store, 'travel'),
    readSetting(store, 'rules'),
    readSetting(store, 'tariff'),
  ];
  if (!travel || !rules || !tariff) return null;
  const sites = store
    .prepare<[], Site>('SELECT id, name, municipality, lat, lon FROM sites ORDER BY position')
    .all();
  const bases = store.prepare<[], Base>('SELECT id, name, lat, lon FROM bases ORDER BY position').all();
  const vehicles = store
    .prepare<[], VehicleRow>(
      `SELECT id, plate, class, base_id AS base, json_array(shift_from, shift_until) AS shift, layouts
       FROM vehicles ORDER BY position`,
    )
    .all()
    .map((row): Vehicle => ({ ...row, shift: JSON.parse(row.shift), layouts: JSON.parse(row.layouts) }));
  return { sites, bases, vehicles, travel, rules, tariff };
}

export function requireSetup(store: Store): Setup {
  const setup = readSetup(store);
  if (!setup) throw new Refusal('setup.missing');
  return setup;
}

export function saveSetup(store: Store, setup: Setup): void {
  store.transaction(() => {
    const dropped = sitesInUse(store).find((used) => !setup.sites.some((site) => site.id === used.id));
    if (dropped) throw new Refusal('setup.siteInUse', { ...dropped });

    store.exec('DELETE FROM vehicles; DELETE FROM bases; DELETE FROM sites');
    const addSite = store.prepare(
      'INSERT INTO sites VALUES (:id, :position, :name, :municipality, :lat, :lon)',
    );
    const addBase = store.prepare('INSERT INTO bases VALUES (:id, :position, :name, :lat, :lon)');
    const addVehicle = store.prepare(
      'INSERT INTO vehicles VALUES (:id, :position, :plate, :class, :base, :from, :until, :layouts)',
    );
    setup.sites.forEach((site, position) => addSite.run({ ...site, position }));
    setup.bases.forEach((base, position) => addBase.run({ ...base, position }));
    setup.vehicles.forEach(({ shift: [from, until], layouts, ...vehicle }, position) =>
      addVehicle.run({ ...vehicle, position, from, until, layouts: JSON.stringify(layouts) }),
    );
    for (const key of ['travel', 'rules', 'tariff'] as const) saveSetting(store, key, setup[key]);
  })();
}

function sitesInUse(store: Store): Pick<Site, 'id' | 'name'>[] {
  return store
    .prepare<[], Pick<Site, 'id' | 'name'>>(
      'SELECT id, name FROM sites WHERE EXISTS (SELECT 1 FROM prescriptions WHERE site_id = sites.id)',
    )
    .all();
}
