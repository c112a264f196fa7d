// For a patient's export: which carriers were given their data, and which refused or missed their trips.
import type { IsoDate, Moment } from '../../../shared/basics/units';
import type { Message } from '../../../shared/messages';
import type { PrescriptionKey } from '../../../shared/records/prescription';
import type { Store } from '../../platform/store/database';
import { readIssued } from '../../platform/store/issued';
import { readPlan } from '../../platform/store/plans';
import { readOrderDatesOf, sentOrdersIn } from '../../platform/store/sent-orders';

interface CarrierEvent {
  date: IsoDate;
  requisition: string;
  carrier: string;
  service: number;
  what: Message;
  at: Moment;
}

export function carrierEventsOf(
  store: Store,
  patientNumber: string,
  trips: readonly PrescriptionKey[],
): CarrierEvent[] {
  const sent = readOrderDatesOf(store, patientNumber).flatMap((date) =>
    sentOrdersIn(readIssued(store, date)).flatMap(({ carrier, version, at, services }) =>
      services.flatMap(({ number, rides }) =>
        [
          ...new Set(rides.flatMap((ride) => (ride.patientNumber === patientNumber ? ride.requisition : []))),
        ].map((requisition): CarrierEvent => ({
          ...{ date, requisition, carrier: carrier.name, service: number, at },
          what: { key: 'order.wasSent', values: { version } },
        })),
      ),
    ),
  );
  const failed = trips.flatMap(({ date, requisition }) => {
    const stored = readPlan(store, date);
    return (stored?.log.failures ?? [])
      .filter(({ ways }) => ways.some((way) => way.requisition === requisition))
      .map(({ kind, carrier, service, at }): CarrierEvent => ({
        ...{ date, requisition, service, at },
        carrier: stored?.setup.carriers.find(({ id }) => id === carrier)?.name ?? carrier,
        what: { key: kind === 'refused' ? 'order.state.refused' : 'order.state.missedByCarrier' },
      }));
  });
  return [...sent, ...failed].sort((a, b) => a.date.localeCompare(b.date) || a.at.localeCompare(b.at));
}
