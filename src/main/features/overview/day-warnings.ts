import { MINUTES_PER_DAY } from '../../../shared/basics/units';
import type { Prescription } from '../../../shared/records/prescription';
import { type PatientTimes, patientTimes } from '../../../shared/views/patient-times';
import { requisitionWarnings, type Warning } from '../../../shared/warnings/requisition';
import { areWithinHours, clashWarnings, longStayWarning } from '../../../shared/warnings/visit-times';
import { strayHomeWarning } from '../../platform/places/stray-homes';
import type { Store } from '../../platform/store/database';
import { readPlan } from '../../platform/store/plans';
import { readFirstUses, readRecordsAround } from '../../platform/store/prescriptions';
import { type DayState, liveOf } from '../plans/day-state';
import { viewPlan } from '../plans/view-plan';

export interface DayWarning extends Warning {
  requisition: string;
  name: string;
  /** The coordinator's reason, once accepted. */
  acceptedFor: string | null;
}

export function warningsOn(
  store: Store,
  { date, records, setup }: DayState,
  times: PatientTimes[] | null,
): DayWarning[] {
  const live = liveOf(records);
  const firstUses = readFirstUses(store, date);
  // A ride that crosses midnight may meet any of the other day's, however far from their visits the two are.
  const crossing = new Set(
    times?.flatMap(({ patient, outward, return: homeward }) =>
      [outward, homeward].some((ride) => ride && (ride.pickup < 0 || ride.dropoff > MINUTES_PER_DAY))
        ? patient.patientNumber
        : [],
    ),
  );
  const around = readRecordsAround(store, date).filter(
    (other) => crossing.has(other.patientNumber) || live.some((own) => areWithinHours(own, other)),
  );
  const clashes = clashWarnings(live, around, [...(times ?? []), ...timesOf(store, around)]);
  return live.flatMap((record) => {
    const { requisition, name, accepted } = record;
    return [
      ...(clashes.get(requisition) ?? []),
      ...longStayWarning(record),
      ...strayHomeWarning(record),
      ...requisitionWarnings(record, firstUses.get(requisition) ?? date, setup),
    ].map((warning) => ({ ...warning, requisition, name, acceptedFor: accepted[warning.kind] ?? null }));
  });
}

/** The planned rides of trips on other days. */
function timesOf(store: Store, trips: readonly Prescription[]): PatientTimes[] {
  return [...Map.groupBy(trips, ({ date }) => date)].flatMap(([date, own]) => {
    const stored = readPlan(store, date);
    return stored ? patientTimes(viewPlan(date, stored, own), stored.log) : [];
  });
}
