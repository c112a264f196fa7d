import { onTestFinished, vi } from 'vitest';
import { commitImport } from '../../src/main/features/import/commit';
import { planImport } from '../../src/main/features/import/import-plan';
import { readExport } from '../../src/main/features/import/read-export';
import { Atlas } from '../../src/main/platform/places/atlas';
import { Locator } from '../../src/main/platform/places/locator';
import { openStore } from '../../src/main/platform/store/database';
import { readPins } from '../../src/main/platform/store/map-data';
import { readRecordsOn } from '../../src/main/platform/store/prescriptions';
import { saveSetup } from '../../src/main/platform/store/setup';
import { contextOf } from './context';
import { csv, SETUP } from './exports';

export const DATE = '2027-01-11';
const atlas = new Atlas();

/** A hospital's store on Monday 4 January 2027 at 10:00, a week before the date of the test rows. */
export function hospital() {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(2027, 0, 4, 10) });
  onTestFinished(() => void vi.useRealTimers());
  const store = openStore(':memory:');
  saveSetup(store, SETUP);
  const locator = () => new Locator(atlas, readPins(store));
  const preview = async (rows, choices = {}) => {
    const { contents } = await readExport(Buffer.from(Array.isArray(rows) ? csv(...rows) : rows), SETUP);
    return planImport(contextOf(store), contents, SETUP.sites, locator(), {
      preferExport: [],
      cancel: [],
      ...choices,
    });
  };
  return {
    store,
    locator,
    preview,
    commit: async (rows, choices = {}) =>
      commitImport(contextOf(store), 'export.csv', await preview(rows, choices)),
    on: (date = DATE) => readRecordsOn(store, date),
    /** Every row of the tables that an import writes. */
    dump: () =>
      ['patients', 'prescriptions', 'held_rows'].map((table) =>
        store.prepare(`SELECT * FROM ${table} ORDER BY 1, 2`).all(),
      ),
  };
}
