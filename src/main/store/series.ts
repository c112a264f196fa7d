import type { Series } from '../../shared/record-schemas';
import type { Store } from './database';
import { hasEveryWord, wordsParameter } from './patients';
import { Table } from './table';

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

export function searchSeries(store: Store, query: string, most: number): Series[] {
  const text =
    "fold(requisition) || ' ' || (SELECT search_text FROM patients WHERE patient_number = series.patient_number)";
  return SERIES.select(store, `WHERE ${hasEveryWord(text)} ORDER BY until DESC LIMIT :most`, {
    ...wordsParameter(query),
    most,
  });
}

/** Gives its id. */
export function saveSeriesRow(store: Store, series: Series): number {
  const newId = SERIES.save(store, series);
  return series.id ?? newId;
}
