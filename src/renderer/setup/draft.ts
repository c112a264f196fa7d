import { createContext } from 'svelte';
import type { FieldFault } from '../../shared/field-faults';
import type { Base, Setup, Site, Vehicle } from '../../shared/setup';
import { DEFAULT_SETTINGS, USUAL_LAYOUTS } from '../../shared/setup-defaults';

/** How a field finds out what is wrong with it. */
export const [getFaults, provideFaults] = createContext<() => FieldFault[]>();

/** Shown as an empty box, and refused by the schema until it is filled. */
const UNSET = NaN;

export function blankSetup(baseName: string): Setup {
  return {
    sites: [blankSite([])],
    bases: [{ ...blankBase([]), name: baseName }],
    vehicles: [],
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
  return structuredClone({ ...model, id: freshId('V', vehicles), plate: '' });
}

function freshId(prefix: string, taken: { id: string }[], number = taken.length + 1): string {
  return taken.some(({ id }) => id === `${prefix}${number}`)
    ? freshId(prefix, taken, number + 1)
    : `${prefix}${number}`;
}
