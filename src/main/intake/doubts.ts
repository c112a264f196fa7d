import { addDays } from '../../shared/calendar';
import type { Message } from '../../shared/messages';
import type { HeldRow, Prescription } from '../../shared/prescription';
import type { IsoDate, Minutes } from '../../shared/units';
import type { AcceptedRow } from './read-export';

const DAYS_AHEAD = 366;
const LONGEST_STAY: Minutes = 12 * 60;

/** Rows that are legal and will be imported, but look more like slips than like prescriptions. */
export function doubtsAbout(rows: readonly AcceptedRow[], today: IsoDate): HeldRow[] {
  const visits = Map.groupBy(
    rows,
    ({ prescription }) => `${prescription.date} ${prescription.patientNumber}`,
  );
  const lastLikely = addDays(today, DAYS_AHEAD);
  return rows.flatMap(({ line, prescription }) => {
    const { requisition, name, date, patientNumber, appointment, end } = prescription;
    const reasons: Message[] = [];
    if (date < today) reasons.push({ key: 'doubt.past' });
    if (date > lastLikely) reasons.push({ key: 'doubt.distant' });
    if (appointment !== null && end !== null && end - appointment > LONGEST_STAY) {
      reasons.push({ key: 'doubt.longStay', values: { hours: Math.round((end - appointment) / 60) } });
    }
    const twin = visits
      .get(`${date} ${patientNumber}`)
      ?.find((other) => other.line !== line && overlap(other.prescription, prescription));
    if (twin) reasons.push({ key: 'doubt.twoPlaces', values: { line: twin.line } });
    return reasons.map((reason) => ({ line, requisition, name, date, reason }));
  });
}

function overlap(a: Prescription, b: Prescription): boolean {
  const from = (each: Prescription): Minutes => each.appointment ?? each.end ?? 0;
  const until = (each: Prescription): Minutes => each.end ?? from(each);
  const areTwoHalves = a.journey !== b.journey && a.journey !== 'round' && b.journey !== 'round';
  return !areTwoHalves && from(a) <= until(b) && from(b) <= until(a);
}
