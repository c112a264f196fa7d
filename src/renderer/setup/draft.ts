import { matchesQuery } from '../../shared/basics/folding';
import type { CarrierVehicle } from '../../shared/setup/carrier';
import { usualVehicles } from '../../shared/setup/new-carrier';
import type { Base, Setup, Site, Vehicle } from '../../shared/setup/setup';
import { DEFAULT_SETTINGS, NO_VEHICLE_DETAILS, USUAL_LAYOUTS } from '../../shared/setup/setup-defaults';

/** Shown as an empty box, and refused by the schema until it is filled. */
export const UNSET = NaN;

/** Who drives, as the first run asks. */
export type Drivers = 'carriers' | 'fleet' | 'both';

export function blankSetup(): Setup {
  return {
    sites: [blankSite([])],
    bases: [],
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

/** A fleet starts with a garage at the first site. */
export function firstBase(name: string, [{ lat, lon }]: Site[]): Base {
  return { ...blankBase([]), name, lat, lon };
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

/** A copy of the latest, since most amounts carry over. */
export function nextTariff({
  tariff,
  laterTariffs,
}: Pick<Setup, 'tariff' | 'laterTariffs'>): Setup['laterTariffs'][number] {
  return { ...(laterTariffs.at(0) ?? tariff), from: '' };
}

/** Like the usual ones, under a name that the carrier has not used. */
export function nextKind(kinds: CarrierVehicle[]): CarrierVehicle {
  const usual = usualVehicles('vdtd');
  const isTaken = kinds.some(({ id }) => id === usual.id);
  return isTaken ? { ...usual, id: freshId(`${usual.id} `, kinds, 2) } : usual;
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
