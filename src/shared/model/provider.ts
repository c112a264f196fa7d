import { weekday } from '../basics/calendar';
import { minutesFromClock } from '../basics/clock';
import type { Id } from '../basics/ids';
import type { IsoDate, Span } from '../basics/units';
import {
  type Layout,
  type Setup,
  type Tariff,
  tariffOn,
  type Vehicle,
  type VehicleClass,
} from '../setup/setup';
import { placeFor, type PlaceId } from '../travel/place';

export type ProviderId = Id<'provider'>;
export type VehicleId = Id<'vehicle'>;

/** Whoever drives: the hospital's fleet, or individual hire. */
export interface Provider {
  id: ProviderId;
  contract: { tariff: Tariff; allowsSharing: boolean };
}

/** One of a provider's vehicles, or several alike. Each limit is absent where there is none. */
export interface VehicleSupply {
  id: VehicleId;
  provider: ProviderId;
  /** Its `id` in the setup. */
  name?: string;
  plate?: string;
  /** Without one, the class that the patient needs is sent. */
  class?: VehicleClass;
  layouts?: Layout[];
  /** A service lies within one of them. There are none on a day off. */
  shifts?: Span[];
  /** How many may be busy at any minute. */
  atOnce?: number;
  /** Where its services start and end. Without one, they run from the first patient's stop to the last. */
  base?: PlaceId;
  /** It is billed from the cheapest of these bases, and comes from the nearest. */
  billedFrom: PlaceId[];
}

export const FLEET = 'fleet' as ProviderId;
const INDIVIDUAL_HIRE = 'hire' as ProviderId;
export const HIRED = 'hired' as VehicleId;

export function fleetVehicleId(name: string): VehicleId {
  return `${FLEET} ${name}` as VehicleId;
}

/** Each list is in order of preference at equal cost. */
export function providersOn(
  setup: Setup,
  date: IsoDate,
): { providers: Provider[]; vehicles: VehicleSupply[] } {
  const tariff = tariffOn(setup, date);
  const bases = setup.bases.map((base) => placeFor('base', base).id);
  const fleet = setup.vehicles.map((vehicle): VehicleSupply => {
    const base = bases[setup.bases.findIndex(({ id }) => id === vehicle.base)];
    const [from, until] = vehicle.shift.map(minutesFromClock);
    return {
      id: fleetVehicleId(vehicle.id),
      provider: FLEET,
      name: vehicle.id,
      plate: vehicle.plate,
      class: vehicle.class,
      layouts: vehicle.layouts,
      shifts: isOff(vehicle, date) ? [] : [[from, until]],
      atOnce: 1,
      base,
      billedFrom: [base],
    };
  });
  return {
    providers: [
      { id: FLEET, contract: { tariff, allowsSharing: true } },
      { id: INDIVIDUAL_HIRE, contract: { tariff, allowsSharing: false } },
    ],
    vehicles: [...fleet, { id: HIRED, provider: INDIVIDUAL_HIRE, billedFrom: bases }],
  };
}

export function isOff({ weekdaysOff, datesOff }: Vehicle, date: IsoDate): boolean {
  return weekdaysOff.includes(weekday(date)) || datesOff.includes(date);
}

export function isOnDuty({ shifts }: VehicleSupply): boolean {
  return shifts?.length !== 0;
}

/** For the window and the documents, which list hired transport apart. */
export function isHired({ vehicle }: { vehicle: VehicleId }): boolean {
  return vehicle === HIRED;
}
