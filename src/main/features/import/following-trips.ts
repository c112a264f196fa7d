// When an export changes a patient's details, their other coming trips change with them.
import { dateOf } from '../../../shared/basics/calendar';
import type { IsoDate } from '../../../shared/basics/units';
import { agreeOn, differingParts, PATIENT_PARTS } from '../../../shared/records/corrections';
import { type Home, homeOf, keyOf, type Order, type Patient } from '../../../shared/records/prescription';
import type { Site } from '../../../shared/setup/setup';
import type { Locator } from '../../platform/places/locator';
import type { StoreContext } from '../../platform/store/context';
import { type PrescriptionRecord, readRecordsFrom } from '../../platform/store/prescriptions';
import { following } from '../records/patients';
import { TripsInUse } from '../records/trips-in-use';

/** A patient's new address, and the trips outside the export that would follow it. */
export interface Move extends Pick<Order, 'patientNumber' | 'name' | 'requisition'> {
  from: Home;
  to: Home;
  dates: IsoDate[];
}

/** `listed` has the keys of the export's own trips. */
export function followPatients(
  context: StoreContext,
  changed: readonly Patient[],
  known: ReadonlyMap<string, Patient>,
  listed: ReadonlySet<string>,

  locator: Locator,
  sites: readonly Site[],
): { moves: Move[]; followers: PrescriptionRecord[] } {
  const pairs = changed.flatMap((after) => {
    const before = known.get(after.patientNumber);
    return before && differingParts<Patient>(PATIENT_PARTS, before, after).length > 0
      ? { before, after }
      : [];
  });
  const trips = new TripsInUse(context);
  const others = Map.groupBy(
    readRecordsFrom(
      context.store,
      dateOf(context.now),
      'patient_number',
      pairs.map(({ after }) => after.patientNumber),
    ).filter((record) => !listed.has(keyOf(record)) && trips.isComing(record)),
    ({ patientNumber }) => patientNumber,
  );
  const result: { moves: Move[]; followers: PrescriptionRecord[] } = { moves: [], followers: [] };
  for (const { before, after } of pairs) {
    const { patientNumber, name } = after;
    const own = others.get(patientNumber) ?? [];

    result.followers.push(...own.flatMap((record) => following(record, before, after, locator, sites) ?? []));
    const moving = own.filter((record) => !record.cancelled && agreeOn('home', record, before));
    const dates = moving.map(({ date }) => date);
    const requisition = [...new Set(moving.map((record) => record.requisition))].join(', ');
    if (dates.length > 0 && !agreeOn('home', before, after))
      result.moves.push({ patientNumber, name, requisition, from: homeOf(before), to: homeOf(after), dates });
  }
  return result;
}
