import type { Minutes } from '../../../shared/basics/units';
import type { Edit, Subject } from '../../../shared/model/edits';
import type { Direction } from '../../../shared/model/plan';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import type { Stop } from '../../../shared/rules/judge-run';

/** A service by one of its runs, or one stop of that run. */
export interface Held {
  service: NumberedService;
  direction: Direction;
  stop: Stop | null;
}

/** What is under the pointer. A null vehicle is hired transport. */
export interface Spot {
  service?: number;
  vehicle?: number | null;
  /** In the inspector: a position among the stops of one run. */
  stop?: { direction: Direction; index: number };
}

/** The least by which a drag shifts a service. */
const STEP: Minutes = 5;

export function subjectOf({ service, stop }: Held): Subject | null {
  return !stop
    ? { service: service.number }
    : stop.placeKind === 'home'
      ? { request: stop.requests[0] }
      : null;
}

/** What a drop would do, `minutes` to the right of where the drag began. Null where it would do nothing. */
export function editFor(held: Held, spot: Spot, minutes: Minutes): Edit | null {
  const { service, direction, stop } = held;
  if (spot.stop) return spot.stop.direction === direction ? reordering(held, spot.stop.index) : null;
  if (stop?.placeKind === 'site' || spot.vehicle === undefined) return null;
  const isWhole = !stop || service.requests.length === 1;
  const request = stop?.requests[0] ?? service.requests[0];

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
  const stops = service[direction]?.stops ?? [];
  const other = stops[position];
  if (!stop || other?.placeKind !== stop.placeKind || other === stop) return null;
  const alike = stops.filter(({ placeKind }) => placeKind === stop.placeKind);
  return {
    kind: 'reorder',
    service: service.number,
    direction,
    stops: stop.placeKind === 'home' ? 'homes' : 'sites',
    from: alike.indexOf(stop),
    to: alike.indexOf(other),
  };
}

/** Names where an edit puts things, for lighting it up. */
export function placeKey(place: Pick<Spot, 'service' | 'vehicle'>): string {
  return place.vehicle === undefined ? `service ${place.service}` : `vehicle ${place.vehicle}`;
}
