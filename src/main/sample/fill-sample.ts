import { addDays } from '../../shared/calendar';
import { patientOf, type Prescription } from '../../shared/prescription';
import type { IsoDate } from '../../shared/units';
import type { Store } from '../store/database';
import { savePatients } from '../store/patients';
import { newRecord, saveRecords } from '../store/prescriptions';
import { saveSetup } from '../store/setup';
import { inventDays } from './invented-days';
import { inventSetup } from './invented-setup';

const REQUESTS_PER_DAY = 84;
const VEHICLES = 14;
const SEED = 7;

export function fillWithSampleWeek(store: Store, firstDate: IsoDate): void {
  const dates = Array.from({ length: 7 }, (_, days) => addDays(firstDate, days));
  store.transaction(() => {
    saveSetup(store, inventSetup(VEHICLES));
    saveInvented(store, inventDays(dates, REQUESTS_PER_DAY, SEED));
  })();
}

export function saveInvented(store: Store, prescriptions: readonly Prescription[]): void {
  savePatients(
    store,
    prescriptions.map((each) => ({ ...patientOf(each), corrections: {}, asOf: null, importId: null })),
  );
  saveRecords(store, prescriptions.map(newRecord));
}
