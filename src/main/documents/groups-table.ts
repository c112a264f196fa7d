import { wallClock } from '../../shared/clock';
import { namedPlace } from '../../shared/day';
import type { Direction } from '../../shared/plan';
import type { Table } from './spreadsheet';
import type { Printing } from './printing';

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
export function groupsTable({ plan, words }: Printing): Table {
  const { t } = words;
  const rows = plan.services
    .toSorted((a, b) => a.number - b.number)
    .flatMap((service) =>
      service.requests.map((at, order) => {
        const [patient, request] = [plan.patients[at], plan.day.requests[at]];
        const vehicle = service.vehicle === null ? null : plan.setup.vehicles[service.vehicle];
        const pickup = (direction: Direction): string => {
          const ride = service[direction]?.rides.find((each) => each.request === at);
          return ride ? wallClock(ride.pickup) : '';
        };
        return [
          words.shortDate(plan.date),
          service.number,
          order + 1,
          patient.requisition,
          patient.patientNumber,
          patient.name,
          patient.locality,
          patient.municipality,
          namedPlace(plan.setup, request.site).name,
          t(`journey.${request.journey}`),
          request.journey === 'return' ? '' : wallClock(request.appointment),
          pickup('outward'),
          pickup('return'),
          request.companions,
          t(`class.${vehicle?.class ?? request.classNeeded}`),
          vehicle?.plate ?? t('service.hired'),
          order === 0 ? Math.round(service.distance / 100) / 10 : '',
        ];
      }),
    );
  return { name: t('paper.groups'), rows: [COLUMNS.map((key) => t(key)), ...rows] };
}
