import { wallClock } from '../../../shared/basics/clock';
import { type HeldRow, placeName } from '../../../shared/import/held-row';
import { hireOn, labelOf } from '../../../shared/model/day';
import { vehicleOf } from '../../../shared/model/plan';
import type { Wording } from '../../../shared/text/wording';
import { type PlanView, savingsByPatient } from '../../../shared/views/plan-view';
import { alignColumns } from './columns';
import type { Remarks } from './plan-json';
import { uncoveredLines } from './uncovered-lines';

export function planSummary(
  plan: PlanView,
  { held, warnings, kept, opportunities }: Remarks,
  words: Wording,
): string {
  const { t } = words;
  const uncovered = uncoveredLines(plan, words).map(
    ({ request, journey, reason }) => `${request} (${t(`journey.${journey}`)}): ${reason}`,
  );
  const saving = plan.individualCost - plan.cost;
  const services = plan.services.map((service) => [
    String(service.number),
    labelOf(plan.day, vehicleOf(plan.day, service)) ?? t('service.hired'),
    `${wallClock(service.start)}–${wallClock(service.end)}`,
    t(`journey.${service.journey}`),
    words.money(service.cost),
    service.requests.map((request) => plan.patients[request].requisition).join(' '),
  ]);
  const totals = [
    [t('totals.patients'), String(savingsByPatient(plan).length)],
    [
      t('totals.services'),
      hireOn(plan.day) ? words.whoDrives(plan) : `${plan.services.length} (${words.whoDrives(plan)})`,
    ],
    [t('totals.cost'), words.money(plan.cost)],
    [t('totals.individualCost'), words.money(plan.individualCost)],
    [t('totals.saving'), `${words.money(saving)} (${words.percent(saving, plan.individualCost)})`],
  ];
  return [
    words.longDate(plan.date),
    alignColumns(services, [0, 4]),
    alignColumns(totals),
    [words.proof(plan), words.travelNote(plan)].filter(Boolean).join('\n'),
    ...(uncovered.length > 0
      ? [[t('todo.uncovered', { count: uncovered.length }), ...uncovered].join('\n')]
      : []),
    ...(kept
      ? [
          t('cli.keep.summary', {
            count: kept.changedServices.length,
            numbers: kept.changedServices.join(', '),
            amount: words.money(kept.replanSavingCents),
          }),
        ]
      : []),
    ...(opportunities
      ? [
          opportunities.map((each) => `${each.requisition}: ${words.opportunity(each)}`).join('\n') ||
            t('opportunity.none', { minutes: plan.setup.maxMoveMinutes }),
        ]
      : []),
    ...(warnings.length > 0
      ? [warnings.map(({ requisition, reason }) => `${requisition}: ${words.say(reason)}`).join('\n')]
      : []),
    ...(held.length > 0
      ? [[t('held.title', { count: held.length }), ...held.map((row) => heldLine(row, words))].join('\n')]
      : []),
  ].join('\n\n');
}

export function heldLine(row: HeldRow, words: Wording): string {
  return `${words.t('held.line', { line: placeName(row) })}${row.requisition && ` (${row.requisition})`}: ${words.say(row.reason)}`;
}
