import { wallClock } from '../../../shared/basics/clock';
import { requestOf, siteName } from '../../../shared/model/day';
import { recordedPlate } from '../../../shared/model/orders';
import { fullAddress, needsOf } from '../../../shared/records/prescription';
import { classOf } from '../../../shared/rules/judge';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import type { PlanView } from '../../../shared/views/plan-view';
import type { DataSheet } from '../../platform/table-files/spreadsheet';
import type { CarrierOrder } from '../follow-up/carrier-orders';
import { changeLines, markOf, type OrderPrinting, replacementNotice } from './change-text';

const COLUMNS = [
  'column.date',
  'order.column.version',
  'column.service',
  'order.column.change',
  'column.transport',
  'column.journey',
  'column.pickup',
  'billing.origin',
  'order.column.dropoff',
  'billing.destination',
  'order.column.atSite',
  'column.requisition',
  'column.name',
  'column.phone',
  'column.needs',
  'column.companions',
  'vehicle.plate',
] as const;

/** A row for each ride. What was withdrawn is only on the sheet of changes, so that nobody drives it by mistake. */
export function orderTables(printing: OrderPrinting, order: CarrierOrder): DataSheet[] {
  const { plan, words, omitsNotes } = printing;
  const { t } = words;
  const rides = (plan?.services ?? []).flatMap((service) =>
    plan && order.ordered.some(({ number }) => number === service.number)
      ? rowsOf(printing, plan, order, service)
      : [],
  );
  const headings = [...COLUMNS.map((key) => t(key)), ...(omitsNotes ? [] : [t('column.notes')])];
  const changes = order.changes.flatMap((change) =>
    changeLines(printing, order, change).map((line) => [change.number, t(`order.mark.${change.kind}`), line]),
  );
  const changesSheet = {
    name: t('order.sheet.changes'),
    rows: [
      [
        t('column.service'),
        t('order.column.change'),
        t('order.changesSince', { earlier: order.version - 1 }),
      ],
      ...changes,
      ['', '', replacementNotice(words, order)],
    ],
  };
  return [
    ...(rides.length > 0 ? [{ name: t('order.sheet.services'), rows: [headings, ...rides] }] : []),
    ...(changes.length > 0 || rides.length === 0 ? [changesSheet] : []),
  ];
}

function rowsOf(
  { date, log, words, omitsNotes }: OrderPrinting,
  { day, patients }: PlanView,
  order: CarrierOrder,
  service: NumberedService,
): DataSheet['rows'] {
  const { t } = words;
  return service.rides
    .filter(({ leg }) => log.rides[leg] !== 'cancelled')
    .sort((a, b) => a.pickup - b.pickup || a.dropoff - b.dropoff)
    .map(({ request, direction, pickup, dropoff }) => {
      const patient = patients[request];
      const ends = [fullAddress(patient), siteName(day, requestOf(day, request))];
      const [from, to] = direction === 'outward' ? ends : ends.reverse();
      return [
        words.shortDate(date),
        order.version,
        service.number,
        markOf(words, order, service.number),
        t(`class.${classOf(day, service)}`),
        t(`journey.${direction}`),
        wallClock(pickup),
        from,
        wallClock(dropoff),
        to,
        words.siteTime(patient, direction === 'outward' ? 'dropoff' : 'pickup'),
        patient.requisition,
        patient.name,
        patient.phone,
        needsOf(patient)
          .map((need) => t(`need.${need}`))
          .join(', '),
        patient.companions,
        recordedPlate(day, log, service) ?? '',
        ...(omitsNotes ? [] : [patient.notes]),
      ];
    });
}
