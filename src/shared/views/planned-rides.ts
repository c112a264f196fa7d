import type { Day } from '../model/day';
import { wayKey, waysOf } from '../model/day-log';
import { type Direction, DIRECTIONS } from '../model/plan';
import type { NumberedService } from '../rules/judge-plan';
import type { Ride } from '../rules/judge-run';

export interface PlannedRide extends Ride {
  direction: Direction;
  service: NumberedService;
}

/** By `wayKey`, and without those that were given up. */
export function ridesByWay(
  { requests }: Day,
  services: readonly NumberedService[],
): Map<string, PlannedRide> {
  const rides = new Map<string, PlannedRide>();
  for (const service of services)
    for (const direction of DIRECTIONS)
      for (const ride of service[direction]?.rides ?? [])
        if (waysOf(requests[ride.request]).includes(direction))
          rides.set(wayKey(requests[ride.request], direction), { ...ride, direction, service });
  return rides;
}
