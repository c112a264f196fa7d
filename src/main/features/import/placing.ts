import type { HeldRow } from '../../../shared/import/held-row';
import type { Order, Prescription } from '../../../shared/records/prescription';
import type { Site } from '../../../shared/setup/setup';
import type { Locator } from '../../platform/places/locator';
import { decimalComma } from './order-cells';
import { heldAfterAll, type OrderRow } from './read-export';

/** A row's order with its home found, or the row held with the likely fix. `order` may be the row's, corrected. */
export function placeRow(
  row: OrderRow,
  order: Order,
  locator: Locator,
  sites: readonly Site[],
): Prescription | HeldRow {
  const placed = locator.locate(
    order,
    sites.filter((site) => site.id === order.siteId),
  );
  if ('precision' in placed) return { ...order, ...placed };
  const { reason, fix } = placed;
  const cells = { lat: decimalComma(fix?.coordinates?.lat), lon: decimalComma(fix?.coordinates?.lon) };
  return heldAfterAll(row, sites, reason, fix && { label: fix.label, cells });
}

export function isHeld(placed: Prescription | HeldRow): placed is HeldRow {
  return 'reason' in placed;
}
