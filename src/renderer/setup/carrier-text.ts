import { sumOf } from '../../shared/basics/units';
import type { Carrier } from '../../shared/setup/carrier';
import { VEHICLE_CLASSES } from '../../shared/setup/fields';
import { t } from '../state/session.svelte';

export function areasText({ areas, ownAreaOnly }: Carrier): string {
  if (!areas) return t('carrier.anywhere');
  return ownAreaOnly ? t('carrier.onlyIn', { areas: areas.join(', ') }) : areas.join(', ');
}

/** "6 VDTDs, ambulances as needed". */
export function vehiclesText({ vehicles }: Carrier): string {
  if (
    vehicles.every(({ atOnce }) => atOnce === undefined) &&
    new Set(vehicles.map((kind) => kind.class)).size > 1
  )
    return t('carrier.noLimit.both');
  return VEHICLE_CLASSES.flatMap((vehicleClass) => {
    const kinds = vehicles.filter((kind) => kind.class === vehicleClass);
    const count = sumOf(kinds, ({ atOnce }) => atOnce ?? Infinity);
    if (kinds.length === 0) return [];
    return count === Infinity
      ? t(`carrier.noLimit.${vehicleClass}`)
      : t(`whatIf.${vehicleClass}`, { sign: '', count });
  }).join(', ');
}
