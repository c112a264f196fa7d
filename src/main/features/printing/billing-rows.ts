import { clockFromMinutes, wallClock } from '../../../shared/basics/clock';
import { type Minutes, sumOf } from '../../../shared/basics/units';
import { groupOf, siteName } from '../../../shared/model/day';
import { NO_ACTUALS } from '../../../shared/model/day-log';
import { stayOf } from '../../../shared/pricing/price';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import { plannedAtSite } from '../../../shared/views/planned-rides';
import type { Cell } from '../../platform/documents/cell';
import { LOW_ROW, type Printing, SMALL } from '../../platform/documents/page-layout';
import { type Row, Sheet } from '../../platform/documents/sheet';

/** What the law wants recorded of a service for its bill. Each measure has the planned figure, and room for the actual one. */
export function billingRows(sheet: Sheet, { plan, log, words }: Printing, service: NumberedService): Row[] {
  const { t } = words;
  const group = groupOf(plan.day, service);
  const actuals = log.actuals[service.number] ?? NO_ACTUALS;
  const first = plan.patients[service.requests[0]];
  const home = first.locality || first.municipality || first.address;
  const sites = [...new Set(group.map((request) => siteName(plan.day, request)))].join(', ');
  const supplies = (['oxygen', 'ventilator'] as const)
    .map((supply) => [t(`need.${supply}`), group.filter(({ needs }) => needs[supply]).length] as const)
    .flatMap(([name, count]) => (count > 0 ? [`${name} × ${count}`] : []));

  const stated = (width: number, label: string, text: string): Cell => ({
    width,
    lines: [{ text: label, size: SMALL }, { text }],
  });
  const measured = (label: string, planned: string, actual: string): Cell => ({
    width: Sheet.WIDTH / 4,
    lines: [
      { text: planned ? t('billing.planned', { label, planned }) : label, size: SMALL },
      { text: actual, bold: true },
    ],
  });
  const clock = (time: Minutes | null | undefined, write = wallClock): string =>
    typeof time === 'number' ? write(time) : '';
  const { entry, finish } = plannedAtSite(plan.day, service);
  const waiting = service.journey === 'round' ? stayOf(group) : null;
  const isReturn = service.journey === 'return';
  return [
    sheet.row(
      [
        stated(140, t('billing.origin'), isReturn ? sites : home),
        stated(170, t('billing.destination'), isReturn ? home : sites),
        stated(46, t('totals.patients'), String(group.length)),
        stated(68, t('column.companions'), String(sumOf(group, ({ needs }) => needs.companions))),
        stated(Sheet.WIDTH - 424, t('billing.supplies'), supplies.join(', ') || '–'),
      ],
      { ruled: true, mostHeight: LOW_ROW },
    ),
    sheet.row(
      [
        measured(t('actuals.entry'), clock(entry), clock(actuals.entry)),
        measured(t('actuals.finish'), clock(finish), clock(actuals.finish)),
        measured(
          t('billing.waiting'),
          clock(waiting, clockFromMinutes),
          clock(actuals.waitingMinutes, clockFromMinutes),
        ),
        measured(
          t('billing.km'),
          words.km(service.distance),
          actuals.km === null ? '' : words.km(1000 * actuals.km),
        ),
      ],
      { ruled: true, leastHeight: 30 },
    ),
  ];
}
