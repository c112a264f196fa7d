// BOLEIA_KILLS=200 gives the long form.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as after } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { writeTemplate } from '../../../../src/main/features/import/template';
import { viewDay } from '../../../../src/main/features/overview/day-view';
import { saveInvented } from '../../../../src/main/features/sample/fill-sample';
import { inventDays } from '../../../../src/main/features/sample/invented-days';
import { StoreLifecycle } from '../../../../src/main/features/workspace/store-lifecycle';
import { builtFile } from '../../../../src/main/platform/files/app-files';
import { openStore, STORE_FILE } from '../../../../src/main/platform/store/database';
import { MIGRATIONS } from '../../../../src/main/platform/store/migrations';
import { readPatients } from '../../../../src/main/platform/store/patients';
import { saveSetup } from '../../../../src/main/platform/store/setup';
import { addDays } from '../../../../src/shared/basics/calendar';
import { Random } from '../../../../src/shared/basics/random';
import { contextOf } from '../../../support/context';
import { inventedDay, MONDAY } from '../../../support/invented';
import { writeStore } from '../../../support/old-store';
import { scratchFolder } from '../../../support/scratch';

const PATIENTS = 40;
/** For each kind of work: the most milliseconds from its start to the kill. */
const WINDOWS = { migration: 150, import: 400, plan: 500, edit: 120, erasure: 500 };
const KILLS = Array.from({ length: Number(process.env.BOLEIA_KILLS ?? 10) }, (_, seed) => [
  Object.keys(WINDOWS)[seed % 5],
  seed,
]);
const { setup, prescriptions } = inventedDay(PATIENTS, 8);

/** Imports, plans, edits and erases, one day after another until the app dies, noting each change that it acknowledges. */
async function work(address, begins, acknowledged) {
  const welcome = await fetch(address, { redirect: 'manual' });
  const headers = {
    cookie: welcome.headers.get('set-cookie').split(';')[0],
    'content-type': 'application/json',
  };
  const ask = async (path, body, method = 'POST') => {
    const init = body && {
      method,
      body: Buffer.isBuffer(body) || typeof body === 'string' ? body : JSON.stringify(body),
    };
    const response = await fetch(new URL(`/api/${path}`, address), { headers, ...init });
    const text = await response.text();
    if (!response.ok) acknowledged.refusals.push(text);
    return JSON.parse(text.trim().split('\n').at(-1));
  };
  for (let date = addDays(MONDAY, 1); ; date = addDays(date, 1)) {
    begins('import');
    acknowledged.tried.push(date);
    const { id } = await ask(
      'imports?fileName=day.csv',
      writeTemplate(inventDays([date], PATIENTS, 1), setup.sites),
    );
    await ask(`imports/${id}/commit`, { preferExport: [], cancel: [] });
    acknowledged.imports.push(date);
    begins('plan');
    await ask('planning', { date, seconds: 1 });
    await ask('planning/progress');
    acknowledged.plans.push(date);
    begins('edit');
    for (let service = 1; service <= 12; service++) {
      const { revision } = await ask(`days/${date}`);
      await ask('edits', { date, revision, edit: { kind: 'lock', service, isLocked: true } });
      acknowledged.locks.push([date, service]);
    }
    // Of someone with no trips, so that the days stay as they are while the store is rewritten.
    const [{ address: street, postcode, locality, municipality }] = prescriptions;
    const home = { address: street, postcode, locality, municipality, coordinates: null };
    await ask(
      'patients',
      { patient: { ...home, patientNumber: date, name: 'Ana', phone: '' }, seen: null },
      'PUT',
    );
    begins('erasure');
    await ask('privacy/patient/erase', { patientNumber: date });
    acknowledged.erasures.push(date);
  }
}

test.each(KILLS)(
  'killed during %s with seed %i, the store opens whole with every acknowledged change',
  async (during, seed) => {
    const [folder, random] = [scratchFolder(), new Random(seed + 1)];
    const file = join(folder, STORE_FILE);
    writeStore(file, during === 'migration' ? 1 : MIGRATIONS.length, (store) => {
      saveSetup(store, setup);
      saveInvented(store, prescriptions);
    });

    // Not through the launcher, which the kill would end in the app's place.
    const app = spawn(process.execPath, [builtFile('main/cli.js'), '--browser', '--data', folder], {
      env: { ...process.env, BOLEIA_BROWSER: 'none' },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    onTestFinished(() => app.kill('SIGKILL'));
    const [[line], exited] = [await once(createInterface(app.stdout), 'line'), once(app, 'exit')];
    const begins = (kind) =>
      kind === during && after(random.fraction() * WINDOWS[kind]).then(() => app.kill('SIGKILL'));
    const acknowledged = { tried: [], imports: [MONDAY], plans: [], locks: [], erasures: [], refusals: [] };
    begins('migration');
    await work(/http:\S+/.exec(line)[0], begins, acknowledged).catch(() => undefined);
    expect([acknowledged.refusals, app.killed]).toEqual([[], true]);
    await exited;

    const lifecycle = new StoreLifecycle(folder, () =>
      Object.assign(openStore(file), { hasRecords: () => false }),
    );
    onTestFinished(() => lifecycle.close());
    const store = await lifecycle.current();
    expect([store.pragma('integrity_check', { simple: true }), store.pragma('foreign_key_check')]).toEqual([
      'ok',
      [],
    ]);
    for (const date of acknowledged.imports)
      expect(viewDay(contextOf(store), date).prescriptions).toHaveLength(PATIENTS);
    for (const date of acknowledged.tried) {
      const { prescriptions: found, plan } = viewDay(contextOf(store), date);
      expect([0, PATIENTS]).toContain(found.length);
      if (plan || acknowledged.plans.includes(date)) expect(plan.violations).toEqual([]);
    }
    expect(readPatients(store, acknowledged.erasures).size).toBe(0);
    for (const [date, number] of acknowledged.locks)
      expect(
        viewDay(contextOf(store), date).plan.services.find((service) => service.number === number).isLocked,
      ).toBe(true);
  },
);
