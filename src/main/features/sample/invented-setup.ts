import type { Base, Setup, Site, Vehicle } from '../../../shared/setup/setup';
import { DEFAULT_SETTINGS, NO_VEHICLE_DETAILS, USUAL_LAYOUTS } from '../../../shared/setup/setup-defaults';

export const HOSPITAL: Site = {
  id: 'hospital',
  name: 'Hospital Central',
  municipality: 'Braga',
  lat: 41.5642,
  lon: -8.4021,
  usualMinutes: 90,
};
export const DIALYSIS: Site = {
  id: 'dialysis',
  name: 'Unidade de Hemodiálise',
  municipality: 'Braga',
  lat: 41.5418,
  lon: -8.4296,
  usualMinutes: 250,
  treatment: 'dialysis',
};
export const THERAPY: Site = {
  id: 'therapy',
  name: 'Clínica de Fisioterapia',
  municipality: 'Braga',
  lat: 41.5583,
  lon: -8.4247,
  usualMinutes: 60,
  treatment: 'prolonged',
};

const BASES: Base[] = [
  { id: 'garage', name: 'Garagem central', lat: HOSPITAL.lat, lon: HOSPITAL.lon },
  { id: 'barcelos', name: 'Base de Barcelos', lat: 41.5351, lon: -8.6139 },
  { id: 'guimaraes', name: 'Base de Guimarães', lat: 41.4468, lon: -8.2991 },
];
const VEHICLES_PER_BASE = 5;

export function inventSetup(vehicleCount: number): Setup {
  const bases = BASES.slice(0, Math.ceil(vehicleCount / VEHICLES_PER_BASE) || 1);
  const vehicles = Array.from({ length: vehicleCount }, (_, index): Vehicle => {
    const number = String(index + 1).padStart(2, '0');
    const vehicleClass = index % 5 === 3 ? 'ambulance' : 'vdtd';
    return {
      id: `${vehicleClass === 'vdtd' ? 'V' : 'A'}${number}`,
      plate: `XX-${number}-XX`,
      class: vehicleClass,
      // Half the fleet is at the hospital; the other bases share the rest.
      base: bases[index % 2 === 0 || bases.length === 1 ? 0 : 1 + ((index >> 1) % (bases.length - 1))].id,
      shift: index % 3 === 2 ? ['07:00', '24:30'] : ['06:00', '20:00'],
      layouts: index % 7 === 4 ? [{ seats: 4, wheelchairs: 0, stretchers: 0 }] : USUAL_LAYOUTS[vehicleClass],
      ...structuredClone(NO_VEHICLE_DETAILS),
    };
  });
  return structuredClone({
    sites: [HOSPITAL, DIALYSIS, THERAPY],
    bases,
    vehicles,
    carriers: [],
    ...DEFAULT_SETTINGS,
    laterTariffs: [],
  });
}
