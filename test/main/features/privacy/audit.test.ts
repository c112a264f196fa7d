import Database from 'better-sqlite3';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { setCancelled } from '../../../../src/main/features/records/prescriptions';
import { STORE_FILE } from '../../../../src/main/platform/store/database';
import { addDays } from '../../../../src/shared/basics/calendar';
import { today } from '../../../../src/shared/basics/system-clock';
import { settingChanges } from '../../../../src/shared/records/audit';
import { auditCells } from '../../../../src/shared/text/audit-text';
import { Wording } from '../../../../src/shared/text/wording';
import { keepBusy } from '../../../support/busy-hospital';
import { contextOf } from '../../../support/context';
import { csv, row, SETUP } from '../../../support/exports';
import { DATE, hospital } from '../../../support/records';
import { openRoutes } from '../../../support/routes';
import { scratchFolder } from '../../../support/scratch';

const [PAST, COMING] = [addDays(today(), -3), addDays(today(), 40)];

/** The routes that changed a table and left no entry. The ledger is derived, and a search saves its plans later. */
function silentRoutesIn(folder) {
  const silent = [];
  let last = {};
  const look = (route) => {
    const store = new Database(join(folder, STORE_FILE), { readonly: true });
    const tables = store.prepare(
      "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT IN ('ledger', 'audit')",
    );
    const now = {
      rows: JSON.stringify(
        tables
          .pluck()
          .all()
          .map((table) => store.prepare(`SELECT * FROM ${table}`).all()),
      ),
      entries: store.prepare('SELECT count(*) FROM audit').pluck().get(),
    };
    store.close();
    if (last.rows && now.rows !== last.rows && now.entries === last.entries && !route.includes('planning'))
      silent.push(route);
    last = now;
  };
  return { silent, look };
}

test('every change has an entry that says who made it, when, and what it was', async () => {
  const folder = scratchFolder();
  const { silent, look } = silentRoutesIn(folder);
  const routes = openRoutes(folder, look);
  const { ask, onDay } = routes;
  await ask('GET session');
  await keepBusy(routes, PAST, COMING);
  await ask('PUT session/preferences', { asksName: true, printsNotes: false });
  await ask('PUT privacy/person', { person: 'Night desk' });
  await onDay(PAST, 'POST edits/undo-or-redo', { side: 'undo' });
  await routes.send('POST printing/groups', {
    date: PAST,
    revision: (await routes.day(PAST)).revision,
    language: 'en',
    format: 'csv',
  });
  await routes.setCancelled(COMING, 'R2', true);
  await ask('PUT setup/out-of-service', { date: COMING, vehicle: 'B', isOut: true });
  await ask(
    'POST riding-rules/remove',
    (await ask('GET riding-rules')).map(({ kind, patient, other }) => ({ kind, patient, other }))[0],
  );
  const [held] = await ask('GET held');
  await ask(`PUT held/${held.id}`, { ...held.cells, date: '01/01/2040' });
  await routes.importText(csv(row(8, { date: '?' }), row(9)));
  await ask(`DELETE held/${(await ask('GET held'))[0].id}`);
  await routes.undoImport();
  await ask('PUT agreed?fileName=km.csv', 'from;to;km;minutes\nPrado;Braga;9;\n');
  await ask('DELETE agreed');
  await ask('PUT privacy/retention', { months: 120 });
  expect(silent).toEqual([]);

  const { setup } = await ask('GET session');
  const search = async (query, language = 'en') =>
    (await ask('POST privacy/audit', { from: addDays(today(), -1), until: today(), query })).rows.map(
      (entry) => auditCells(entry, setup, new Wording(language)),
    );
  const lines = (await search('')).map(({ who, what, patient, details }) =>
    [who, what, patient, details].join(' | '),
  );
  const [account, named] = [userInfo().username, `Night desk (${userInfo().username})`];
  expect(lines).toEqual(
    expect.arrayContaining([
      `${account} | Import: 12 new, 0 held |  | export.csv`,
      `${account} | Prescription changed by an import | Zulmira Quixotesca · ZQ-77123 | Times: Round trip 09:15–13:45 → Round trip 09:30–13:45`,
      `${account} | Patient edited | Zulmira Quixotesca | Phone: 299888777 → 299888000`,
      expect.stringMatching(/\| Plan: shifting the time \| {2}\| Over a limit · Services: \d$/),
      expect.stringMatching(/^Night desk .* Undone: recording actuals \| {2}\| Services: \d$/),
      `${named} | Prescription edited | Bia · R2 | Status: Active → Cancelled`,
      `${named} | B out of service |  | `,
      expect.stringMatching(
        /\| Plan: marking a ride \| Zulmira Quixotesca · ZQ-77123 \| No-show · Services: \d$/,
      ),
      `${named} | Saved with patients’ names: Groups |  | `,
    ]),
  );
  expect((await search('bia', 'pt')).map(({ what }) => what)).toEqual(['Prescrição editada']);
});

test('a change and its entry are saved together or not at all', async () => {
  const { store, commit, on } = hospital();
  await commit([row(1)]);
  store.exec("CREATE TRIGGER refuse BEFORE INSERT ON audit BEGIN SELECT raise(ABORT, 'no room'); END");
  expect(() => setCancelled(contextOf(store), { date: DATE, requisition: 'R1' }, true)).toThrow('no room');
  expect(on()[0].cancelled).toBe(false);
});

test('a restore is entered in the trail that it brings back', async () => {
  const { ask } = openRoutes(scratchFolder());
  await ask('PUT setup', { setup: SETUP, seen: null });
  await ask('POST backups', { deletesEarlier: false });
  await ask('POST backups/restore', { name: (await ask('GET backups')).backups[0].name });
  const { rows } = await ask('POST privacy/audit', { from: addDays(today(), -1), until: today(), query: '' });
  expect(rows.map(({ action }) => action)).toEqual(['restored', 'setup']);
});

test('settings are compared by their names in setup.json, and vehicles by their ids', () => {
  const [first, second, third] = SETUP.vehicles;
  const changed = {
    ...SETUP,
    rules: { ...SETUP.rules, maxDetourKm: 12 },
    vehicles: [third, { ...second, id: 'New' }, second],
  };
  expect(settingChanges(SETUP, changed)).toEqual([
    `− vehicles.${first.id}`,
    '+ vehicles.New',
    'rules.maxDetourKm: 10 → 12',
  ]);
  expect(settingChanges(SETUP, structuredClone(SETUP))).toEqual([]);
});
