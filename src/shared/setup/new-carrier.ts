import { searchWords } from '../basics/folding';
import type { Carrier, CarrierVehicle } from './carrier';
import type { Locality } from './localities';
import type { VehicleClass } from './setup';
import { USUAL_LAYOUTS } from './setup-defaults';

const USUAL_NAMES: Record<VehicleClass, string> = { vdtd: 'VDTD', ambulance: 'Ambulância' };
const LONGEST_ID_STEM = 40;

/** As many as are needed, from early to late, so that a first plan leaves nobody out for want of a setting. */
export function usualVehicles(vehicleClass: VehicleClass): CarrierVehicle {
  return {
    id: USUAL_NAMES[vehicleClass],
    class: vehicleClass,
    shift: ['05:00', '24:00'],
    layouts: structuredClone(USUAL_LAYOUTS[vehicleClass]),
    atOnceOn: [],
  };
}

/** It serves the municipality of its town, with the usual vans and ambulances, at the hospital's tariff. */
export function newCarrier(name: string, { lat, lon, municipality }: Omit<Locality, 'name'>): Carrier {
  return {
    id: newId(name),
    name: name.trim(),
    lat,
    lon,
    areas: [municipality],
    ownAreaOnly: false,
    vehicles: [usualVehicles('vdtd'), usualVehicles('ambulance')],
    laterTariffs: [],
    weekdaysOff: [],
    datesOff: [],
    contact: '',
    phone: '',
    email: '',
  };
}

/** History goes by id, and outlasts the carrier. The random end keeps a new one from inheriting it, whatever its name. */
function newId(name: string): string {
  const [random] = crypto.getRandomValues(new Uint32Array(1));
  return `${searchWords(name).join('-').slice(0, LONGEST_ID_STEM).toWellFormed()}-${random.toString(36)}`;
}
