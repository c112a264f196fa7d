import type { Series } from '../../../shared/records/record-schemas';
import type { SavedSeries } from '../../../shared/records/series-terms';
import type { Store } from './database';
import { SqlTable } from './table';
import { everyWordInOrOfPatient } from './word-search';

const SERIES = new SqlTable<SavedSeries>('series', {
  id: 'plain',
  requisition: 'plain',
  patientNumber: 'plain',
  transport: 'json',
  weekdays: 'json',
  from: 'plain',
  until: 'plain',
  pauses: 'json',
  earlier: 'json',
});

export function readSeries(store: Store, id: number): SavedSeries | undefined {
  return SERIES.select(store, 'WHERE id = ?', id).at(0);
}

export function readSeriesOfPatient(store: Store, patientNumber: string): SavedSeries[] {
  return SERIES.select(store, 'WHERE patient_number = ?', patientNumber);
}

export function searchSeries(store: Store, query: string, most: number): SavedSeries[] {
  const { sql, parameters } = everyWordInOrOfPatient('series', query, 'fold(requisition)');
  return SERIES.select(store, `WHERE ${sql} ORDER BY until DESC LIMIT :most`, { ...parameters, most });
}

/** Gives its id. */
export function saveSeriesRow(store: Store, series: SavedSeries): number {
  const newId = SERIES.save(store, series);
  return series.id ?? newId;
}

/** By requisition and patient, as `seriesKey` gives them, earlier requisitions too. The latest wins where several share one. */
export function readSeriesOfRequisitions(
  store: Store,
  requisitions: readonly string[],
): Map<string, SavedSeries> {
  const rest = `WHERE requisition IN (SELECT value FROM json_each(:all))
    OR EXISTS (SELECT 1 FROM json_each(earlier) WHERE value ->> 'requisition' IN (SELECT value FROM json_each(:all)))
    ORDER BY until`;
  const found = SERIES.select(store, rest, { all: JSON.stringify(requisitions) });
  return new Map([
    ...found.flatMap((each) =>
      each.earlier.map((terms) => [seriesKey({ ...each, ...terms }), each] as const),
    ),
    ...found.map((each) => [seriesKey(each), each] as const),
  ]);
}

export function seriesKey({
  requisition,
  patientNumber,
}: Pick<Series, 'requisition' | 'patientNumber'>): string {
  return JSON.stringify([requisition, patientNumber]);
}
