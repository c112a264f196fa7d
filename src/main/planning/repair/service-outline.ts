import { hasId } from '../../../shared/basics/ids';
import { type Day, legOf } from '../../../shared/model/day';
import type { Service } from '../../../shared/model/plan';
import { DIRECTIONS, endsOf, type RequestId } from '../../../shared/model/request';
import { runOf, withVisits } from '../../../shared/model/stops';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import { type Ride, ridesOf } from '../../../shared/rules/rides';

/** As much of a judged service as outlasts a change of its day, and as a `--json` file tells. */
export interface ServiceOutline
  extends
    Pick<NumberedService, 'number' | 'vehicle' | 'requests' | 'isLocked' | 'override'>,
    Partial<Pick<NumberedService, 'start' | 'cost'>> {
  rides: Pick<Ride, 'leg' | 'request' | 'requisition' | 'direction' | 'pickup' | 'dropoff'>[];
}

/** With the outline's own times and today's places, for those of its patients who are `members`. It may well be illegal now. */
export function serviceFrom(day: Day, outline: ServiceOutline, members: readonly RequestId[]): Service {
  const visits = DIRECTIONS.flatMap((direction) => {
    const rides = ridesOf(outline, direction)
      .filter(({ request }) => members.includes(request))
      .map(({ leg, pickup, dropoff }) => {
        const [arrival, atSite] = direction === 'outward' ? [pickup, dropoff] : [dropoff, pickup];
        return { leg: legOf(day, leg), arrival, atSite };
      });
    const atSites = new Map(rides.map(({ leg, atSite }) => [endsOf(leg).site, atSite]));
    const sites = [...atSites]
      .map(([place, arrival]) => ({ place, arrival }))
      .sort((a, b) => a.arrival - b.arrival);
    return rides.length > 0 ? runOf(rides, sites) : [];
  });
  const { number, isLocked, override } = outline;
  // Any vehicle will do in place of one that has gone, since the service must then be given another.
  const vehicle = hasId(day.vehicles, outline.vehicle)
    ? outline.vehicle
    : day.vehicles[day.vehicles.length - 1].id;
  return withVisits(day, { vehicle, number, isLocked, override }, visits);
}
