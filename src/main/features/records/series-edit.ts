// What saving a standing prescription does to its dates. Working it out changes nothing.
import { isDeepStrictEqual } from 'node:util';
import { addDays, dateOf, weekday } from '../../../shared/basics/calendar';
import type { IsoDate } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import {
  differingFields,
  isPaused,
  type TransportField,
  typedValue,
} from '../../../shared/records/own-fields';
import { keyOf, type PrescriptionKey, type Transport } from '../../../shared/records/prescription';
import {
  hasSameWeekdays,
  type SavedSeries,
  seriesAfter,
  type SeriesEntry,
  seriesOn,
} from '../../../shared/records/series-terms';
import { settledEnd } from '../../../shared/setup/end-time';
import type { Site } from '../../../shared/setup/setup';
import type { Locator } from '../../platform/places/locator';
import type { StoreContext } from '../../platform/store/context';
import {
  NOT_STOPPED,
  type PrescriptionRecord,
  readRecord,
  readRecordsFrom,
  readRecordsOfSeries,
} from '../../platform/store/prescriptions';
import { readSeries } from '../../platform/store/series';
import { requireSetup } from '../../platform/store/setup';
import { requirePatient } from './patients';
import { edited, handMade, joined, prescribe } from './prescriptions';
import { TripsInUse } from './trips-in-use';

export interface SeriesEdit {
  series: SavedSeries;
  /** Null for a date that is new. */
  writes: { before: PrescriptionRecord | null; after: PrescriptionRecord }[];
  deleted: PrescriptionRecord[];
  /** Dates that keep an edited field as it was changed for them. */
  keepOwn: IsoDate[];
  /** Dates that keep their times, since their own and the edited ones would together end before they begin. */
  keepTimes: IsoDate[];
  /** What the edit does to one of its coming dates. */
  apply(record: PrescriptionRecord): PrescriptionRecord;
}

/**
 * Only what differs from the saved prescription reaches its dates, and only the coming ones. Its fields, requisition and
 * weekdays apply from `changesFrom` on. Its first and last days and its pauses apply whatever that is.
 */
export function editSeries(context: StoreContext, locator: Locator, entry: SeriesEntry): SeriesEdit {
  const { store, now } = context;
  const old = entry.series.id === null ? undefined : readSeries(store, entry.series.id);
  const series = seriesAfter(old, entry, dateOf(now));
  if (series.id !== null && old?.patientNumber !== series.patientNumber) throw new Refusal('record.gone');
  const { sites } = requireSetup(store);
  const patient = requirePatient(store, series.patientNumber);
  const trips = new TripsInUse(context);
  const dates = datesOf(series);
  if (dates.length === 0 && !old) throw new Refusal('series.noDates');
  const fieldsOn = (date: IsoDate): TransportField[] =>
    old ? differingFields(seriesOn(old, date).transport, seriesOn(series, date).transport) : [];
  const hasNewDays = (date: IsoDate): boolean =>
    !old || !hasSameWeekdays(seriesOn(old, date), seriesOn(series, date));
  const isNewlyCovered = (date: IsoDate): boolean => !old || date < old.from || date > old.until;
  const isRescheduled = (date: IsoDate): boolean => isNewlyCovered(date) || hasNewDays(date);

  const isDropped = ({ date, dropped, ownFields }: PrescriptionRecord): boolean => {
    if (date > series.until) return dropped || series.until !== old?.until;
    if (date < series.from) return dropped || series.from !== old?.from;
    if (ownFields.includes('date')) return dropped && !isNewlyCovered(date);
    if (seriesOn(series, date).weekdays.includes(weekday(date))) return dropped && !isRescheduled(date);
    return dropped || hasNewDays(date);
  };
  // A date that was restored by hand within a pause stays restored.
  const isInPause = ({ date, paused, dropped }: PrescriptionRecord): boolean =>
    isPaused(series, date) && (paused || dropped || !old || !isPaused(old, date));
  const apply = (record: PrescriptionRecord): PrescriptionRecord => {
    const reached = fieldsOn(record.date).filter((field) => !record.ownFields.includes(field));
    const changed = edited(
      record,
      withFields(record, seriesOn(series, record.date).transport, reached, sites),
    );
    return { ...stopped(changed, isInPause(record), isDropped(record)), importId: record.importId };
  };

  const edit: SeriesEdit = { series, writes: [], deleted: [], keepOwn: [], keepTimes: [], apply };
  const settled = new Set<string>();
  const occupantOf = (key: PrescriptionKey): PrescriptionRecord | undefined => {
    const occupant = readRecord(store, key);
    if (occupant && occupant.patientNumber !== series.patientNumber)
      throw new Refusal('prescription.exists', { requisition: key.requisition, name: occupant.name });
    return occupant;
  };
  const write = (before: PrescriptionRecord | null, after: PrescriptionRecord): void => {
    settled.add(keyOf(after));
    // A new prescription has no id yet, so a trip that joins it can look unchanged.
    if (!old || !isDeepStrictEqual(before, after)) edit.writes.push({ before, after });
  };
  const adopt = (occupant: PrescriptionRecord): void => {
    const own = joined({ ...occupant, importId: null }, series);
    write(occupant, trips.isComing(own) ? stopped(own, isPaused(series, own.date), false) : own);
  };

  const own = series.id === null ? [] : readRecordsOfSeries(store, series.id);
  for (const record of own.filter((each) => trips.isComing(each))) {
    const after = apply(record);
    const { requisition, transport } = seriesOn(series, record.date);
    const isRenamed =
      old && requisition !== seriesOn(old, record.date).requisition && requisition !== record.requisition;
    const mustStay = (): boolean => record.imported || trips.isReliedOn(record);
    const kept = fieldsOn(record.date).filter(
      (field) => !after.cancelled && typedValue(after, field) !== typedValue(transport, field),
    );
    if (kept.some((field) => !record.ownFields.includes(field))) edit.keepTimes.push(record.date);
    else if (kept.length > 0) edit.keepOwn.push(record.date);
    if (isRenamed) {
      // The old one stays, cancelled, or an export that still lists it would bring it back unasked.
      if (mustStay())
        write(record, edited(record, { ...NOT_STOPPED, cancelled: true, seriesId: null, ownFields: [] }));
      else edit.deleted.push(record);
      const key = { date: record.date, requisition };
      const occupant = occupantOf(key);
      if (!occupant) write(null, { ...after, ...key, imported: false, importId: null, listedWith: [] });
      else if (occupant.seriesId !== series.id) adopt(occupant);
    } else if (after.dropped && after.ownFields.length === 0 && !mustStay()) edit.deleted.push(record);
    else write(record, after);
  }

  const taken = new Set(own.map(({ date }) => date));
  for (const date of dates.filter((each) => isRescheduled(each) && !taken.has(each))) {
    const { requisition, transport } = seriesOn(series, date);
    const key = { date, requisition };
    const occupant = occupantOf(key);
    // A new prescription may begin in the past, which tells when its requisition was first used.
    const isOpen = date >= dateOf(now) || (!old && !trips.hasPlan(date));
    if (occupant) adopt(occupant);
    else if (isOpen) {
      const fresh = {
        ...handMade(prescribe(key, patient, transport, sites, locator, now)),
        seriesId: series.id,
      };
      write(null, stopped(fresh, isPaused(series, date), false));
    }
  }
  // Dates of its requisition that were entered or imported on other weekdays.
  for (const other of readRecordsFrom(store, dateOf(now), 'requisition', [series.requisition])) {
    const isStray =
      other.seriesId === null && other.patientNumber === series.patientNumber && !settled.has(keyOf(other));
    if (
      isStray &&
      other.date >= series.from &&
      other.date <= series.until &&
      (!old || isNewlyCovered(other.date))
    )
      adopt(other);
  }
  return edit;
}

