import { wallClock } from '../../../shared/basics/clock';
import { groupOf, siteName } from '../../../shared/model/day';
import { recordedPlate } from '../../../shared/model/orders';
import { carrierOf, vehicleOf } from '../../../shared/model/plan';
import { type Direction, journeyOf, type Request } from '../../../shared/model/request';
import type { Journey } from '../../../shared/records/prescription';
import { classOf } from '../../../shared/rules/judge';
import { ridesOf } from '../../../shared/rules/rides';
import type { Printing } from '../../platform/documents/page-layout';
import type { DataSheet } from '../../platform/table-files/spreadsheet';

const COLUMNS = [
  'column.date',
  'groups.group',
  'groups.order',
  'column.requisition',
  'column.patientNumber',
  'column.name',
  'column.locality',
  'column.municipality',
  'column.site',
  'column.journey',
  'column.appointment',
  'calls.outward',
  'calls.return',
  'column.companions',
  'column.transport',
  'vehicle.plate',
  'billing.km',
] as const;

/**
 * A row for each patient of each group, its first patient first: what is keyed into the national platform. Those whom
 * nobody takes come last.
 */
export function groupsTable(printing: Printing): DataSheet {
  const { plan, log, words } = printing;
  const { day } = plan;
  const { t } = words;
  const hasCarriers = day.providers.some(({ carrier }) => carrier);
  const grouped = plan.services
    .toSorted((a, b) => a.number - b.number)
    .flatMap((service) => {
      const made = service.rides.filter(({ leg }) => log.rides[leg] !== 'cancelled');
      const carried = groupOf(day, service).filter(({ id }) => made.some(({ request }) => request === id));
      const carrier = carrierOf(day, service);
      return carried.map((request, order) => {
        const rides = made.filter((ride) => ride.request === request.id);
        const pickup = (direction: Direction): string =>
          ridesOf({ rides }, direction)
            .map((ride) => wallClock(ride.pickup))
            .join();
        return [
          words.shortDate(plan.date),
          service.number,
          order + 1,
          ...tripCells(printing, request, journeyOf(rides)),
          pickup('outward'),
          pickup('return'),
          request.needs.companions,
          t(`class.${classOf(day, service)}`),
          carrier
            ? (recordedPlate(day, log, service) ?? '')
            : (vehicleOf(day, service).plate ?? t('service.hired')),
          order === 0 ? Math.round(service.distance / 100) / 10 : '',
          ...(hasCarriers ? [carrier?.name ?? t('groups.ownFleet')] : []),
        ];
      });
    });
  const uncovered = groupOf(day, { requests: plan.uncovered })
    .filter(({ legs }) => legs.some(({ id }) => log.rides[id] !== 'cancelled'))
    .map((request) => [
      ...[words.shortDate(plan.date), t('paper.uncovered'), ''],
      ...tripCells(printing, request, journeyOf(request.legs)),
      ...['', '', request.needs.companions, t(`class.${request.needs.classNeeded}`), '', '', ''],
    ]);
  const headings = [...COLUMNS.map((key) => t(key)), ...(hasCarriers ? [t('manifest.carrier')] : [])];
  return { name: t('paper.groups'), rows: [headings, ...grouped, ...uncovered] };
}

function tripCells({ plan, words }: Printing, request: Request, journey: Journey): string[] {
  const patient = plan.patients[request.id];
  return [
    patient.requisition,
    patient.patientNumber,
    patient.name,
    patient.locality,
    patient.municipality,
    siteName(plan.day, request),
    words.t(`journey.${journey}`),
    journey === 'return' ? '' : wallClock(request.legs[0].time),
  ];
}
