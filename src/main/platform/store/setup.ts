import { Refusal } from '../../../shared/messages/refusal';
import { settingChanges } from '../../../shared/records/audit';
import type { Base, Setup, Site, Vehicle } from '../../../shared/setup/setup';
import { audit } from './audit';
import type { StoreContext } from './context';
import type { Store } from './database';
import { readSetting, saveSetting } from './settings';
import { SqlTable } from './table';

type Placed<Item> = Item & { position: number };

const PLACE = { id: 'plain', position: 'plain', name: 'plain', lat: 'plain', lon: 'plain' } as const;
const SITES = new SqlTable<Placed<Site>>('sites', {
  ...PLACE,
  municipality: 'plain',
  usualMinutes: 'optional',
  treatment: 'optional',
});
const BASES = new SqlTable<Placed<Base>>('bases', PLACE);
const VEHICLES = new SqlTable<Placed<Vehicle>>('vehicles', {
  id: 'plain',
  position: 'plain',
  plate: 'plain',
  class: 'plain',
  base: 'plain',
  shift: 'json',
  layouts: 'json',
  weekdaysOff: 'json',
  datesOff: 'json',
  drivers: 'json',
  inemCertificate: 'plain',
});

/** Null until the hospital has been set up. */
export function readSetup(store: Store): Setup | null {
  const terms = readSetting(store, 'terms');
  const inOrder = <Item extends object>(table: SqlTable<Placed<Item>>): Item[] =>
    table
      .select(store, 'ORDER BY position')
      .map(
        (row) => Object.fromEntries(Object.entries(row).filter(([field]) => field !== 'position')) as Item,
      );
  return terms && { sites: inOrder(SITES), bases: inOrder(BASES), vehicles: inOrder(VEHICLES), ...terms };
}

export function requireSetup(store: Store): Setup {
  const setup = readSetup(store);
  if (!setup) throw new Refusal('setup.missing');
  return setup;
}

export function saveSetup(store: Store, { sites, bases, vehicles, ...terms }: Setup): void {
  store.transaction(() => {
    const inUse = SITES.select(store, 'WHERE EXISTS (SELECT 1 FROM prescriptions WHERE site_id = sites.id)');
    const dropped = inUse.find((used) => !sites.some((site) => site.id === used.id));
    if (dropped) throw new Refusal('setup.siteInUse', { id: dropped.id, name: dropped.name });

    store.exec('DELETE FROM vehicles; DELETE FROM bases; DELETE FROM sites');
    sites.forEach((site, position) => SITES.save(store, { ...site, position }));
    bases.forEach((base, position) => BASES.save(store, { ...base, position }));
    vehicles.forEach((vehicle, position) => VEHICLES.save(store, { ...vehicle, position }));
    saveSetting(store, 'terms', terms);
  })();
}

/** Saves it, with an entry in the audit trail for each setting that differs. */
export function changeSetup(context: StoreContext, setup: Setup): void {
  const { store } = context;
  store.transaction(() => {
    const old = readSetup(store);
    saveSetup(store, setup);
    for (const details of old ? settingChanges(old, readSetup(store)) : [''])
      audit(context, { action: 'setup', values: { details } });
  })();
}
