import { wallClock } from '../../../shared/basics/clock';
import { groupOf, siteName } from '../../../shared/model/day';
import { vehicleOf } from '../../../shared/model/plan';
import { type Direction, journeyOf } from '../../../shared/model/request';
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

/** A row for each patient of each group, its first patient first: what is keyed into the national platform. */
export function groupsTable({ plan, log, words }: Printing): DataSheet {
  const { t } = words;
  const rows = plan.services
    .toSorted((a, b) => a.number - b.number)
    .flatMap((service) => {
      const made = service.rides.filter(({ leg }) => log.rides[leg] !== 'cancelled');
      const carried = groupOf(plan.day, service).filter(({ id }) =>
        made.some(({ request }) => request === id),
      );
      return carried.map((request, order) => {
        const patient = plan.patients[request.id];
        const rides = made.filter((ride) => ride.request === request.id);
        const journey = journeyOf(rides);
        const pickup = (direction: Direction): string =>
          ridesOf({ rides }, direction)
            .map((ride) => wallClock(ride.pickup))
            .join();
        return [
          words.shortDate(plan.date),
          service.number,
          order + 1,
          patient.requisition,
          patient.patientNumber,
          patient.name,
          patient.locality,
          patient.municipality,
          siteName(plan.day, request),
          t(`journey.${journey}`),
          journey === 'return' ? '' : wallClock(request.legs[0].time),
          pickup('outward'),
          pickup('return'),
          request.needs.companions,
          t(`class.${classOf(plan.day, service)}`),
          vehicleOf(plan.day, service).plate ?? t('service.hired'),
          order === 0 ? Math.round(service.distance / 100) / 10 : '',
        ];
      });
    });
  return { name: t('paper.groups'), rows: [COLUMNS.map((key) => t(key)), ...rows] };
}
