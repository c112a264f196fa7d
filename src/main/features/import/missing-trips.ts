// Live trips that an export may have dropped without saying so.
import { addDays, dateOf } from '../../../shared/basics/calendar';
import type { IsoDate } from '../../../shared/basics/units';
import type { HeldRow } from '../../../shared/import/held-row';
import { keyOf, type Prescription } from '../../../shared/records/prescription';
import type { Site } from '../../../shared/setup/setup';
import type { StoreContext } from '../../platform/store/context';
import { type PrescriptionRecord, readRecordsFrom, readRecordsOn } from '../../platform/store/prescriptions';
import type { PreviewRow } from './import-plan';
import type { ExportContents } from './read-export';

/**
 * `absent`: imported earlier for the export's dates and sites. `moved`: its requisition now comes on another date. `site`:
 * its site used to come with these and is not in the export at all, which may only mean that the export is narrower.
 */
type Why = { why: 'absent' | 'site' } | { why: 'moved'; movedTo: IsoDate };

export type MissingTrip = Prescription & Why;

/** An export is taken to cover the dates between two of its own that are no further apart. */
const LONGEST_GAP_DAYS = 7;

/** `stored` are the records of the export's own dates. */
export function missingTrips(
  { store, now }: StoreContext,
  previewed: readonly PreviewRow[],
  { rows }: ExportContents,
  held: readonly HeldRow[],
  stored: readonly PrescriptionRecord[],
  sites: readonly Site[],
): (Why & { record: PrescriptionRecord })[] {
  const listedSites = new Set(rows.map(({ order }) => order.siteId));
  const mentioned = new Set([...rows.map(({ order }) => keyOf(order)), ...held.map(keyOf)]);
  const isUnlisted = (record: PrescriptionRecord): boolean =>
    !record.cancelled && !mentioned.has(keyOf(record)) && !mentioned.has(keyOf({ ...record, date: null }));
  const missing = new Map<string, Why & { record: PrescriptionRecord }>();

  const between = datesBetween(
    dateOf(now),
    rows.map(({ order }) => order.date),
  ).flatMap((date) => readRecordsOn(store, date));
  for (const record of [...stored, ...between].filter((each) => each.imported && isUnlisted(each))) {
    if (listedSites.has(record.siteId)) missing.set(keyOf(record), { record, why: 'absent' });
    else if (record.listedWith.some((site) => listedSites.has(site)))
      missing.set(keyOf(record), { record, why: 'site' });
  }

  const isSingle = ({ treatment, siteId }: Prescription): boolean =>
    (treatment ?? sites.find(({ id }) => id === siteId)?.treatment ?? 'single') === 'single';
  const added = new Map(
    previewed.flatMap(({ status, prescription }) =>
      status === 'new' ? [[prescription.requisition, prescription.date]] : [],
    ),
  );
  const earlier = Map.groupBy(
    readRecordsFrom(store, '', 'requisition', [...added.keys()]).filter(({ cancelled }) => !cancelled),
    ({ requisition }) => requisition,
  );
  for (const [requisition, [record, ...others]] of earlier) {
    const movedTo = added.get(requisition);
    // A requisition that has had several dates is a course of treatment, and one more date is no move.
    const wasOnlyDate =
      others.length === 0 && record.seriesId === null && (isSingle(record) || missing.has(keyOf(record)));
    if (movedTo && wasOnlyDate && record.date >= dateOf(now) && isUnlisted(record))
      missing.set(keyOf(record), { record, why: 'moved', movedTo });
  }
  return [...missing.values()];
}

/** The coming ones. */
function datesBetween(today: IsoDate, listed: readonly IsoDate[]): IsoDate[] {
  const dates = [...new Set(listed)].sort();
  return dates.slice(1).flatMap((next, index) => {
    const gap = Array.from({ length: LONGEST_GAP_DAYS }, (_, days) => addDays(dates[index], days + 1));
    return gap.includes(next) ? gap.filter((date) => date < next && date >= today) : [];
  });
}
