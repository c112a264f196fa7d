import type { Minutes } from '../basics/units';
import { type Day, groupOf, legOf } from '../model/day';
import type { DayLog } from '../model/day-log';
import { timesOf, wayKey } from '../model/request';
import { visitsOf } from '../model/stops';
import type { JudgedService } from '../rules/judge';
import type { NumberedService } from '../rules/judge-plan';
import type { Ride } from '../rules/rides';

export interface PlannedRide extends Ride {
  service: NumberedService;
}

/** By `wayKey`, and without those that were given up. */
export function ridesByWay(day: Day, services: readonly NumberedService[]): Map<string, PlannedRide> {
  const rides = new Map<string, PlannedRide>();
  for (const service of services)
    for (const ride of service.rides)
      if (!legOf(day, ride.leg).isGivenUp) rides.set(wayKey(ride, ride.direction), { ...ride, service });
  return rides;
}

/** Those of a service's rides that have no mark yet. */
export function openRides(log: DayLog, { rides }: JudgedService): Ride[] {
  return rides.filter(({ leg }) => !log.rides[leg]);
}

/** When the group is to arrive at the site, and when its last patient is to be ready. Each is absent without that way. */
export function plannedAtSite(day: Day, service: JudgedService): { entry?: Minutes; finish?: Minutes } {
  return {
    entry: visitsOf(service, 'outward').find(({ kind }) => kind === 'site')?.arrival,
    finish: timesOf(groupOf(day, service), 'return')
      .sort((a, b) => a - b)
      .at(-1),
  };
}
