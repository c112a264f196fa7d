// Each release keeps a data folder here, with what it showed of it. Neither is ever edited.
import { unzipSync } from 'fflate';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { appVersion } from '../../src/main/platform/files/app-files';
import { openStore, STORE_FILE } from '../../src/main/platform/store/database';
import { readPlan } from '../../src/main/platform/store/plans';
import { sumOf } from '../../src/shared/basics/units';
import { totalOf } from '../../src/shared/pricing/price';
import { openRoutes } from '../support/routes';
import { scratchFolder } from '../support/scratch';
import { factsOf, serviceFacts } from '../support/stored-facts';

const KEPT = join(import.meta.dirname, 'releases');
const RELEASES = readdirSync(KEPT).flatMap((name) => /^(.*)\.zip$/.exec(name)?.[1] ?? []);

function unpacked(path) {
  const kept = JSON.parse(readFileSync(`${path}.json`, 'utf8'));
  // Or its retention period would have run out.
  vi.setSystemTime(kept.madeAt);
  onTestFinished(() => void vi.useRealTimers());
  const folder = scratchFolder();
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(`${path}.zip`)))) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
  return { ...kept, folder };
}

test('this release has kept a data folder', () => {
  expect(RELEASES).toContain(appVersion());
});

test.each(RELEASES)('the data folder of %s opens whole, and work on it goes on', async (release) => {
  const { folder, dates, facts } = unpacked(join(KEPT, release));

  const routes = openRoutes(folder);
  expect(await factsOf(routes, dates)).toMatchObject(facts);

  const date = dates.at(-1);
  await routes.onDay(date, 'POST edits/undo-or-redo', { side: 'undo' });
  expect((await routes.day(date)).plan.services.filter(({ isLocked }) => isLocked)).toEqual([]);
  await routes.undoImport();
  expect((await routes.day(date)).prescriptions).toEqual([]);
});

test.each(['releases', 'on-the-day'])(
  'each service that 0.1.0 published in %s has gained the record of its price',
  (kind) => {
    const store = openStore(join(unpacked(join(import.meta.dirname, kind, '0.1.0')).folder, STORE_FILE));
    onTestFinished(() => void store.close());
    const plans = store
      .prepare('SELECT date FROM plans')
      .pluck()
      .all()
      .map((date) => readPlan(store, date));
    expect(plans.some(({ publishedAt }) => publishedAt)).toBe(true);
    for (const { plan, publishedAt } of plans)
      for (const { record } of plan.services)
        expect(record && sumOf(record.shares, ({ share }) => share) === totalOf(record.price)).toBe(
          publishedAt ? true : undefined,
        );
  },
);

// Written by 0.1.0, with invented patients: a day with returns together and one with them separate. Between them they have
// a breakdown, ways home apart from the group, a cancelled return, overrides, steps to undo and redo, slips and a backup.
test.each(['store', 'backup'])(
  'days that 0.1.0 changed while under way come whole from its %s',
  async (source) => {
    const { folder, days } = unpacked(join(import.meta.dirname, 'on-the-day/0.1.0'));
    const routes = openRoutes(folder);
    if (source === 'backup') {
      await routes.day(days[0].date);
      const { backups } = await routes.ask('GET backups');
      await routes.ask('POST backups/restore', {
        name: backups.find(({ occasion }) => occasion === 'manual').name,
      });
    }
    const shown = async (date) => {
      const { outdatedBy, steps, printed, plan } = await routes.day(date);
      const services = plan.services.map((service) => ({
        ...service,
        ...serviceFacts(plan.day, service),
        reason: service.overridden?.reason || null,
        rides: service.rides.map(({ request, pickup, dropoff }) => [
          plan.patients[request].name,
          pickup,
          dropoff,
        ]),
      }));
      return { date, outdatedBy, steps, sheets: printed.sheets, services };
    };
    for (const day of days) {
      expect(await shown(day.date)).toMatchObject(day);
      expect((await routes.day(day.date)).todo.map(({ kind }) => kind)).toEqual(['sheets', 'calls']);
      for (const side of ['redo', 'undo', 'undo', 'undo', 'redo', 'redo'])
        await routes.onDay(day.date, 'POST edits/undo-or-redo', { side });
      expect(await shown(day.date)).toMatchObject(day);
    }
    const { log, plan } = await routes.day(days[0].date);
    expect(log.rides).toMatchObject({ 'return round R3': 'cancelled', 'return return#1 R3': 'done' });
    expect(plan.day.ridingRules).toMatchObject([{ kind: 'together' }]);
  },
);
