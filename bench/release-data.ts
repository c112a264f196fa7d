// Keeps a data folder of invented patients, made by this release, for later ones to open.
import { zipSync } from 'fflate';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as after } from 'node:timers/promises';
import { appVersion } from '../src/main/platform/files/app-files';
import { openStore, STORE_FILE } from '../src/main/platform/store/database';
import { addDays } from '../src/shared/basics/calendar';
import { today } from '../src/shared/basics/system-clock';
import { MAP_RADIUS_KM } from '../src/shared/setup/setup-defaults';
import { exportFor, keepBusy } from '../test/support/busy-hospital';
import { carrierIn } from '../test/support/carriers';
import { csv, row } from '../test/support/exports';
import { boundariesFile, POSTCODES_TXT } from '../test/support/map-files';
import { routesOn } from '../test/support/routes';
import { factsOf } from '../test/support/stored-facts';
import { RING, townFile } from '../test/support/town';

const DATES = [-200, -3, 38, 40, 41].map((days) => addDays(today(), days));

export async function keepReleaseData(): Promise<void> {
  const target = join('test/store/releases', appVersion());
  if (existsSync(`${target}.zip`)) throw new Error(`${target}.zip is kept already, and must not change.`);
  const folder = mkdtempSync(join(tmpdir(), 'boleia-release-'));
  const routes = routesOn(folder);
  await fill(routes);

  const store = openStore(join(folder, STORE_FILE));
  store
    .prepare("UPDATE audit SET account = 'desk', search_text = 'desk ' || fold(coalesce(requisition, ''))")
    .run();
  const facts = await factsOf(routes, DATES);
  const tables = store.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
  const empty = tables.filter((table) => !store.prepare(`SELECT 1 FROM ${table}`).get());
  if (empty.length > 0) throw new Error(`Nothing was stored in: ${empty.join(', ')}.`);
  store.prepare('VACUUM INTO ?').run(join(folder, 'kept.sqlite'));
  store.close();
  routes.close();

  const files = {
    [STORE_FILE]: readFileSync(join(folder, 'kept.sqlite')),
    'roads.sqlite': readFileSync(join(folder, 'roads.sqlite')),
  };
  writeFileSync(`${target}.zip`, zipSync(files, { level: 9 }));
  writeFileSync(`${target}.json`, `${JSON.stringify({ madeAt: new Date(), dates: DATES, facts })}\n`);
  rmSync(folder, { recursive: true });
}

/** Something for every table, and plans on both estimates and roads. */
async function fill(routes): Promise<void> {
  const { ask, importText, plan } = routes;
  const [old, past, ordered, coming, onRoads] = DATES;
  await keepBusy(routes, past, coming);
  await importText(exportFor([old]));
  await plan(old);
  await ask('PUT privacy/retention', { months: 6 });
  await ask('POST privacy/patient/erase', { patientNumber: '000000004' });

  await orderFromCarriers(routes, ordered);

  await ask('PUT map/data/postcodes?fileName=PT.txt', POSTCODES_TXT);
  await ask(
    'PUT map/data/municipalities?fileName=concelhos.geojson',
    boundariesFile('Concelho', 'Vila Verde', [-8.6, 41.58, -8.3, 41.8]),
  );
  await ask('PUT agreed?fileName=km.csv', 'from;to;km;minutes\nPrado;Braga;9;\n');
  await ask('PUT roads/upload?offset=0', townFile(RING));
  await ask('POST roads/load', { fileName: 'town.osm.pbf', radiusKm: MAP_RADIUS_KM.choices[0] });
  while ((await ask('GET roads')).loading) await after(100);

  const cells = { date: onRoads.split('-').reverse().join('/'), locality: 'Real', lat: '', lon: '' };
  const unfamiliar = csv(row(6, cells), row(7, { ...cells, name: '王小明' })).replace('Nome', 'Quem vai');
  const { id, mapping } = await ask('POST imports?fileName=clinic.csv', unfamiliar);
  const mapped = await ask(`PUT imports/${id}/mapping`, {
    ...mapping,
    columns: { ...mapping.columns, name: 'Quem vai' },
  });
  await ask(`POST imports/${mapped.id}/commit`, { preferExport: [], cancel: [] });
  await plan(onRoads);
  await routes.onDay(onRoads, 'POST edits', { edit: { kind: 'lock', service: 1, isLocked: true } });
}

/** A day with the fleet off: one service is accepted and then billed too much, one is refused, and one patient is uncovered. */
async function orderFromCarriers(
  { ask, send, day, onDay, plan, importText, saveSetup },
  date: string,
): Promise<void> {
  const { setup } = await ask('GET session');
  const vehicles = setup.vehicles.map((vehicle) => ({ ...vehicle, datesOff: [date] }));
  const carriers = [carrierIn('Vila Verde'), carrierIn('Amares', { areas: ['Amares', 'Vila Verde'] })];
  await saveSetup({ ...setup, vehicles, carriers });
  const cells = { date, individual: 'Sim' };
  await importText(csv(row(11, cells), row(12, cells), row(13, { ...cells, municipality: 'Fafe' })));
  await plan(date);
  await onDay(date, 'POST changes/publish', { acceptsUncovered: true });
  await send('POST orders/send', { date, revision: (await day(date)).revision, language: 'pt' });
  await onDay(date, 'POST orders/accept', { answers: [{ service: 1, plate: 'BB-00-01' }] });
  await onDay(date, 'POST orders/refuse', { services: [2] });
  await ask('POST changes/accept', { id: (await onDay(date, 'POST changes/proposal')).options[0].id });

  const file = await ask('POST invoices', `Data;Serviço;Valor\n${date};1;999,00\n`);
  const { id } = await ask('POST invoices/keep', { id: file.id, mapping: file.mapping });
  const { revision, findings } = await ask(`GET invoices/statements/${id}`);
  await ask('POST invoices/answer', { id, revision, findings, state: 'disputed' });
}
