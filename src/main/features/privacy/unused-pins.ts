import type { Home } from '../../../shared/records/prescription';
import { addressKey } from '../../platform/places/locator';
import type { Store } from '../../platform/store/database';
import { readPins, savePin } from '../../platform/store/map-data';

/** A pin is an address and its exact place, so it goes with the last record that has that address. */
export function deleteUnusedPins(store: Store): void {
  const unused = new Set(readPins(store).keys());
  // The patients account for nearly every pin, which spares the far larger table.
  for (const table of ['patients', 'prescriptions']) {
    if (unused.size === 0) return;
    const homes = store.prepare<[], Home>(
      `SELECT DISTINCT address, postcode, locality, municipality FROM ${table}`,
    );
    for (const home of homes.all()) unused.delete(addressKey(home));
  }
  for (const key of unused) savePin(store, key, null);
}
