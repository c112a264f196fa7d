// Each version of a carrier's order is a row of `issued`. It keeps enough to tell the carrier what has changed since.
import type { IsoDate, Minutes, Moment } from '../../../shared/basics/units';
import type { Direction } from '../../../shared/model/request';
import type { Carrier } from '../../../shared/setup/carrier';
import type { VehicleClass } from '../../../shared/setup/setup';
import type { Store } from './database';
import type { Issued } from './issued';

export interface OrderedRide {
  requisition: string;
  patientNumber: string;
  direction: Direction;
  pickup: Minutes;
  dropoff: Minutes;
  /** A digest of the rest that the order says of the ride: the name, phone, address, site, needs and notes. */
  details: string;
}

export interface OrderedService {
  number: number;
  class: VehicleClass;
  rides: OrderedRide[];
}

export type Addressee = Pick<Carrier, 'id' | 'name' | 'contact' | 'phone' | 'email'>;

export interface SentOrder {
  /** Kept here too, so that a carrier that is removed from the setup can still be told. */
  carrier: Addressee;
  version: number;
  at: Moment;
  services: OrderedService[];
}

export function sentOrdersIn(issued: readonly Issued[]): SentOrder[] {
  return issued.flatMap(({ kind, content }) => (kind === 'order' ? (JSON.parse(content) as SentOrder) : []));
}

export function asIssued(order: SentOrder): Issued {
  return { kind: 'order', key: order.carrier.id, version: order.version, content: JSON.stringify(order) };
}

export function ridesIn(orders: readonly Pick<SentOrder, 'services'>[]): OrderedRide[] {
  return orders.flatMap(({ services }) => services.flatMap(({ rides }) => rides));
}

/** The dates on which a patient was in some order. */
export function readOrderDatesOf(store: Store, patientNumber: string): IsoDate[] {
  return store
    .prepare<[string], IsoDate>(
      `SELECT DISTINCT date FROM issued
       WHERE kind = 'order' AND instr(content, '"patientNumber":' || json_quote(?)) ORDER BY date`,
    )
    .pluck()
    .all(patientNumber);
}
