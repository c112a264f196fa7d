import { chmodSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Log } from '../../../../src/main/platform/log/log';
import { STORE_FILE } from '../../../../src/main/platform/store/database';
import { addDays } from '../../../../src/shared/basics/calendar';
import { today } from '../../../../src/shared/basics/system-clock';
import { HER_TRACES, keepBusy, ZULMIRA } from '../../../support/busy-hospital';
import { openRoutes } from '../../../support/routes';
import { scratchFolder } from '../../../support/scratch';
import { tracesIn } from '../../../support/traces';

const modeOf = (...path) => statSync(join(...path)).mode & 0o777;
const onUnix = test.skipIf(process.platform === 'win32');

onUnix('a data folder that was made for it is closed to other users, with its store and log', async () => {
  const folder = scratchFolder();
  chmodSync(folder, 0o755);
  await openRoutes(folder).ask('PUT session/sample', { inUse: true });
  expect(modeOf(folder)).toBe(0o700);
  const files = readdirSync(folder).filter((name) => /^(boleia|sample)/.test(name));
  expect(files).toEqual(expect.arrayContaining(['boleia.log', STORE_FILE, `${STORE_FILE}-wal`]));
  for (const name of files) expect(modeOf(folder, name), name).toBe(0o600);
});

onUnix('a folder with other things in it keeps its permissions, and the store is still private', async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'Documents'));
  chmodSync(folder, 0o755);
  await openRoutes(folder).ask('GET session');
  expect([modeOf(folder), modeOf(folder, STORE_FILE)]).toEqual([0o755, 0o600]);
});

test('printing leaves no file, and neither the log nor the support file has a patient in it', async () => {
  const [folder, temporary, date] = [scratchFolder(), scratchFolder(), addDays(today(), 9)];
  for (const name of ['TMPDIR', 'TEMP', 'TMP']) vi.stubEnv(name, temporary);
  onTestFinished(() => void vi.unstubAllEnvs());
  const routes = openRoutes(folder);
  await keepBusy(routes, addDays(today(), -2), date);
  const { revision } = await routes.day(date);
  const pdf = await routes.send('POST printing/pdf', {
    date,
    revision,
    document: 'manifests',
    onlyChanged: false,
    language: 'pt',
  });
  expect(pdf.subarray(0, 5).toString()).toBe('%PDF-');
  expect([readdirSync(temporary), tracesIn(folder, ['%PDF'])]).toEqual([[], []]);

  const patient = await routes.ask(`GET patients/one?number=${ZULMIRA.patientNumber}`);
  await expect(routes.ask('PUT patients', { patient, seen: null })).rejects.toThrow('patient.exists');
  await expect(routes.ask(`PUT imports/${ZULMIRA.name.split(' ')[0]}/mapping`, {})).rejects.toThrow(
    'fault.field',
  );
  const bundle = await routes.ask('GET about/support');
  expect(bundle.store.rows).toMatchObject({ patients: 6, prescriptions: 12, plans: 2 });
  expect(bundle.log.map(JSON.parse)).toContainEqual(
    expect.objectContaining({ during: 'PUT /api/patients', reason: 'patient.exists' }),
  );
  for (const trace of [...HER_TRACES, 'Ana', 'Moinho', 'AA-00', folder])
    expect(JSON.stringify(bundle)).not.toContain(trace);
});

test('an error is logged by its kind and place, never by what it says', () => {
  const log = new Log(scratchFolder());
  log.failed('import', new TypeError('No such row\n    at Zulmira.js:1:2'));
  log.failed('import', Object.assign(new Error('Zulmira'), { code: 'SQLITE_FULL' }));
  log.failed('import', 'Zulmira');
  expect(log.lines().join()).not.toContain('Zulmira');
  expect(log.lines().map(JSON.parse)).toMatchObject([
    {
      code: 'TypeError',
      reason: 'error.unexpected',
      stack: expect.arrayContaining([expect.stringMatching(/^data-folder\.test\.ts:\d+:\d+$/)]),
    },
    { code: 'SQLITE_FULL', reason: 'store.full' },
    { stack: [] },
  ]);
});

test('the log keeps to two files of half a megabyte', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'boleia.log'), 'old\n'.repeat(200_000));
  new Log(folder).started('1');
  expect(readdirSync(folder).map((name) => statSync(join(folder, name)).size > 1000)).toEqual([false, true]);
});

test('the support file can be made when the store is damaged', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, STORE_FILE), 'shopping list '.repeat(500));
  expect((await openRoutes(folder).ask('GET about/support')).store).toEqual({ failure: 'store.damaged' });
});
