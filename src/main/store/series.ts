import type { Series } from '../../shared/record-schemas';
import type { Store } from './database';
import { Table } from './table';
import { everyWordInOrOfPatient } from './word-search';

const SERIES = new Table<Series>('series', {
  id: 'plain',
  requisition: 'plain',
  patientNumber: 'plain',
  transport: 'json',
  weekdays: 'json',
  from: 'plain',
  until: 'plain',
  pauses: 'json',
});

export function readSeries(store: Store, id: number): Series | undefined {
  return SERIES.select(store, 'WHERE id = ?', id).at(0);
}

export function readSeriesOfPatient(store: Store, patientNumber: string): Series[] {
  return SERIES.select(store, 'WHERE patient_number = ?', patientNumber);
}

export function searchSeries(store: Store, query: string, most: number): Series[] {
  const { sql, parameters } = everyWordInOrOfPatient('series', query, 'fold(requisition)');
  return SERIES.select(store, `WHERE ${sql} ORDER BY until DESC LIMIT :most`, { ...parameters, most });
}

/** Gives its id. */
export function saveSeriesRow(store: Store, series: Series): number {
  const newId = SERIES.save(store, series);
  return series.id ?? newId;
}

/** By requisition and patient, as `seriesKey` gives them. The latest wins where several share one. */
export function readSeriesOfRequisitions(store: Store, requisitions: readonly string[]): Map<string, Series> {
  const rest = 'WHERE requisition IN (SELECT value FROM json_each(?)) ORDER BY until';
  return new Map(
    SERIES.select(store, rest, JSON.stringify(requisitions)).map((each) => [seriesKey(each), each]),
  );
}

export function seriesKey({
  requisition,
  patientNumber,
}: Pick<Series, 'requisition' | 'patientNumber'>): string {
  return JSON.stringify([requisition, patientNumber]);
}
