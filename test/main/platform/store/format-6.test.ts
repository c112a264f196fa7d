import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { viewDay } from '../../../../src/main/features/overview/day-view';
import { saveSeries } from '../../../../src/main/features/records/series';
import { saveInvented } from '../../../../src/main/features/sample/fill-sample';
import { Atlas } from '../../../../src/main/platform/places/atlas';
import { Locator } from '../../../../src/main/platform/places/locator';
import { openStore, STORE_FILE } from '../../../../src/main/platform/store/database';
import { MIGRATIONS } from '../../../../src/main/platform/store/migrations';
import { readRecordsOfSeries } from '../../../../src/main/platform/store/prescriptions';
import { readSeries } from '../../../../src/main/platform/store/series';
import { saveSetup } from '../../../../src/main/platform/store/setup';
import { transportSchema } from '../../../../src/shared/records/record-schemas';
import { contextOf } from '../../../support/context';
import { inventedDay, MONDAY } from '../../../support/invented';
import { writeStore } from '../../../support/old-store';
import { scratchFolder } from '../../../support/scratch';

const locator = new Locator(new Atlas());
const { setup, prescriptions } = inventedDay(1, 1);
const [{ patientNumber }] = prescriptions;
const transport = transportSchema.parse({
  ...prescriptions[0],
  journey: 'round',
  appointment: 480,
  end: 720,
  endAssumed: false,
});
const period = { from: MONDAY, until: '2031-03-07', pauses: [] };
const SERIES = { id: null, requisition: 'S1', patientNumber, transport, weekdays: [1, 3, 5], ...period };

/** A standing prescription in format 5, changed by `sql` as release 0.1.0 would have, and then upgraded. */
function upgraded(sql) {
  const file = join(scratchFolder(), STORE_FILE);
  writeStore(file, 5, (store) => {
    saveSetup(store, setup);
    saveInvented(store, prescriptions);
    saveSeries(contextOf(store), locator, { series: SERIES, changesFrom: MONDAY });
  });
  const old = openStore(file, MIGRATIONS.slice(0, 5));
  old.exec(sql);
  old.close();
  const store = openStore(file);
  onTestFinished(() => void store.close());
  return store;
}

test('dates that were retimed or moved keep that, and follow the rest of an edit', () => {
  const store = upgraded(`
    UPDATE prescriptions SET appointment = 600, detached = 1 WHERE date = '2031-03-05';
    UPDATE prescriptions SET date = '2031-03-06', series_id = NULL WHERE date = '2031-03-07';`);
  const series = readSeries(store, 1);
  saveSeries(contextOf(store), locator, {
    series: { ...series, transport: { ...series.transport, appointment: 510, companions: 2 } },
    changesFrom: MONDAY,
  });
  expect(readRecordsOfSeries(store, 1)).toMatchObject([
    { date: MONDAY, appointment: 510, companions: 2 },
    { date: '2031-03-05', appointment: 600, companions: 2 },
    { date: '2031-03-06', appointment: 510, companions: 2, cancelled: false },
  ]);
});

test('a patient who was told a time is due a call when the trip has no ride', () => {
  const store = upgraded(`
    INSERT INTO issued (date, kind, key, version, content) VALUES ('2031-03-05', 'told', 'S1', 1, '440,720')`);
  expect(viewDay(contextOf(store), '2031-03-05').printed.calls).toMatchObject([
    { patientNumber, holds: '440,720' },
  ]);
});
