import { type Cents, type Metres, type Minutes, sumOf } from '../basics/units';
import { type Day, type FleetVehicle, isOnDuty, type RequestIndex } from '../model/day';
import { directDistance, hasRoomFor, loadOf, widestSpread } from '../model/limits';
import { DIRECTIONS, type Service } from '../model/plan';
import type { PriceLine } from '../model/price-lines';
import { pricingDay, requestsIn, vehicleOf } from '../model/under-way';
import { excess, type Violation } from '../model/violation';
import { individualPrice, priceLines, totalOf } from '../pricing/price';
import { divideInProportion } from '../pricing/shares';
import type { Journey } from '../records/prescription';
import { metresBetween, minutesBetween, type Place } from '../travel/travel';
import { drivingTime, type JudgedRun, judgeRun, type Stop } from './judge-run';
import { isExcused } from './overrides';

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
    ...groupViolations(day, requests, journey),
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
    violations.push(...sameGroupHome(requests, returnOrder));
  }

  const span = spanOf(day, stopsInOrder({ outward, return: homeward }), vehicle);
  if (vehicle && !isOnDuty(vehicle)) violations.push({ rule: 'dayOff' });
  else if (vehicle) {
    violations.push(
      ...excess('shift', vehicle.shift[0] - span.start),
      ...excess('shift', span.end - vehicle.shift[1]),
    );
  }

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

export function stopsInOrder(service: Pick<JudgedService, 'outward' | 'return'>): Stop[] {
  return DIRECTIONS.flatMap((direction) => service[direction]?.stops ?? []);
}

/** From each stop to the next, and for a vehicle of the fleet from its base and back. */
export function legsThrough(
  stops: readonly Stop[],
  vehicle: FleetVehicle | null = null,
): [from: Place, to: Place][] {
  const places = stops.map((stop) => stop.place);
  const path = vehicle ? [vehicle.base, ...places, vehicle.base] : places;
  return path.slice(1).map((to, index) => [path[index], to]);
}

export function legsOf(day: Day, service: JudgedService): [from: Place, to: Place][] {
  return legsThrough(stopsInOrder(service), vehicleOf(day, service));
}

function groupViolations(day: Day, requests: RequestIndex[], journey: Journey): Violation[] {
  const group = requests.map((request) => day.requests[request]);
  const appointments = group.map((request) => request.appointment);
  const spread = Math.max(...appointments) - Math.min(...appointments);
  const violations = excess('spread', spread - widestSpread(day, group[0]));
  group.forEach((member, index) => {
    const request = requests[index];
    if (member.journey !== journey) violations.push({ rule: 'journey', request });
    if (member.ridesAlone && group.length > 1) violations.push({ rule: 'ridesAlone', request });
    violations.push(
      ...excess('firstPatient', directDistance(day, member) - directDistance(day, group[0]), request),
    );
  });
  for (const ridingRule of day.ridingRules)
    if (ridingRule.kind === 'apart' && ridingRule.requests.every((request) => requests.includes(request)))
      violations.push({
        rule: 'neverTogether',
        request: ridingRule.requests[0],
        other: ridingRule.requests[1],
      });
  return violations;
}

function vehicleViolations(day: Day, requests: RequestIndex[], vehicle: FleetVehicle | null): Violation[] {
  if (!vehicle) return requests.length > 1 ? [{ rule: 'hiredShared' }] : [];
  const violations = requests
    .filter((request) => day.requests[request].classNeeded === 'ambulance' && vehicle.class !== 'ambulance')
    .map((request): Violation => ({ rule: 'vehicleClass', request }));
  const load = loadOf(requests.map((request) => day.requests[request]));
  return hasRoomFor(vehicle, load) ? violations : [...violations, { rule: 'capacity' }];
}

/** Both orders begin with the first patient, who is collected first and brought home last. */
function sameGroupHome(outward: RequestIndex[], homeward: RequestIndex[]): Violation[] {
  const oneWayOnly = [...new Set(outward).symmetricDifference(new Set(homeward))];
  if (oneWayOnly.length > 0) return oneWayOnly.map((request) => ({ rule: 'journey', request }));
  return outward[0] === homeward[0] ? [] : [{ rule: 'firstPatient', request: outward[0] }];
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
    distance: sumOf(legsThrough(stops, vehicle), (leg) => metresBetween(travel, ...leg)),
  };
}
