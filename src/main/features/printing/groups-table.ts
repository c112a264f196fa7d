import { wallClock } from '../../../shared/basics/clock';
import { namedPlace, type RequestIndex } from '../../../shared/model/day';
import { directionsOf, rideKey } from '../../../shared/model/day-log';
import type { Direction } from '../../../shared/model/plan';
import { classOf, plateOf } from '../../../shared/model/under-way';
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
  const isMade = (index: RequestIndex, direction: Direction): boolean =>
    log.rides[rideKey(plan.day.requests[index], direction)] !== 'cancelled';
  const isCarried = (index: RequestIndex): boolean =>
    directionsOf(plan.day.requests[index]).some((direction) => isMade(index, direction));
  const rows = plan.services
    .toSorted((a, b) => a.number - b.number)
    .flatMap((service) =>
      service.requests.filter(isCarried).map((index, order) => {
        const [patient, request] = [plan.patients[index], plan.day.requests[index]];

        const [way, other] = directionsOf(request).filter((direction) => isMade(index, direction));
        const pickup = (direction: Direction): string => {
          const ride = service[direction]?.rides.find((each) => each.request === index);
          return ride && isMade(index, direction) ? wallClock(ride.pickup) : '';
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
          t(`journey.${other ? 'round' : way}`),
          way === 'return' ? '' : wallClock(request.appointment),
          pickup('outward'),
          pickup('return'),
          request.companions,
          t(`class.${classOf(plan.day, service)}`),
          plateOf(plan.setup, service) ?? t('service.hired'),
          order === 0 ? Math.round(service.distance / 100) / 10 : '',
        ];
      }),
    );
  return { name: t('paper.groups'), rows: [COLUMNS.map((key) => t(key)), ...rows] };
}
