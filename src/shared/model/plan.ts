import type { Cents, Metres, Minutes } from '../basics/units';
import type { Place } from '../travel/travel';
import type { FleetVehicle, RequestIndex } from './day';
import type { ActualPrice, PriceLine } from './price-lines';
import type { Rule } from './violation';

export type Direction = 'outward' | 'return';
export const DIRECTIONS = ['outward', 'return'] as const satisfies Direction[];

/** Each list is in driving order. Outward the homes come first; on the return, the sites. */
export interface Run {
  homes: { request: RequestIndex; arrival: Minutes }[];
  sites: { site: Place; arrival: Minutes }[];
}

/** One vehicle taking one group. */
export interface Service {
  /** An index into the day's vehicles, or null when hired. */
  vehicle: number | null;
  outward: Run | null;
  return: Run | null;
  /** Given once the service must keep it, whatever happens to the others. */
  number?: number;
  isLocked?: boolean;
  override?: Override;
  /** Set once it is under way. From then on it is priced by these, and the rules no longer question it. */
  startedWith?: StartingTerms;
  /** Set where a rider was erased, since the distances that these came from are gone. */
  recorded?: RecordedResult;
}

/** A coordinator's decision to run a service over some limits. It covers just those, and only by so much. */
export interface Override {
  reason: string;
  excuses: { rule: Rule; requisition: string | null; overBy: number }[];
}

export interface StartingTerms {
  vehicle: FleetVehicle | null;
  plate: string | null;
  /** Those that its patients' individual costs are reckoned from. */
  bases: Place[];
}

export interface RecordedResult {
  start: Minutes;
  end: Minutes;
  distance: Metres;
  price: PriceLine[];
  /** In the order of the service's requests. */
  shares: { individualCost: Cents; share: Cents }[];
  /** It holds for as long as the day's log says the same of the service. */
  actual: { logged: string; price: ActualPrice };
}

export interface Plan {
  services: Service[];
  /** No legal plan for the day costs less. Null where that has not been proven. */
  lowerBound: Cents | null;
  /** The bound holds only among plans that leave the locked services, and those under way, as they are. */
  boundAssumesFixed?: boolean;
  /** The highest number given so far. Drivers may know a service by it, so it is never given again. */
  lastNumber?: number;
}
