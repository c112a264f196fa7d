import { wallClock } from '../../shared/basics/clock';
import type { IsoDate, Minutes } from '../../shared/basics/units';
import type { Prescription } from '../../shared/records/prescription';
import type { Setup } from '../../shared/setup/setup';
import type { TableColumn } from '../kit/table-column';
import { session, t } from '../state/session.svelte';

type Name =
  | 'date'
  | 'precision'
  | 'requisition'
  | 'patient'
  | 'locality'
  | 'site'
  | 'appointment'
  | 'end'
  | 'journey'
  | 'needs';

export function timeColumn<Row>(
  label: string,
  timeOf: (row: Row) => Minutes | null | undefined,
): TableColumn<Row> {
  const text = (time: Minutes | null | undefined): string =>
    typeof time === 'number' ? wallClock(time) : '–';
  return {
    label,
    width: 84,
    isFigure: true,
    text: (row) => text(timeOf(row)),
    rank: (row) => timeOf(row) ?? Number.MAX_SAFE_INTEGER,
  };
}

export function dateColumn<Row>(label: string, dateOf: (row: Row) => IsoDate): TableColumn<Row> {
  return {
    label,
    width: 104,
    text: (row) => session.words.shortDate(dateOf(row)),
    rank: (row) => Date.parse(dateOf(row)),
  };
}

export function prescriptionColumns(setup: Setup): Record<Name, TableColumn<Prescription>> {
  const siteNames = new Map(setup.sites.map((site) => [site.id, site.name]));
  const end = timeColumn<Prescription>(t('column.end'), (row) => row.end);
  return {
    date: dateColumn(t('column.date'), (row) => row.date),
    requisition: { label: t('column.requisition'), width: 96, text: (row) => row.requisition },
    patient: { label: t('column.patient'), text: (row) => row.name },
    locality: { label: t('column.locality'), text: (row) => row.locality || row.municipality },
    precision: { label: t('column.precision'), width: 110, text: (row) => t(`precision.${row.precision}`) },
    site: { label: t('column.site'), text: (row) => siteNames.get(row.siteId) ?? '' },
    journey: { label: t('column.journey'), width: 96, text: (row) => t(`journey.${row.journey}`) },
    needs: { label: t('column.needs'), text: (row) => session.words.needs(row).join(', ') },
    appointment: timeColumn(t('column.appointment'), (row) => row.appointment),
    end: { ...end, text: (row) => `${row.endAssumed ? '~' : ''}${end.text(row)}` },
  };
}

/** The same columns, for rows that contain a prescription. */
export function columnsOf<Row>(
  partOf: (row: Row) => Prescription,
  columns: TableColumn<Prescription>[],
): TableColumn<Row>[] {
  return columns.map(({ label, width, isFigure, text, rank }) => ({
    label,
    width,
    isFigure,
    text: (row) => text(partOf(row)),
    rank: rank && ((row) => rank(partOf(row))),
  }));
}
