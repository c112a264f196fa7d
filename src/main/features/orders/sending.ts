// Whether a mail really went cannot be known, so saving an order counts as sending it.
import { Refusal } from '../../../shared/messages/refusal';
import { orderHindrance } from '../../../shared/views/order-hindrance';
import { audited } from '../../platform/store/audit';
import type { StoreContext } from '../../platform/store/context';
import { addIssued, readIssued } from '../../platform/store/issued';
import { asIssued } from '../../platform/store/sent-orders';
import { type CarrierOrder, isNewVersion } from '../follow-up/carrier-orders';
import type { DayView } from '../overview/day-view';
import { firstTimes } from '../printing/print-jobs';

/** Those of the carriers named, or else all that are due. */
export function ordersToSend(view: DayView, carriers?: readonly string[]): CarrierOrder[] {
  const hindrance = orderHindrance(view);
  if (hindrance) throw new Refusal(hindrance);
  const orders = view.orders.filter(({ carrier, isDue }) => carriers?.includes(carrier.id) ?? isDue);
  if (carriers && orders.length !== new Set(carriers).size) throw new Refusal('edit.stale');
  if (orders.length === 0) throw new Refusal('order.nothingToSend');
  return orders;
}

export function noteSent(context: StoreContext, view: DayView, orders: readonly CarrierOrder[]): void {
  const { store, now } = context;
  const { date } = view;
  const details = orders.map(({ carrier, version }) => `${carrier.name} (v${version})`).join(', ');
  const versions = orders
    .filter(isNewVersion)
    .map(({ carrier, version, ordered }) => asIssued({ carrier, version, at: now, services: ordered }));
  audited(context, { action: 'saved', date, values: { kind: 'order.tab', details } }, () =>
    addIssued(store, date, [...versions, ...firstTimes(view, readIssued(store, date))]),
  );
}
