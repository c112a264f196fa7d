import { carrierSchema } from '../../src/shared/setup/carrier';
import { USUAL_LAYOUTS } from '../../src/shared/setup/setup-defaults';
import { SETUP } from './exports';

const TOWNS = {
  'Vila Verde': { lat: 41.648, lon: -8.436 },
  Amares: { lat: 41.631, lon: -8.351 },
  Braga: { lat: 41.55, lon: -8.42 },
  Barcelos: { lat: 41.535, lon: -8.614 },
};

export const vans = (changes = {}) => ({
  id: 'vdtd',
  class: 'vdtd',
  shift: ['05:00', '24:00'],
  layouts: USUAL_LAYOUTS.vdtd,
  ...changes,
});

export const ambulances = (changes = {}) =>
  vans({ id: 'ambulance', class: 'ambulance', layouts: USUAL_LAYOUTS.ambulance, ...changes });

/** An invented brigade that serves its own municipality, with any number of vans and ambulances. */
export function carrierIn(town, changes = {}) {
  return carrierSchema.parse({
    id: town.toLowerCase().replace(' ', '-'),
    name: `Bombeiros de ${town}`,
    ...TOWNS[town],
    areas: [town],
    vehicles: [vans(), ambulances()],
    ...changes,
  });
}

/** A hospital with no fleet. */
export const setupWith = (...carriers) => ({ ...SETUP, bases: [], vehicles: [], carriers });
