import { addDays } from '../../../shared/basics/calendar';
import type { IsoDate } from '../../../shared/basics/units';
import { patientOf, type Prescription } from '../../../shared/records/prescription';
import type { Store } from '../../platform/store/database';
import { savePatients } from '../../platform/store/patients';
import { newRecord, saveRecords } from '../../platform/store/prescriptions';
import { saveSetup } from '../../platform/store/setup';
import { inventDays } from './invented-days';
import { sampleSetup } from './sample-setup';

const REQUESTS_PER_DAY = 84;
const SEED = 7;

export function fillWithSampleWeek(store: Store, firstDate: IsoDate): void {
  const dates = Array.from({ length: 7 }, (_, days) => addDays(firstDate, days));
  store.transaction(() => {
    saveSetup(store, sampleSetup(firstDate));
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
