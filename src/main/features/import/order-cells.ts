import { clockFromMinutes } from '../../../shared/basics/clock';
import { type Minutes, MINUTES_PER_DAY } from '../../../shared/basics/units';
import { AMBULANCE, CANCELLED, COMPANIONS, JOURNEY, MOBILITY, YES_NO } from '../../../shared/import/choices';
import type { Cells } from '../../../shared/import/columns';
import type { Order } from '../../../shared/records/prescription';
import type { Site } from '../../../shared/setup/setup';

const AS_WRITTEN = [
  'requisition',
  'patientNumber',
  'name',
  'phone',
  'address',
  'postcode',
  'locality',
  'municipality',
  'notes',
] as const;

export function decimalComma(value: number | undefined): string {
  return String(value ?? '').replace('.', ',');
}

/** The row of the template that would be read as this order. */
export function cellsOf(order: Order, sites: readonly Site[]): Cells {
  const clock = (time: Minutes | null): string => (time === null ? '' : clockFromMinutes(time));
  const { appointment, end } = order;
  const written = Object.fromEntries(AS_WRITTEN.map((column) => [column, order[column]]));
  return {
    ...(written as Pick<Cells, (typeof AS_WRITTEN)[number]>),
    lat: decimalComma(order.coordinates?.lat),
    lon: decimalComma(order.coordinates?.lon),
    site: sites.find((site) => site.id === order.siteId)?.name ?? '',
    date: order.date.split('-').reverse().join('/'),
    appointment: clock(appointment),
    end: clock(appointment === null || end === null ? end : end % MINUTES_PER_DAY),
    journey: JOURNEY.write(order.journey),
    mobility: MOBILITY.write(order.mobility),
    transport: AMBULANCE.write(order.ambulance),
    companions: COMPANIONS.write(order.companions),
    individual: YES_NO.write(order.individual),
    isolation: YES_NO.write(order.isolation),
    oxygen: YES_NO.write(order.oxygen),
    ventilator: YES_NO.write(order.ventilator),
    status: CANCELLED.write(order.cancelled),
    requestedAt: order.requestedAt?.replace('T', ' ') ?? '',
  };
}
