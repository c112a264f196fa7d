import { addDays } from '../../../shared/basics/calendar';
import type { IsoDate } from '../../../shared/basics/units';
import { placeName, type RowPlace, type RowRemark } from '../../../shared/import/held-row';
import type { Message } from '../../../shared/messages';
import { isVeryRough, type Prescription } from '../../../shared/records/prescription';
import { longStayWarning, MOST_VISITS_COMPARED, overlap } from '../../../shared/warnings/visit-times';
import { strayHomeWarning } from '../../platform/places/stray-homes';

const DAYS_AHEAD = 366;

type Row = RowPlace & { prescription: Prescription };

/** Rows that are legal and will be imported, but rest on an assumption or look like slips. */
export function doubtsAbout(rows: readonly Row[], today: IsoDate): RowRemark[] {
  const live = rows.filter(({ prescription }) => !prescription.cancelled);
  const visits = Map.groupBy(
    live,
    ({ prescription }) => `${prescription.date} ${prescription.patientNumber}`,
  );
  const lastLikely = addDays(today, DAYS_AHEAD);
  return live.flatMap((row) => {
    const { requisition, name, date, patientNumber } = row.prescription;
    const reasons = assumptionsIn(row.prescription);
    if (date < today) reasons.push({ key: 'doubt.past' });
    if (date > lastLikely) reasons.push({ key: 'doubt.distant' });
    reasons.push(
      ...[...longStayWarning(row.prescription), ...strayHomeWarning(row.prescription)].map(
        ({ message }) => message,
      ),
    );
    const others = visits.get(`${date} ${patientNumber}`)?.slice(0, MOST_VISITS_COMPARED);
    const twin = others?.find((other) => other !== row && overlap(other.prescription, row.prescription));
    if (twin) reasons.push({ key: 'doubt.twoPlaces', values: { line: placeName(twin) } });
    return reasons.map((reason) => ({ line: row.line, sheet: row.sheet, requisition, name, date, reason }));
  });
}

export function assumptionsIn({ endAssumed, appointment, end, precision }: Prescription): Message[] {
  const reasons: Message[] = [];
  if (endAssumed)
    reasons.push({ key: 'doubt.assumedEnd', values: { minutes: (end ?? 0) - (appointment ?? 0) } });
  if (isVeryRough(precision))
    reasons.push({ key: 'doubt.rough', values: { precision: { key: `precision.${precision}` } } });
  return reasons;
}
