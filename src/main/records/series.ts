import { changeBetween } from '../../shared/audit';
import { addDays, today, weekday } from '../../shared/calendar';
import type { Series } from '../../shared/record-schemas';
import { Refusal } from '../../shared/refusal';
import type { IsoDate } from '../../shared/units';
import type { Locator } from '../geo/locator';
import { audit } from '../store/audit';
import type { Store } from '../store/database';
import {
  deleteRecord,
  type PrescriptionRecord,
  readRecord,
  readRecordsOfSeries,
  saveRecords,
} from '../store/prescriptions';
import { readSeries, saveSeriesRow } from '../store/series';
import { requireSetup } from '../store/setup';
import { requirePatient } from './patients';
import { edited, handMade, prescribe } from './prescriptions';

function datesOf({ from, until, weekdays }: Series): IsoDate[] {
  const dates: IsoDate[] = [];
  for (let date = from; date <= until; date = addDays(date, 1))
    if (weekdays.includes(weekday(date))) dates.push(date);
  return dates;
}

/**
 * Saves a standing prescription, as one ordinary prescription for each of its dates. Changes apply from
 * `changesFrom` on; skipped dates stay skipped, and dates edited by themselves keep their own details. Its end and
 * its pauses apply whatever `changesFrom` is.
 */
export function saveSeries(store: Store, locator: Locator, series: Series, changesFrom: IsoDate): number {
  const old = series.id === null ? undefined : readSeries(store, series.id);
  if (series.id !== null && old?.patientNumber !== series.patientNumber) throw new Refusal('record.gone');
  const { sites } = requireSetup(store);
  const patient = requirePatient(store, series.patientNumber);
  const dates = datesOf(series);
  if (dates.length === 0 && !old) throw new Refusal('series.noDates');

  return store.transaction(() => {
    const seriesId = saveSeriesRow(store, series);
    const existing = new Map(readRecordsOfSeries(store, seriesId).map((record) => [record.date, record]));
    const isDue = (date: IsoDate): boolean =>
      !old || date >= changesFrom || date > old.until || date < old.from;
    // Days gone by are history, and stay even if they now fall outside the series.
    const stays = (date: IsoDate): boolean =>
      !isDue(date) && (date < today() || (date >= series.from && date <= series.until));
    const records = new Map([...existing].filter(([date]) => stays(date)));
    for (const date of dates.filter(isDue)) {
      const key = { date, requisition: series.requisition };
      const [own, occupant] = [existing.get(date), readRecord(store, key)];
      if (occupant && occupant.patientNumber !== series.patientNumber)
        throw new Refusal('prescription.exists', { requisition: key.requisition, name: occupant.name });
      // A date that an export or a hand entry already covers is adopted as it is.
      if (occupant && occupant.seriesId !== seriesId)
        records.set(date, { ...occupant, seriesId, detached: true, importId: null });
      else if (own?.detached) records.set(date, { ...own, ...key });
      else {
        const fresh = prescribe(key, patient, series.transport, sites, locator);
        records.set(
          date,
          own
            ? edited(own, { ...fresh, cancelled: own.cancelled, requestedAt: own.requestedAt })
            : { ...handMade(fresh), seriesId },
        );
      }
    }
    for (const record of existing.values()) deleteRecord(store, record);
    saveRecords(
      store,
      [...records.values()].map((record) => withPauses(record, series)),
    );
    const { patientNumber, requisition } = series;
    const change = old && changeBetween(old.transport, series.transport);
    audit(store, { action: 'series', patientNumber, requisition, change });
    return seriesId;
  })();
}

function withPauses(record: PrescriptionRecord, { pauses }: Series): PrescriptionRecord {
  const paused = pauses.some(({ from, until }) => from <= record.date && record.date <= until);
  const isSkipped = record.cancelled && !record.paused;
  return isSkipped || paused === record.paused ? record : edited(record, { paused, cancelled: paused });
}
