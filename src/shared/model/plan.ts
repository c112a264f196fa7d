import { withId } from '../basics/ids';
import type { Cents, Metres, Minutes } from '../basics/units';
import type { PlaceId } from '../travel/place';
import { contractOf, type Day, providerOf } from './day';
import type { ActualPrice, PriceLine } from './price-lines';
import type { Provider, VehicleId, VehicleSupply } from './provider';
import type { LegId } from './request';
import type { Rule } from './violation';

/** A stop for patients. At a `home` it is for one of them, and at a `site` for all who get in or out there. */
export interface Visit {
  kind: 'home' | 'site';
  place: PlaceId;
  arrival: Minutes;
  board: LegId[];
  alight: LegId[];
}

/** It takes no time, so the first one's arrival is when the vehicle sets out. */
export interface BaseStop {
  kind: 'base';
  place: PlaceId;
  arrival: Minutes;
}

export type Stop = Visit | BaseStop;

/** One vehicle taking one group: what is numbered, locked, printed and priced. */
export interface Service {
  vehicle: VehicleId;
  /** In driving order. */
  stops: readonly Stop[];
  /** Given once the service must keep it, whatever happens to the others. */
  number?: number;
  isLocked?: boolean;
  override?: Override;
  /** Set once it is under way. From then on it runs on these terms, and the rules no longer question it. */
  startedWith?: StartingTerms;
  record?: ServiceRecord;
}

/** A coordinator's decision to run a service over some limits. It covers just those, and only by so much. */
export interface Override {
  reason: string;
  excuses: { rule: Rule; requisition: string | null; overBy: number }[];
}

export interface StartingTerms {
  vehicle: VehicleSupply;
  /** Those that its patients' individual costs are reckoned from. */
  bases: PlaceId[];
}

/** What a service came to when it was published, or last changed after that. It is read, and never worked out again. */
export interface ServiceRecord {
  distance: Metres;
  price: PriceLine[];
  /** In the order of the service's requests. */
  shares: { individualCost: Cents; share: Cents }[];
  /** Set once something has happened to it. It holds for as long as the day's log says the same of the service. */
  actual?: { logged: string; price: ActualPrice };
  /** A rider was erased. The distances that it was planned on are gone, so the rules cannot question it. */
  isHomeHidden?: true;
}

/** A request that is in none of its services is uncovered. */
export interface Plan {
  services: Service[];
  /** No legal plan for the day that leaves no more requests uncovered costs less. Null where that has not been proven. */
  lowerBound: Cents | null;
  /** The bound holds only among plans that leave the locked services, and those under way, as they are. */
  boundAssumesFixed?: boolean;
  /** The highest number given so far. Drivers may know a service by it, so it is never given again. */
  lastNumber?: number;
}

/** Without what the judge has added. */
export function plainService(service: Service): Service {
  const { vehicle, stops, number, isLocked, override, startedWith, record } = service;
  return { vehicle, stops, number, isLocked, override, startedWith, record };
}

/** As it was when the service set out. */
export function vehicleOf(day: Day, service: Pick<Service, 'vehicle' | 'startedWith'>): VehicleSupply {
  return service.startedWith?.vehicle ?? withId(day.vehicles, service.vehicle);
}

/** Absent where the hospital's fleet or hired transport drives it. */
export function carrierOf(day: Day, service: Pick<Service, 'vehicle' | 'startedWith'>): Provider['carrier'] {
  return providerOf(day, vehicleOf(day, service)).carrier;
}

export function takesGroups(day: Day, service: Service): boolean {
  return contractOf(day, vehicleOf(day, service)).allowsSharing;
}
