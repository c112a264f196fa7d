// All that is held on one patient, as a workbook that they can read. It names no other patient.
import { COLUMNS } from '../../../shared/import/columns';
import type { MessageKey } from '../../../shared/messages';
import type { NamedEntry } from '../../../shared/records/audit';
import { ORDER_PARTS, type Part, PATIENT_PARTS } from '../../../shared/records/corrections';
import type { Order } from '../../../shared/records/prescription';
import type { Setup } from '../../../shared/setup/setup';
import { AUDIT_COLUMNS, auditCells } from '../../../shared/text/audit-text';
import { partName, partText } from '../../../shared/text/part-text';
import type { Wording } from '../../../shared/text/wording';
import { readAuditOf } from '../../platform/store/audit';
import type { Store } from '../../platform/store/database';
import { readRidingRules } from '../../platform/store/riding-rules';
import { requireSetup } from '../../platform/store/setup';
import type { DataSheet } from '../../platform/table-files/spreadsheet';
import { statementTable } from '../invoices/statement-privacy';
import { historyOf } from '../reports/ledger-queries';
import { carrierEventsOf } from './carrier-events';
import { holdingsOf } from './holdings';

type Row = DataSheet['rows'][number];

const PERSON = ['patientNumber', ...Object.keys(PATIENT_PARTS)] as Part[];
const TRANSPORT = (Object.keys(ORDER_PARTS) as Part[]).filter(
  (part) => part !== 'patientNumber' && part !== 'cancelled',
);
const ORDER: Part[] = [...PERSON, ...TRANSPORT, 'cancelled'];

export function patientTables(store: Store, patientNumber: string, words: Wording): DataSheet[] {
  const { patient, prescriptions, series, held } = holdingsOf(store, patientNumber);
  const [setup, { t }] = [requireSetup(store), words];
  const titles = (...keys: MessageKey[]): string[] => keys.map((key) => t(key));
  const names = (parts: Part[]): string[] => parts.map((part) => partName(part, words));
  const texts = (parts: Part[], order: Partial<Order>): string[] =>
    parts.map((part) => partText(part, order as Order, setup, words));
  const euros = (cents: number): Row[number] => ({ value: cents / 100, format: '#,##0.00 "€"' });
  const table = (name: MessageKey, headings: Row, rows: Row[]): DataSheet[] =>
    rows.length > 0 ? [{ name: t(name), rows: [headings, ...rows] }] : [];

  return [
    ...table(
      'column.patient',
      [...names(PERSON), t('privacy.overruled')],
      [[...texts(PERSON, patient), Object.values(patient.corrections).flat().join(' ')]],
    ),
    ...table(
      'tab.prescriptions',
      [
        ...titles('column.date', 'column.requisition'),
        ...names(ORDER),
        ...titles('column.requestedAt', 'column.lat', 'column.lon', 'column.precision', 'warning.tab'),
      ],
      prescriptions.map((record) => [
        record.date,
        record.requisition,
        ...texts(ORDER, record),
        record.requestedAt?.replace('T', ' ') ?? '',
        record.lat,
        record.lon,
        t(`precision.${record.precision}`),
        Object.values(record.accepted).join('; '),
      ]),
    ),
    ...table(
      'series.tab',
      [
        ...titles('column.requisition', 'series.from', 'series.until', 'series.weekdays', 'state.paused'),
        ...names(TRANSPORT),
      ],
      series.map(({ requisition, from, until, weekdays, pauses, transport }) => [
        requisition,
        from,
        until,
        weekdays.map((day) => words.shortWeekday(day)).join(', '),
        pauses.map((pause) => `${pause.from} – ${pause.until}`).join(', '),
        ...texts(TRANSPORT, transport),
      ]),
    ),
    ...table(
      'history.title',
      titles(
        'column.date',
        'column.requisition',
        'column.service',
        'column.site',
        'column.status',
        'column.individualCost',
        'column.share',
        'measure.actual',
      ),
      historyOf(store, patientNumber).map((trip) => [
        trip.date,
        trip.requisition,
        trip.service,
        trip.site,
        trip.attendance === 'carried' ? '' : t(`status.${trip.attendance}`),
        ...[trip.individual, trip.planned, trip.actual].map(euros),
      ]),
    ),
    ...table(
      'order.tab',
      titles(
        'column.date',
        'column.requisition',
        'manifest.carrier',
        'column.service',
        'audit.column.what',
        'audit.column.when',
      ),
      carrierEventsOf(store, patientNumber, prescriptions).map(
        ({ date, requisition, carrier, service, what, at }) => [
          date,
          requisition,
          carrier,
          service,
          words.say(what),
          at.replace('T', ' '),
        ],
      ),
    ),
    ...statementTable(store, [...prescriptions, ...series], words),
    ...table(
      'ridingRule.title',
      titles('ridingRule.kind', 'column.details'),
      readRidingRules(store)
        .filter(({ kind, patient: one, other }) => [one, kind !== 'vehicle' && other].includes(patientNumber))
        .map(({ kind, other }) => [
          t(`ridingRule.kind.${kind}`),
          kind === 'vehicle' ? other : t('privacy.otherPatient'),
        ]),
    ),
    ...table(
      'held.tab',
      [t('column.reason'), ...COLUMNS.map((column) => t(`column.${column}`))],
      held.map(({ reason, cells }) => [words.say(reason), ...COLUMNS.map((column) => cells[column])]),
    ),
    ...[auditTable(readAuditOf(store, patientNumber), setup, words)].filter(({ rows }) => rows.length > 1),
  ];
}

export function auditTable(entries: NamedEntry[], setup: Setup, words: Wording): DataSheet {
  const rows = entries.map((entry) => auditCells(entry, setup, words));
  return {
    name: words.t('audit.title'),
    rows: [
      AUDIT_COLUMNS.map((column) => words.t(`audit.column.${column}`)),
      ...rows.map((cells) => AUDIT_COLUMNS.map((column) => cells[column])),
    ],
  };
}
