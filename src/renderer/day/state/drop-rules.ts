import type { Minutes } from '../../../shared/basics/units';
import type { Edit, Subject } from '../../../shared/model/edits';
import type { Visit } from '../../../shared/model/plan';
import type { VehicleId } from '../../../shared/model/provider';
import type { Direction, RequestId } from '../../../shared/model/request';
import { legsAt, visitsOf } from '../../../shared/model/stops';
import type { JudgedService } from '../../../shared/rules/judge';
import type { NumberedService } from '../../../shared/rules/judge-plan';

/** A service by one of its runs, or one stop of that run. */
export interface Held {
  service: NumberedService;
  direction: Direction;
  stop: Visit | null;
}

/** What is under the pointer.  */
export interface Spot {
  service?: number;
  vehicle?: VehicleId;
  /** In the inspector: a position among the stops of one run. */
  stop?: { direction: Direction; index: number };
}

/** The least by which a drag shifts a service. */
const STEP: Minutes = 5;

/** The patient that a stop is for. A stop at a site is for the group. */
export function patientAt({ rides }: JudgedService, stop: Visit | null): RequestId | null {
  return (stop?.kind === 'home' && rides.find(({ leg }) => leg === legsAt(stop)[0])?.request) || null;
}

export function subjectOf({ service, stop }: Held): Subject | null {
  const request = patientAt(service, stop);
  return stop ? request && { request } : { service: service.number };
}

/** What a drop would do, `minutes` to the right of where the drag began. Null where it would do nothing. */
export function editFor(held: Held, spot: Spot, minutes: Minutes): Edit | null {
  const { service, direction, stop } = held;
  if (spot.stop) return spot.stop.direction === direction ? reordering(held, spot.stop.index) : null;
  if (stop?.kind === 'site' || spot.vehicle === undefined) return null;
  const isWhole = !stop || service.requests.length === 1;
  const request = patientAt(service, stop) ?? service.requests[0];

  if (
    !stop &&
    spot.vehicle === service.vehicle &&
    (spot.service === undefined || spot.service === service.number || service.requests.length > 1)
  ) {
    const shift = STEP * Math.round(minutes / STEP);
    return shift === 0
      ? null
      : { kind: 'shift', service: service.number, outward: 0, return: 0, [direction]: shift };
  }
  if (spot.service === service.number) return null;
  if (spot.service !== undefined && (stop || service.requests.length === 1))
    return { kind: 'join', request, service: spot.service };
  if (!isWhole) return { kind: 'separate', request, vehicle: spot.vehicle };
  return spot.vehicle === service.vehicle
    ? null
    : { kind: 'reassign', service: service.number, vehicle: spot.vehicle };
}

/** Homes change places with homes, and sites with sites. */
export function reordering({ service, direction, stop }: Held, position: number): Edit | null {
  const stops = visitsOf(service, direction);
  const other = stops[position];
  if (!stop || other?.kind !== stop.kind || other === stop) return null;
  const alike = stops.filter(({ kind }) => kind === stop.kind);
  return {
    kind: 'reorder',
    service: service.number,
    direction,
    stops: stop.kind === 'home' ? 'homes' : 'sites',
    from: alike.indexOf(stop),
    to: alike.indexOf(other),
  };
}

/** Names where an edit puts things, for lighting it up. */
export function placeKey(place: Pick<Spot, 'service' | 'vehicle'>): string {
  return place.vehicle === undefined ? `service ${place.service}` : `vehicle ${place.vehicle}`;
}
