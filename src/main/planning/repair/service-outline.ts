import type { Cents, Minutes } from '../../../shared/basics/units';
import type { Day, RequestIndex } from '../../../shared/model/day';
import { requestKey } from '../../../shared/model/day-log';
import { type Direction, DIRECTIONS, type Plan, type Run, type Service } from '../../../shared/model/plan';
import { judgePlan } from '../../../shared/rules/judge-plan';
import type { Setup } from '../../../shared/setup/setup';
import type { Board, Entry } from '../scheduling/working-plan';

export interface SketchedRide {
  requisition: string;
  attempt?: number;
  pickup: Minutes;
  dropoff: Minutes;
}

/** A service in terms that outlast the numbering of one day's requests and vehicles. Rides are in the order of the homes. */
export interface Sketch extends Record<Direction, SketchedRide[]>, Pick<Service, 'isLocked' | 'override'> {
  number: number;
  /** Null when hired. */
  vehicleId: string | null;
  cost: Cents;
  start?: Minutes;
}

export function sketchesOf({ setup, day, plan }: { setup: Setup; day: Day; plan: Plan }): Sketch[] {
  return judgePlan(day, plan).services.map((judged) =>
    sketchOf(day, setup, { ...judged, service: plan.services[judged.at] }),
  );
}

export function sketchesOn(board: Board, setup: Setup): Sketch[] {
  return board.all.map((entry) => sketchOf(board.day, setup, entry));
}

function sketchOf({ requests }: Day, setup: Setup, judged: Entry): Sketch {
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
export function keysIn(sketch: Sketch): string[] {
  const journey = sketch.outward.length === 0 ? 'return' : sketch.return.length === 0 ? 'outward' : 'round';
  return (journey === 'return' ? sketch.return.toReversed() : sketch.outward).map(
    ({ requisition, attempt }) => requestKey({ requisition, journey, attempt }),
  );
}

/** With the sketch's own times, for those of its patients who are `members`. It may well be illegal now. */
export function serviceFrom(
  day: Day,
  sketch: Sketch,
  members: readonly RequestIndex[],
  vehicle: number | null,
): Service {
  const [outward, homeward] = DIRECTIONS.map((direction): Run | null => {
    const stops = sketch[direction].flatMap(({ requisition, pickup, dropoff }) => {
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
  const { number, isLocked, override } = sketch;
  return { vehicle, outward, return: homeward, number, isLocked, override };
}
