import { positionOf, withId } from '../basics/ids';
import { ALWAYS, type Cents, type Minutes, sumOf } from '../basics/units';
import { type Day, hireOn, legOf } from '../model/day';
import { type Plan, type Service, vehicleOf } from '../model/plan';
import type { RequestId } from '../model/request';
import { canBeMet, type DayRidingRule, unmetRidingRules } from '../model/riding-rules';
import { excess, type Violation } from '../model/violation';
import { type JudgedService, judgeService } from './judge';
import { freeSpans } from './physical-rules';

/** Its number is what the screen and the paper call it. Those without their own get one by provider, then by start. */
export type NumberedService = JudgedService & { number: number };

export interface JudgedPlan {
  services: NumberedService[];
  /** In no service, since nobody can take them. They count in no total. */
  uncovered: RequestId[];
  cost: Cents;
  individualCost: Cents;
  lowerBound: Cents | null;
  boundAssumesFixed: boolean;
  /** A plan that gives up one of the riding rules may cost less. */
  boundAssumesRidingRules: boolean;
  unmet: DayRidingRule[];
  /** Of every service, and of the plan as a whole. */
  violations: Violation[];
}

export function judgePlan(day: Day, plan: Plan): JudgedPlan {
  const taken = new Set(plan.services.map(({ number }) => number));
  let last = plan.lastNumber ?? 0;
  const nextNumber = (): number => (taken.has(++last) ? nextNumber() : last);
  const rankOf = (service: Service): number => positionOf(day.providers, vehicleOf(day, service).provider);
  const services = plan.services
    .map((service) => judgeService(day, service))
    .sort((a, b) => rankOf(a) - rankOf(b) || a.start - b.start)
    .map((service) => Object.assign(service, { number: service.number ?? nextNumber() }));
  const boundAssumesFixed = plan.boundAssumesFixed ?? false;
  const unmet = unmetRidingRules(day, services);
  // A bound is about legal plans, and one that runs over a limit may well cost less.
  const isOverLimit = !boundAssumesFixed && services.some(({ overridden }) => overridden);
  // The search hires a patient whose own vehicle cannot take them, and proves nothing about the other vehicles.
  const lacksVehicle = unmet.some((ridingRule) => ridingRule.kind === 'vehicle' && canBeMet(day, ridingRule));
  const left = notCarried(day, services);
  return {
    services,
    uncovered: hireOn(day) ? [] : left,
    cost: sumOf(services, (service) => service.cost),
    individualCost: sumOf(services, ({ shares }) => sumOf(shares, (share) => share.individualCost)),
    lowerBound: isOverLimit || lacksVehicle ? null : plan.lowerBound,
    boundAssumesFixed,
    boundAssumesRidingRules: day.ridingRules.some(
      (ridingRule) => canBeMet(day, ridingRule) && ridingRule.kind !== 'apart',
    ),
    unmet,
    violations: [
      ...services.flatMap((service) => service.violations),
      ...overlaps(day, services),
      ...returnsBeforeArrival(day, services, ({ isUnderWay }) => !isUnderWay),
      ...carriedTwice(services),
      ...(hireOn(day) ? left : []).map((request): Violation => ({ rule: 'notCarried', request })),
    ],
  };
}

/** Two services that are both under way are past changing, and do not count. */
export function overlaps(day: Day, byStart: readonly JudgedService[]): Violation[] {
  return [...Map.groupBy(byStart, ({ vehicle }) => vehicle)].flatMap(([id, duty]) => {
    const vehicle = withId(day.vehicles, id);
    if (duty.length <= (vehicle.atOnce ?? Infinity)) return [];
    return duty.flatMap(({ start, requests, isUnderWay }, index) => {
      const earlier = duty.slice(0, index).filter((other) => !(isUnderWay && other.isUnderWay));
      const [freeFrom] = freeSpans(day.rules, vehicle, earlier).at(-1) ?? ALWAYS;
      return excess('overlap', freeFrom - start, requests[0]);
    });
  });
}

/** By requisition: when the patient reaches the site. */
export function arrivalsAtSite(day: Day, services: readonly JudgedService[]): Map<string, Minutes> {
  const arrivals = new Map<string, Minutes>();
  for (const { rides } of services)
    for (const { leg, requisition, direction, dropoff } of rides)
      if (direction === 'outward' && !legOf(day, leg).isGivenUp) arrivals.set(requisition, dropoff);
  return arrivals;
}

/** Separate ways home, on the services that `counts` accepts, that begin before the patient has arrived. */
export function returnsBeforeArrival(
  day: Day,
  services: readonly JudgedService[],
  counts: (service: JudgedService) => boolean = () => true,
): Violation[] {
  const homeward = services.filter((service) => service.journey === 'return' && counts(service));
  const arrivals = arrivalsAtSite(day, homeward.length > 0 ? services : []);
  return homeward
    .flatMap(({ rides }) => rides)
    .flatMap(({ leg, request, requisition, pickup }) =>
      legOf(day, leg).isGivenUp
        ? []
        : excess('beforeArrival', (arrivals.get(requisition) ?? pickup) - pickup, request),
    );
}

export function notCarried({ requests }: Day, services: readonly JudgedService[]): RequestId[] {
  const carried = new Set(services.flatMap((service) => service.requests));
  return requests.flatMap(({ id }) => (carried.has(id) ? [] : id));
}

function carriedTwice(services: readonly JudgedService[]): Violation[] {
  const seen = new Set<RequestId>();
  const twice = new Set<RequestId>();
  for (const { requests } of services) for (const id of requests) (seen.has(id) ? twice : seen).add(id);
  return [...twice].map((request) => ({ rule: 'carriedTwice', request }));
}
