import { dateOf } from '../../../shared/basics/calendar';
import type { IsoDate } from '../../../shared/basics/units';
import { changeBetween } from '../../../shared/records/audit';
import { differingFields } from '../../../shared/records/own-fields';
import type { SeriesEntry } from '../../../shared/records/series-terms';
import type { Locator } from '../../platform/places/locator';
import { audit } from '../../platform/store/audit';
import type { StoreContext } from '../../platform/store/context';
import { reviseLastImport } from '../../platform/store/imports';
import { deleteRecord, type PrescriptionRecord, saveRecords } from '../../platform/store/prescriptions';
import { readSeries, saveSeriesRow } from '../../platform/store/series';
import { editSeries } from './series-edit';

/** The dates that saving a standing prescription would change, by what would become of them. */
export type SeriesPreview = Record<'added' | 'changed' | 'stopped' | 'keepOwn' | 'keepTimes', IsoDate[]>;

/** Saves a standing prescription, as one ordinary prescription for each of its dates. Gives its id. */
export function saveSeries(context: StoreContext, locator: Locator, entry: SeriesEntry): number {
  const { store, now } = context;
  const old = entry.series.id === null ? undefined : readSeries(store, entry.series.id);
  const { series, writes, deleted, apply } = editSeries(context, locator, entry);
  return store.transaction(() => {
    const seriesId = saveSeriesRow(store, series);
    for (const record of deleted) deleteRecord(store, record);
    saveRecords(
      store,
      writes.map(({ after }) => (old ? after : { ...after, seriesId })),
    );
    // Undoing the last import must take back the import, and not this edit.
    reviseLastImport(store, (record) =>
      record.seriesId === seriesId && record.date >= dateOf(now) ? apply(record) : record,
    );
    const { patientNumber, requisition } = series;
    const change = old && changeBetween(old.transport, series.transport);
    audit(context, { action: 'series', patientNumber, requisition, change });
    return seriesId;
  })();
}

export function previewSeries(context: StoreContext, locator: Locator, entry: SeriesEntry): SeriesPreview {
  const { writes, deleted, keepOwn, keepTimes } = editSeries(context, locator, entry);
  const liveDates = (records: (PrescriptionRecord | null)[]): Set<IsoDate> =>
    new Set(records.flatMap((record) => (record && !record.cancelled ? record.date : [])));
  const was = liveDates([...deleted, ...writes.map(({ before }) => before)]);
  const is = liveDates(writes.map(({ after }) => after));
  const differing = liveDates(
    writes.map(({ before, after }) =>
      !before || differingFields(before, after).length > 0 || before.end !== after.end ? after : null,
    ),
  );
  return {
    added: [...is.difference(was)].sort(),
    changed: [...is.intersection(was).intersection(differing)].sort(),
    stopped: [...was.difference(is)].sort(),
    keepOwn,
    keepTimes,
  };
}
