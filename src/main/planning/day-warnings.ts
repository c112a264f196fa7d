import { requisitionWarnings, type Warning } from '../../shared/rules/requisition';
import { slipWarnings } from '../../shared/rules/slips';
import type { Setup } from '../../shared/setup';
import type { IsoDate } from '../../shared/units';
import type { Store } from '../store/database';
import { type PrescriptionRecord, readFirstUses } from '../store/prescriptions';

export interface DayWarning extends Warning {
  requisition: string;
  name: string;
  /** The coordinator's reason, once accepted. */
  acceptedFor: string | null;
}

export function warningsOn(
  store: Store,
  date: IsoDate,
  records: PrescriptionRecord[],
  setup: Setup,
): DayWarning[] {
  const live = records.filter(({ cancelled }) => !cancelled);
  const firstUses = readFirstUses(store, date);
  const visits = Map.groupBy(live, ({ patientNumber }) => patientNumber);
  return live.flatMap((record) => {
    const { requisition, patientNumber, name, accepted } = record;
    return [
      ...slipWarnings(record, visits.get(patientNumber) ?? []),
      ...requisitionWarnings(record, firstUses.get(requisition) ?? date, setup),
    ].map((warning) => ({ ...warning, requisition, name, acceptedFor: accepted[warning.kind] ?? null }));
  });
}
