import type { IsoDate } from '../../../shared/basics/units';
import type { Store } from '../../platform/store/database';
import { type PrescriptionRecord, readRecordsOfPatient } from '../../platform/store/prescriptions';

/**
 * The last trip of the requisition that starts last. Going by trips' dates alone, an old standing prescription would
 * outrank every newer one until it ran out. Cancelled trips count only where there is no other.
 */
export function latestPrescription(
  store: Store,
  patientNumber: string,
): { since: IsoDate; record: PrescriptionRecord } | null {
  const all = readRecordsOfPatient(store, patientNumber);
  const live = all.filter(({ cancelled }) => !cancelled);
  const trips = [...Map.groupBy(live.length > 0 ? live : all, ({ requisition }) => requisition).values()].at(
    -1,
  );
  return trips ? { since: trips[0].date, record: trips[trips.length - 1] } : null;
}
