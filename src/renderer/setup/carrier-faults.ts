import { type FieldFault, fieldFaults } from '../../shared/messages/field-faults';
import { type Carrier, carriersSchema } from '../../shared/setup/carrier';
import type { Setup } from '../../shared/setup/setup';
import { strayPlaces } from '../../shared/setup/setup-places';

/** The path under which a dialog's fields find their faults. */
export const CARRIER = 'carrier';

/** What saving would say of this carrier, among the setup's others. */
export function carrierFaults({ carriers, sites }: Setup, carrier: Carrier): FieldFault[] {
  // It goes last, so that a repeated name is its fault and not the other's.
  const others = carriers.filter(({ id }) => id !== carrier.id);
  const own = `[${others.length}]`;
  return [
    ...fieldFaults(carriersSchema, [...others, carrier]).flatMap(({ field, reason }) =>
      field.startsWith(own) ? { field: field.replace(own, CARRIER), reason } : [],
    ),
    ...strayPlaces({ sites, bases: [], carriers: [carrier] }).flatMap(({ key, path: [list] }) =>
      list === 'carriers' ? { field: `${CARRIER}.lat`, reason: { key } } : [],
    ),
  ];
}
