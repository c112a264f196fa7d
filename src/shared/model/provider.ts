import { weekday } from '../basics/calendar';
import { minutesFromClock } from '../basics/clock';
import { fold } from '../basics/folding';
import type { Id } from '../basics/ids';
import type { IsoDate, Span } from '../basics/units';
import { atOnceOn, type Carrier, ownTariffOn } from '../setup/carrier';
import type { Layout, Setup, Vehicle, VehicleClass } from '../setup/setup';
import { type Tariff, tariffOn } from '../setup/tariff';
import { type NamedPlace, placeFor, type PlaceId } from '../travel/place';

export type ProviderId = Id<'provider'>;
export type VehicleId = Id<'vehicle'>;

/** Whoever drives: the hospital's fleet, a carrier, or individual hire. */
export interface Provider {
  id: ProviderId;
  /** Only a carrier has it. `key` is its `id` in the setup. */
  carrier?: { key: string; name: string };
  /** Where a group's first patient must live, or every patient. The names are folded. */
  area?: { municipalities: string[]; isForEveryPatient: boolean };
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
  /** On a carrier's day off: the shift that it has on other days. */
  usualShift?: Span;
  /** How many may be busy at any minute. */
  atOnce?: number;
  /** In a day from which services were taken out: when each of those has one of the `atOnce`. */
  reserved?: Span[];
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

export function carrierId(key: string): ProviderId {
  return `carrier ${key}` as ProviderId;
}

export function carrierVehicleId(carrier: string, name: string): VehicleId {
  return `carrier ${JSON.stringify([carrier, name])}` as VehicleId;
}

export function baseOfCarrier(carrier: Carrier): NamedPlace {
  return placeFor('base', { ...carrier, id: carrierId(carrier.id) });
}

/** Each list is in order of preference at equal cost. Where there are carriers nobody is hired. */
export function providersOn(
  setup: Setup,
  date: IsoDate,
): { providers: Provider[]; vehicles: VehicleSupply[] } {
  const tariff = tariffOn(setup, date);
  const bases = setup.bases.map((base) => placeFor('base', base).id);
  const fleet = setup.vehicles.map((vehicle): VehicleSupply => {
    const base = bases[setup.bases.findIndex(({ id }) => id === vehicle.base)];
    return {
      id: fleetVehicleId(vehicle.id),
      provider: FLEET,
      name: vehicle.id,
      plate: vehicle.plate,
      class: vehicle.class,
      layouts: vehicle.layouts,
      shifts: isOff(vehicle, date) ? [] : [spanOfShift(vehicle)],
      atOnce: 1,
      base,
      billedFrom: [base],
    };
  });
  const hospital: Provider = { id: FLEET, contract: { tariff, allowsSharing: true } };
  if (setup.carriers.length === 0)
    return {
      providers: [hospital, { id: INDIVIDUAL_HIRE, contract: { tariff, allowsSharing: false } }],
      vehicles: [...fleet, { id: HIRED, provider: INDIVIDUAL_HIRE, billedFrom: bases }],
    };
  return {
    providers: [hospital, ...setup.carriers.map((carrier) => asProvider(carrier, date, tariff))],
    vehicles: [...fleet, ...setup.carriers.flatMap((carrier) => suppliesOf(carrier, date))],
  };
}

function asProvider(carrier: Carrier, date: IsoDate, hospitalTariff: Tariff): Provider {
  const { id, name, areas, ownAreaOnly } = carrier;
  return {
    id: carrierId(id),
    carrier: { key: id, name },
    ...(areas && { area: { municipalities: areas.map(fold), isForEveryPatient: ownAreaOnly } }),
    contract: { tariff: ownTariffOn(carrier, date) ?? hospitalTariff, allowsSharing: true },
  };
}

function suppliesOf(carrier: Carrier, date: IsoDate): VehicleSupply[] {
  const base = baseOfCarrier(carrier).id;
  return carrier.vehicles.map((vehicle) => {
    const atOnce = atOnceOn(vehicle, date);
    // A number for one date says more than a weekly day off.
    const hasOwnNumber = vehicle.atOnceOn.some((change) => change.date === date);
    const isAway = isOff({ ...carrier, ...(hasOwnNumber && { weekdaysOff: [] }) }, date);
    return {
      id: carrierVehicleId(carrier.id, vehicle.id),
      provider: carrierId(carrier.id),
      name: vehicle.id,
      class: vehicle.class,
      layouts: vehicle.layouts,
      ...(isAway || atOnce === 0
        ? { shifts: [], usualShift: spanOfShift(vehicle) }
        : { shifts: [spanOfShift(vehicle)] }),
      ...(!!atOnce && { atOnce }),
      base,
      billedFrom: [base],
    };
  });
}

function spanOfShift({ shift: [from, until] }: Pick<Vehicle, 'shift'>): Span {
  return [minutesFromClock(from), minutesFromClock(until)];
}

export function isOff(
  { weekdaysOff, datesOff }: Pick<Vehicle, 'weekdaysOff' | 'datesOff'>,
  date: IsoDate,
): boolean {
  return weekdaysOff.includes(weekday(date)) || datesOff.includes(date);
}

export function isOnDuty({ shifts }: VehicleSupply): boolean {
  return shifts?.length !== 0;
}

/** For the window and the documents, which list hired transport apart. */
export function isHired({ vehicle }: { vehicle: VehicleId }): boolean {
  return vehicle === HIRED;
}
