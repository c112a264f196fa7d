import { type Cents, type Metres, type Minutes, sumOf } from '../basics/units';
import { type Day, groupOf, providerOf, requestOf } from '../model/day';
import { directDistance } from '../model/limits';
import { plainService, type Service, type ServiceRecord, vehicleOf } from '../model/plan';
import type { PriceLine } from '../model/price-lines';
import type { VehicleSupply } from '../model/provider';
import { journeyOf, type Request, type RequestId } from '../model/request';
import { drivesThrough, requestsIn, spanOf } from '../model/stops';
import type { Violation } from '../model/violation';
import { classFor, individualCost, priceOn, totalOf } from '../pricing/price';
import { divideInProportion } from '../pricing/shares';
import type { Journey } from '../records/prescription';
import type { VehicleClass } from '../setup/setup';
import { metresBetween } from '../travel/travel';
import {
  carrierViolations,
  firstPatientViolations,
  journeyViolations,
  runViolations,
  sharingViolations,
  spreadViolations,
} from './contract-rules';
import { isExcused } from './overrides';
import {
  aboardTogether,
  baseViolations,
  companyViolations,
  loadViolations,
  neverTogetherViolations,
  shiftViolations,
} from './physical-rules';
import { type Ride, ridesThrough, rideViolations, stopViolations } from './rides';

export interface Share {
  request: RequestId;
  individualCost: Cents;
  share: Cents;
}

/** A service, with all that the judge makes of it. */
export interface JudgedService extends Service {
  journey: Journey;
  /** The first patient comes first. */
  requests: RequestId[];
  rides: Ride[];
  start: Minutes;
  end: Minutes;
  distance: Metres;
  price: PriceLine[];
  cost: Cents;
  shares: Share[];
  violations: Violation[];
  isUnderWay: boolean;
  /** The limits that it runs over by the coordinator's decision. They are not among the violations. */
  overridden: { reason: string; violations: Violation[] } | null;
}

/** The one authority on what a service costs and whether it is legal. The service carries at least one patient. */
export function judgeService(day: Day, service: Service): JudgedService {
  const { stops, override, startedWith, record } = service;
  const requests = requestsIn(day, service);
  if (requests.length === 0) throw new RangeError('A service must carry a patient.');
  const group = groupOf(day, { requests });
  const rides = ridesThrough(day, stops);
  const isSettled = !!startedWith || !!record?.isHomeHidden;
  const violations = isSettled && !override ? [] : violationsOf(day, service, group, rides);
  const excused = override ? violations.filter((violation) => isExcused(day, violation, override)) : [];
  return {
    ...plainService(service),
    journey: journeyOf(group[0].legs),
    requests,
    rides,
    ...spanOf(day, service),
    ...figuresOf(record ?? recordOf(day, service, group), requests),
    violations: isSettled ? [] : violations.filter((violation) => !excused.includes(violation)),
    isUnderWay: !!startedWith,
    overridden: override && excused.length > 0 ? { reason: override.reason, violations: excused } : null,
  };
}

/** What judging it with this record would give, without going through the rules again. */
export function withRecord(day: Day, judged: JudgedService, record: ServiceRecord): JudgedService {
  const service = { ...judged, record, ...figuresOf(record, judged.requests) };
  return record.isHomeHidden ? judgeService(day, service) : service;
}

/** Every rule that it breaks, even if that is excused or no longer counts. */
export function violationsOf(
  day: Day,
  service: Service,
  group = groupOf(day, { requests: requestsIn(day, service) }),
  rides = ridesThrough(day, service.stops),
): Violation[] {
  const { stops } = service;
  const vehicle = vehicleOf(day, service);
  return [
    ...spreadViolations(day, group),
    ...journeyViolations(group),
    ...firstPatientViolations(day, group),
    ...aboardTogether(day, stops).flatMap((aboard) => [
      ...companyViolations(aboard),
      ...neverTogetherViolations(day, aboard),
      ...loadViolations(vehicle, aboard),
    ]),
    ...sharingViolations(day, vehicle, group),
    ...carrierViolations(day, vehicle, group),
    ...baseViolations(vehicle, stops),
    ...stopViolations(day, stops, rides),
    ...rides.flatMap((ride) => rideViolations(day, ride)),
    ...runViolations(group, stops, rides),
    ...shiftViolations(vehicle, spanOf(day, service)),
  ];
}

/**
 * Whether these patients may be one group with some timetable, the first patient first. The vehicle and the riding rules are
 * left to the caller, who may have to tell the coordinator that one of them stands in the way.
 */
export function mayShare(day: Day, group: readonly Request[]): boolean {
  return (
    mayEverShare(group) &&
    spreadViolations(day, group).length === 0 &&
    firstPatientViolations(day, group).length === 0
  );
}

/** The part of `mayShare` that depends on no time and no distance. */
export function mayEverShare(group: readonly Request[]): boolean {
  return journeyViolations(group).length === 0 && companyViolations(group).length === 0;
}

/** Whether a vehicle may take the whole group at once, with one of the farthest patients as the first. */
export function suits(day: Day, vehicle: VehicleSupply, group: readonly Request[]): boolean {
  const isServed = (led: readonly Request[]): boolean => carrierViolations(day, vehicle, led).length === 0;
  return (
    sharingViolations(day, vehicle, group).length === 0 &&
    loadViolations(vehicle, group).length === 0 &&
    (!providerOf(day, vehicle).carrier || ledByEach(day, group).some(isServed))
  );
}

/** The group, once for each of those who may be its first patient. */
export function ledByEach(day: Day, group: readonly Request[]): Request[][] {
  const distances = group.map((request) => directDistance(day, request));
  const farthest = Math.max(...distances);
  return group.flatMap((first, index) =>
    distances[index] === farthest ? [[first, ...group.toSpliced(index, 1)]] : [],
  );
}

export function classOf(day: Day, service: JudgedService): VehicleClass {
  return classFor(vehicleOf(day, service), requestOf(day, service.requests[0]));
}

function figuresOf(
  { distance, price, shares }: ServiceRecord,
  requests: readonly RequestId[],
): Pick<JudgedService, 'distance' | 'price' | 'cost' | 'shares'> {
  return {
    distance,
    price,
    cost: totalOf(price),
    shares: shares.map((share, index) => ({ request: requests[index], ...share })),
  };
}

function recordOf(day: Day, service: Service, group: readonly Request[]): ServiceRecord {
  const price = priceOn(day, vehicleOf(day, service), group);
  const alone = group.map((request) => individualCost(day, request, service.startedWith?.bases));
  return {
    distance: sumOf(drivesThrough(service.stops), (drive) => metresBetween(day.travel, ...drive)),
    price,
    shares: divideInProportion(totalOf(price), alone).map((share, index) => ({
      individualCost: group[index].attempt ? 0 : alone[index],
      share,
    })),
  };
}
