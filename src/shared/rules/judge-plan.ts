import { type Cents, type Minutes, sumOf } from '../basics/units';
import type { Day } from '../model/day';
import type { Plan } from '../model/plan';
import { canBeMet, type DayRidingRule, unmetRidingRules } from '../model/riding-rules';
import { excess, type Violation } from '../model/violation';
import { type JudgedService, judgeService } from './judge';

export interface NumberedService extends JudgedService {
  /** What the screen and the paper call it: unless it has its own, the fleet's by start time, then the hired. */
  number: number;
  /** Its position in the plan that was judged. */
  index: number;
}

export interface JudgedPlan {
  services: NumberedService[];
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
  const services = plan.services
    .map((service, index) => ({ ...judgeService(day, service), index }))
    .sort((a, b) => Number(a.vehicle === null) - Number(b.vehicle === null) || a.start - b.start)
    .map((service) => ({ ...service, number: plan.services[service.index].number ?? nextNumber() }));
  const boundAssumesFixed = plan.boundAssumesFixed ?? false;
  const unmet = unmetRidingRules(day, services);
  // A bound is about legal plans, and one that runs over a limit may well cost less.
  const isOverLimit = !boundAssumesFixed && services.some(({ overridden }) => overridden);
  // The search hires a patient whose own vehicle cannot take them, and proves nothing about the other vehicles.
  const lacksVehicle = unmet.some((ridingRule) => ridingRule.kind === 'vehicle' && canBeMet(day, ridingRule));
  return {
    services,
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
      ...coverage(day, services),
    ],
  };
}

/** Two services that are both under way are past changing, and do not count. */
export function overlaps(day: Day, byStart: JudgedService[]): Violation[] {
  const freeAt = day.vehicles.map(() => ({ ofAll: -Infinity, ofComing: -Infinity }));
  return byStart.flatMap(({ vehicle, start, end, requests, isUnderWay }) => {
    if (vehicle === null) return [];
    const free = freeAt[vehicle];
    const violations = excess('overlap', (isUnderWay ? free.ofComing : free.ofAll) - start, requests[0]);
    free.ofAll = Math.max(free.ofAll, end + day.rules.turnaroundMinutes);
    if (!isUnderWay) free.ofComing = Math.max(free.ofComing, end + day.rules.turnaroundMinutes);
    return violations;
  });
}

/** By requisition: when the patient reaches the site. */
export function arrivalsAtSite(day: Day, services: readonly JudgedService[]): Map<string, Minutes> {
  const arrivals = new Map<string, Minutes>();
  for (const service of services)
    for (const { request, dropoff } of service.outward?.rides ?? [])
      if (!day.requests[request].givenUp?.includes('outward'))
        arrivals.set(day.requests[request].requisition, dropoff);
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
    .flatMap((service) => service.return?.rides ?? [])
    .flatMap(({ request, pickup }) => {
      const { requisition, givenUp } = day.requests[request];
      return givenUp ? [] : excess('beforeArrival', (arrivals.get(requisition) ?? pickup) - pickup, request);
    });
}

function coverage(day: Day, services: JudgedService[]): Violation[] {
  const timesCarried = day.requests.map(() => 0);
  for (const request of services.flatMap((service) => service.requests)) timesCarried[request]++;
  return timesCarried.flatMap((times, request): Violation[] =>
    times === 1 ? [] : [{ rule: times === 0 ? 'notCarried' : 'carriedTwice', request }],
  );
}
