import type { Cents, Minutes } from '../../../shared/basics/units';
import type { Day, RequestIndex } from '../../../shared/model/day';
import { requestKey } from '../../../shared/model/day-log';
import { type Direction, DIRECTIONS, type Plan, type Run, type Service } from '../../../shared/model/plan';
import { judgePlan } from '../../../shared/rules/judge-plan';
import type { Setup } from '../../../shared/setup/setup';
import type { WorkingPlan, WorkingService } from '../scheduling/working-plan';

export interface OutlinedRide {
  requisition: string;
  attempt?: number;
  pickup: Minutes;
  dropoff: Minutes;
}

/** A service in terms that outlast the numbering of one day's requests and vehicles. Rides are in the order of the homes. */
export interface ServiceOutline
  extends Record<Direction, OutlinedRide[]>, Pick<Service, 'isLocked' | 'override'> {
  number: number;
  /** Null when hired. */
  vehicleId: string | null;
  cost: Cents;
  start?: Minutes;
}

export function outlinesOf({ setup, day, plan }: { setup: Setup; day: Day; plan: Plan }): ServiceOutline[] {
  return judgePlan(day, plan).services.map((judged) =>
    outlineOf(day, setup, { ...judged, service: plan.services[judged.index] }),
  );
}

export function outlinesOn(working: WorkingPlan, setup: Setup): ServiceOutline[] {
  return working.all.map((entry) => outlineOf(working.day, setup, entry));
}

function outlineOf({ requests }: Day, setup: Setup, judged: WorkingService): ServiceOutline {
  const [outward, homeward] = DIRECTIONS.map((direction) =>
    (judged[direction]?.rides ?? []).map(({ request, pickup, dropoff }) => ({
      requisition: requests[request].requisition,
      attempt: requests[request].attempt,
      pickup,
      dropoff,
    })),
  );
  const { number, vehicle, cost, start, isLocked } = judged;
  return {
    number,
    vehicleId: vehicle === null ? null : setup.vehicles[vehicle].id,
    cost,
    outward,
    return: homeward,
    isLocked,
    override: judged.service.override,
    start,
  };
}

/** Each of its requests' keys, the first patient's first. */
export function keysIn(outline: ServiceOutline): string[] {
  const journey = outline.outward.length === 0 ? 'return' : outline.return.length === 0 ? 'outward' : 'round';
  return (journey === 'return' ? outline.return.toReversed() : outline.outward).map(
    ({ requisition, attempt }) => requestKey({ requisition, journey, attempt }),
  );
}

/** With the outline's own times, for those of its patients who are `members`. It may well be illegal now. */
export function serviceFrom(
  day: Day,
  outline: ServiceOutline,
  members: readonly RequestIndex[],
  vehicle: number | null,
): Service {
  const [outward, homeward] = DIRECTIONS.map((direction): Run | null => {
    const stops = outline[direction].flatMap(({ requisition, pickup, dropoff }) => {
      const request = members.find((member) => day.requests[member].requisition === requisition);
      const [atHome, atSite] = direction === 'outward' ? [pickup, dropoff] : [dropoff, pickup];
      return request === undefined ? [] : [{ request, atHome, atSite }];
    });
    const sites = new Map(stops.map(({ request, atSite }) => [day.requests[request].site, atSite]));
    if (stops.length === 0) return null;
    return {
      homes: stops.map(({ request, atHome }) => ({ request, arrival: atHome })),
      sites: [...sites].map(([site, arrival]) => ({ site, arrival })).sort((a, b) => a.arrival - b.arrival),
    };
  });
  const { number, isLocked, override } = outline;
  return { vehicle, outward, return: homeward, number, isLocked, override };
}
