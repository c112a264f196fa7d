import { type Cents, type Metres, type Minutes, sumOf } from '../basics/units';
import type { Day, FleetVehicle, RequestIndex } from '../model/day';
import { DIRECTIONS, type Service } from '../model/plan';
import type { PriceLine } from '../model/price-lines';
import { pricingDay, requestsIn, vehicleOf } from '../model/under-way';
import type { Violation } from '../model/violation';
import { individualPrice, priceLines, totalOf } from '../pricing/price';
import { divideInProportion } from '../pricing/shares';
import type { Journey } from '../records/prescription';
import { metresBetween, minutesBetween, type Place } from '../travel/travel';
import { groupingViolations, returnGroupViolations } from './contract-rules';
import { drivingTime, type JudgedRun, judgeRun, type Stop } from './judge-run';
import { isExcused } from './overrides';
import {
  neverTogetherViolations,
  ridingAloneViolations,
  shiftViolations,
  vehicleViolations,
} from './physical-rules';

export interface Share {
  request: RequestIndex;
  individualCost: Cents;
  share: Cents;
}

export interface JudgedService extends Pick<Service, 'startedWith' | 'recorded'> {
  vehicle: number | null;
  journey: Journey;
  /** The first patient comes first. */
  requests: RequestIndex[];
  outward: JudgedRun | null;
  return: JudgedRun | null;
  /** From base to base; for a hired service, from its first stop to its last. */
  start: Minutes;
  end: Minutes;
  distance: Metres;
  price: PriceLine[];
  cost: Cents;
  shares: Share[];
  violations: Violation[];
  isLocked: boolean;
  isUnderWay: boolean;
  /** The limits that it runs over by the coordinator's decision. They are not among the violations. */
  overridden: { reason: string; violations: Violation[] } | null;
}

/** The one authority on what a service costs and whether it is legal. The service carries at least one patient. */
export function judgeService(day: Day, service: Service): JudgedService {
  const { startedWith, recorded } = service;
  const judged = judgeAsPlanned(pricingDay(day, service), service);
  if (!startedWith && !recorded) return judged;
  const settled = { ...judged, startedWith, violations: [] };
  if (!recorded) return settled;
  const { start, end, distance, price, shares } = recorded;
  return {
    ...settled,
    ...{ recorded, start, end, distance, price },
    cost: totalOf(price),
    shares: shares.map((share, index) => ({ ...share, request: judged.requests[index] })),
  };
}

/** With its violations, even if it is under way and they no longer count. */
export function judgeAsPlanned(day: Day, service: Service): JudgedService {
  const outwardOrder = service.outward?.homes.map(({ request }) => request);
  const returnOrder = service.return?.homes.map(({ request }) => request).reverse();
  const requests = requestsIn(service);
  if (requests.length === 0) throw new RangeError('A service must carry a patient.');

  const journey: Journey = outwardOrder && returnOrder ? 'round' : outwardOrder ? 'outward' : 'return';
  const vehicle = vehicleOf(day, service);
  const violations = [
    ...groupingViolations(day, requests, journey),
    ...ridingAloneViolations(day, requests),
    ...neverTogetherViolations(day, requests),
    ...vehicleViolations(day, requests, vehicle),
  ];

  const [outward, homeward] = DIRECTIONS.map((direction): JudgedRun | null => {
    const run = service[direction];
    if (!run) return null;
    const { violations: broken, ...judged } = judgeRun(day, run, direction);
    violations.push(...broken);
    return judged;
  });
  if (outward && homeward && returnOrder) {
    violations.push(...drivingTime(day, outward.stops[outward.stops.length - 1], homeward.stops[0]));
    violations.push(...returnGroupViolations(requests, returnOrder));
  }

  const span = spanOf(day, stopsInOrder({ outward, return: homeward }), vehicle);
  if (vehicle) violations.push(...shiftViolations(vehicle, span));

  const group = requests.map((request) => day.requests[request]);
  const price = vehicle ? priceLines(day, group, vehicle) : individualPrice(day, group[0]);
  const cost = totalOf(price);
  const individualCosts = group.map((request) => totalOf(individualPrice(day, request)));
  const shares = divideInProportion(cost, individualCosts).map((share, index): Share => ({
    request: requests[index],
    individualCost: group[index].attempt ? 0 : individualCosts[index],
    share,
  }));
  const { override } = service;
  const excused = override ? violations.filter((violation) => isExcused(day, violation, override)) : [];
  return {
    vehicle: service.vehicle,
    journey,
    requests,
    outward,
    return: homeward,
    ...span,
    price,
    cost,
    shares,
    violations: violations.filter((violation) => !excused.includes(violation)),
    isLocked: service.isLocked ?? false,
    isUnderWay: service.startedWith !== undefined,
    overridden: override && excused.length > 0 ? { reason: override.reason, violations: excused } : null,
  };
}

/**
 * Whether these patients, the first patient first, may be one group, whatever the vehicle and the timetable. Riding rules are
 * left to the caller, who may have to tell the coordinator that one stands in the way.
 */
export function mayShare(day: Day, requests: readonly RequestIndex[]): boolean {
  return (
    ridingAloneViolations(day, requests).length === 0 &&
    groupingViolations(day, requests, day.requests[requests[0]].journey).length === 0
  );
}

export function stopsInOrder(service: Pick<JudgedService, 'outward' | 'return'>): Stop[] {
  return DIRECTIONS.flatMap((direction) => service[direction]?.stops ?? []);
}

/** From each stop to the next, and for a vehicle of the fleet from its base and back. */
export function drivesThrough(
  stops: readonly Stop[],
  vehicle: FleetVehicle | null = null,
): [from: Place, to: Place][] {
  const places = stops.map((stop) => stop.place);
  const path = vehicle ? [vehicle.base, ...places, vehicle.base] : places;
  return path.slice(1).map((to, index) => [path[index], to]);
}

export function drivesOf(day: Day, service: JudgedService): [from: Place, to: Place][] {
  return drivesThrough(stopsInOrder(service), vehicleOf(day, service));
}

function spanOf(
  { travel }: Day,
  stops: Stop[],
  vehicle: FleetVehicle | null,
): Pick<JudgedService, 'start' | 'end' | 'distance'> {
  const [first, last] = [stops[0], stops[stops.length - 1]];
  return {
    start: first.arrival - (vehicle ? minutesBetween(travel, vehicle.base, first.place) : 0),
    end: last.departure + (vehicle ? minutesBetween(travel, last.place, vehicle.base) : 0),
    distance: sumOf(drivesThrough(stops, vehicle), (drive) => metresBetween(travel, ...drive)),
  };
}
