// A change to a standing prescription applies from a day on, so what held before that day is kept with it.
import { addDays } from '../basics/calendar';
import type { IsoDate } from '../basics/units';
import { differingFields } from './own-fields';
import type { Series } from './record-schemas';

/** What a change applies to from its day on. The first and last days and the pauses hold for every date. */
export type Terms = Pick<Series, 'requisition' | 'weekdays' | 'transport'>;

export interface SavedSeries extends Series {
  /** The oldest first. Each holds for the dates `before` its day that no older one covers. */
  earlier: (Terms & { before: IsoDate })[];
}

export interface SeriesEntry {
  series: Series;
  changesFrom: IsoDate;
  /** Changes that were saved to begin on a later day begin on `changesFrom` too. */
  bringsForward: boolean;
}

/** Ended terms are kept this long, since an export may still have them. */
const KEPT_DAYS = 31;

/** The standing prescription as it holds for one date. */
export function seriesOn(series: SavedSeries, date: IsoDate): Series {
  const { requisition, weekdays, transport } = series.earlier.find(({ before }) => date < before) ?? series;
  return { ...series, requisition, weekdays, transport };
}

export function hasSameWeekdays(a: Terms, b: Terms): boolean {
  return new Set(a.weekdays).symmetricDifference(new Set(b.weekdays)).size === 0;
}

/** The entry as it is to be saved. Just what it changes reaches the terms that hold from its day on. */
export function seriesAfter(
  old: SavedSeries | undefined,
  { series, changesFrom, bringsForward }: SeriesEntry,
  today: IsoDate,
): SavedSeries {
  if (!old) return { ...series, earlier: [] };
  const fields = differingFields(old.transport, series.transport);
  const edited = (terms: SavedSeries['earlier'][0]): typeof terms => ({
    before: terms.before,
    requisition: (old.requisition === series.requisition ? terms : series).requisition,
    weekdays: (hasSameWeekdays(old, series) ? terms : series).weekdays,
    transport: {
      ...terms.transport,
      ...Object.fromEntries(fields.map((field) => [field, series.transport[field]])),
      endAssumed: (fields.includes('end') ? series : terms).transport.endAssumed,
    },
  });
  const { requisition, weekdays, transport } = seriesOn(old, addDays(changesFrom, -1));
  const earlier = [
    ...old.earlier.filter(({ before }) => before < changesFrom),
    { requisition, weekdays, transport, before: changesFrom },
    ...(bringsForward ? [] : old.earlier.filter(({ before }) => before > changesFrom).map(edited)),
  ];
  return {
    ...series,
    earlier: earlier.filter(
      (terms, index) =>
        terms.before > addDays(today, -KEPT_DAYS) && !isSame(terms, earlier[index + 1] ?? series),
    ),
  };
}

function isSame(a: Terms, b: Terms): boolean {
  return (
    a.requisition === b.requisition &&
    hasSameWeekdays(a, b) &&
    differingFields(a.transport, b.transport).length === 0
  );
}
