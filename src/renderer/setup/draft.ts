import { matchesQuery } from '../../shared/basics/folding';
import type { Base, Setup, Site, Vehicle } from '../../shared/setup/setup';
import { DEFAULT_SETTINGS, NO_VEHICLE_DETAILS, USUAL_LAYOUTS } from '../../shared/setup/setup-defaults';

/** Shown as an empty box, and refused by the schema until it is filled. */
const UNSET = NaN;

export function blankSetup(baseName: string): Setup {
  return {
    sites: [blankSite([])],
    bases: [{ ...blankBase([]), name: baseName }],
    vehicles: [],
    carriers: [],
    laterTariffs: [],
    ...structuredClone(DEFAULT_SETTINGS),
  };
}

export function blankSite(sites: Site[]): Site {
  return { id: freshId('site-', sites), name: '', municipality: '', lat: UNSET, lon: UNSET };
}

export function blankBase(bases: Base[]): Base {
  return { id: freshId('base-', bases), name: '', lat: UNSET, lon: UNSET };
}

/** Like the last one, since fleets are mostly alike. */
export function nextVehicle({ vehicles, bases }: Setup): Vehicle {
  const model = vehicles.at(-1) ?? {
    class: 'vdtd',
    base: bases[0]?.id ?? '',
    shift: ['07:00', '20:00'],
    layouts: USUAL_LAYOUTS.vdtd,
  };
  return structuredClone({ ...model, ...NO_VEHICLE_DETAILS, id: freshId('V', vehicles), plate: '' });
}

export type ListFilter = (item: Site | Base | Vehicle) => boolean;

/** Hides those there now that do not match, so that any added later still show. */
export function listFilter({ sites, bases, vehicles }: Setup, query: string): ListFilter {
  const textsOf = (item: Site | Base | Vehicle): string[] =>
    'plate' in item
      ? [item.id, item.plate, item.inemCertificate, ...item.drivers]
      : [item.name, 'municipality' in item ? item.municipality : ''];
  const hidden = new Set(
    [...sites, ...bases, ...vehicles].filter((item) => !matchesQuery(query, ...textsOf(item))),
  );
  return (item) => !hidden.has(item);
}

function freshId(prefix: string, taken: { id: string }[], number = taken.length + 1): string {
  return taken.some(({ id }) => id === `${prefix}${number}`)
    ? freshId(prefix, taken, number + 1)
    : `${prefix}${number}`;
}
