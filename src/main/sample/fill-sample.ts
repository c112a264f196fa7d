import { addDays } from '../../shared/calendar';
import type { IsoDate } from '../../shared/units';
import type { Store } from '../store/database';
import { savePrescriptions } from '../store/prescriptions';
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
    savePrescriptions(store, inventDays(dates, REQUESTS_PER_DAY, SEED));
  })();
}
