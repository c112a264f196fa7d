import type { Id } from '../basics/ids';
import type { Minutes } from '../basics/units';
import type { Journey, Mobility } from '../records/prescription';
import type { VehicleClass } from '../setup/setup';
import type { PlaceId } from '../travel/place';
import type { ProviderId } from './provider';

export const DIRECTIONS = ['outward', 'return'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export type RequestId = Id<'request'>;
export type LegId = Id<'leg'>;

export interface Needs {
  mobility: Mobility;
  companions: number;
  classNeeded: VehicleClass;
  ridesAlone: boolean;
  oxygen: boolean;
  ventilator: boolean;
}

/** One ride that a patient needs. */
export interface Leg {
  id: LegId;
  direction: Direction;
  from: PlaceId;
  to: PlaceId;
  /** The appointment on the way in, and when the patient is ready on the way home. */
  time: Minutes;
  /** Its service, being under way, no longer makes it. A later request does instead. */
  isGivenUp?: true;
}

/** The legs of a prescription that go in one service, and are priced together. */
export interface Request {
  id: RequestId;
  requisition: string;
  /** How many earlier requests gave up one of its ways. The prescription's individual cost is counted on the first. */
  attempt?: number;
  /** In order of time. */
  legs: Leg[];
  needs: Needs;
  livesInSiteMunicipality: boolean;
  /** Folded, for carriers' areas. It is absent where it is not known, and on a day with no carriers. */
  municipality?: string;
  /** Carriers that have refused or missed it, and are not offered it again. */
  refusedBy?: ProviderId[];
}

/** Ids follow from the requisition and its ways, so a request keeps them whatever else about it or its day changes. */
export function requestId(requisition: string, journey: Journey, attempt?: number): RequestId {
  return `${journey}${attempt ? `#${attempt}` : ''} ${requisition}` as RequestId;
}

export function legId(request: RequestId, direction: Direction): LegId {
  return `${direction} ${request}` as LegId;
}

export function withOwnIds(request: Omit<Request, 'id' | 'legs'> & { legs: Omit<Leg, 'id'>[] }): Request {
  const id = requestId(request.requisition, journeyOf(request.legs), request.attempt);
  return { ...request, id, legs: request.legs.map((leg) => ({ ...leg, id: legId(id, leg.direction) })) };
}

/** One way of a trip, whichever request makes it. */
export function wayKey({ requisition }: { requisition: string }, direction: Direction): string {
  return `${direction} ${requisition}`;
}

/** Of some legs or rides, those of the way in first. */
export function journeyOf(legs: readonly { direction: Direction }[]): Journey {
  return legs[0].direction === legs[legs.length - 1].direction ? legs[0].direction : 'round';
}

export function directionsOf({ journey }: { journey: Journey }): readonly Direction[] {
  return journey === 'round' ? DIRECTIONS : [journey];
}

export function legFor({ legs }: Request, direction: Direction): Leg | undefined {
  return legs.find((leg) => leg.direction === direction);
}

/** The legs that are still this request's to make. */
export function liveLegs({ legs }: Request): Leg[] {
  return legs.filter(({ isGivenUp }) => !isGivenUp);
}

/** The request for just some of its legs. There is none where no leg is left. */
export function onlyLegs(request: Request, isKept: (leg: Leg) => boolean): Request[] {
  const legs = request.legs.filter(isKept);
  if (legs.length === request.legs.length) return [request];
  return legs.length === 0 ? [] : [withOwnIds({ ...request, legs })];
}

export function endsOf({ direction, from, to }: Omit<Leg, 'id'>): { home: PlaceId; site: PlaceId } {
  return direction === 'outward' ? { home: from, site: to } : { home: to, site: from };
}

/** A group's appointments, or the times at which its patients are ready. */
export function timesOf(group: readonly Request[], direction: Direction): Minutes[] {
  return group.flatMap((request) => legFor(request, direction)?.time ?? []);
}