function datesOf(series: SavedSeries): IsoDate[] {
  const dates: IsoDate[] = [];
  for (let date = series.from; date <= series.until; date = addDays(date, 1))
    if (seriesOn(series, date).weekdays.includes(weekday(date))) dates.push(date);
  return dates;
}

/** A date that was skipped by itself stays skipped. */
export function stopped(record: PrescriptionRecord, paused: boolean, dropped: boolean): PrescriptionRecord {
  const isSkipped = record.cancelled && !record.paused && !record.dropped;
  if (isSkipped || (paused === record.paused && dropped === record.dropped)) return record;
  const cancelled = paused || dropped;
  return edited(record, { paused, dropped, cancelled, rebooked: record.rebooked && cancelled });
}

/** A date keeps all of its times where the edited ones and its own would together make no sense. */
function withFields(
  record: Transport,
  standing: Transport,
  fields: readonly TransportField[],
  sites: readonly Site[],
): Partial<Transport> {
  const { journey, appointment, end, ...rest }: Partial<Transport> = Object.fromEntries(
    fields.map((field) => [field, typedValue(standing, field)]),
  );
  const site = sites.find(({ id }) => id === (rest.siteId ?? record.siteId));
  if (!site) throw new Refusal('record.gone');
  const isSameTimes = journey === undefined && appointment === undefined && end === undefined;
  if (isSameTimes && !(record.endAssumed && rest.siteId && site.usualMinutes)) return rest;
  const times = {
    journey: journey ?? record.journey,
    appointment: appointment === undefined ? record.appointment : appointment,
    end: end === undefined ? typedValue(record, 'end') : end,
  };
  if (times.journey !== 'return') times.appointment ??= standing.appointment ?? record.appointment;
  else times.end ??= standing.end ?? record.end;
  const endsEarlier = (each: typeof times): boolean =>
    each.end !== null && each.end < (each.appointment ?? 0);
  const typed = (each: Transport): typeof times => ({ ...each, end: typedValue(each, 'end') });
  if (endsEarlier(times) && !endsEarlier(typed(standing)) && !endsEarlier(typed(record))) return rest;
  const lasted =
    record.endAssumed && record.end !== null ? record.end - (record.appointment ?? 0) : undefined;
  return { ...rest, ...times, ...settledEnd(times, site, lasted) };
}
