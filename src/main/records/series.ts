import { changeBetween } from '../../shared/audit';
import { today } from '../../shared/calendar';
import { differingFields } from '../../shared/own-fields';
import type { Series } from '../../shared/record-schemas';
import type { IsoDate } from '../../shared/units';
import type { Locator } from '../geo/locator';
import { audit } from '../store/audit';
import type { Store } from '../store/database';
import { reviseLastImport } from '../store/imports';
import { deleteRecord, type PrescriptionRecord, saveRecords } from '../store/prescriptions';
import { readSeries, saveSeriesRow } from '../store/series';
import { editSeries } from './series-edit';

/** The dates that saving a standing prescription would change, by what would become of them. */
export type SeriesPreview = Record<'added' | 'changed' | 'stopped' | 'keepOwn', IsoDate[]>;

/** Saves a standing prescription, as one ordinary prescription for each of its dates. Gives its id. */
export function saveSeries(store: Store, locator: Locator, series: Series, changesFrom: IsoDate): number {
  const old = series.id === null ? undefined : readSeries(store, series.id);
  const { writes, deleted, apply } = editSeries(store, locator, series, changesFrom);
  return store.transaction(() => {
    const seriesId = saveSeriesRow(store, series);
    for (const record of deleted) deleteRecord(store, record);
    saveRecords(
      store,
      writes.map(({ after }) => (old ? after : { ...after, seriesId })),
    );
    // Undoing the last import must take back the import, and not this edit.
    reviseLastImport(store, (record) =>
      record.seriesId === seriesId && record.date >= today() ? apply(record) : record,
    );
    const { patientNumber, requisition } = series;
    const change = old && changeBetween(old.transport, series.transport);
    audit(store, { action: 'series', patientNumber, requisition, change });
    return seriesId;
  })();
}

export function previewSeries(
  store: Store,
  locator: Locator,
  series: Series,
  changesFrom: IsoDate,
): SeriesPreview {
  const { writes, deleted, keepOwn } = editSeries(store, locator, series, changesFrom);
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
  };
}
