import type { Day } from '../day';
import type { Plan } from '../plan';
import { type Cents, sumOf } from '../units';
import { type DayWish, unmetWishes } from '../wishes';
import { type JudgedService, judgeService } from './judge';
import { individualPrice, totalOf } from './price';
import { excess, type Violation } from './violation';

export interface NumberedService extends JudgedService {
  /** What the screen and the paper call it: unless it has its own, the fleet's by start time, then the hired. */
  number: number;
  /** Its position in the plan that was judged. */
  at: number;
}

export interface JudgedPlan {
  services: NumberedService[];
  cost: Cents;
  individualCost: Cents;
  lowerBound: Cents | null;
  boundAssumesFixed: boolean;
  unmet: DayWish[];
  /** Of every service, and of the plan as a whole. */
  violations: Violation[];
}

export function judgePlan(day: Day, plan: Plan): JudgedPlan {
  const taken = new Set(plan.services.map(({ number }) => number));
  let last = plan.lastNumber ?? 0;
  const nextNumber = (): number => (taken.has(++last) ? nextNumber() : last);
  const services = plan.services
    .map((service, at) => ({ ...judgeService(day, service), at }))
    .sort((a, b) => Number(a.vehicle === null) - Number(b.vehicle === null) || a.start - b.start)
    .map((service) => ({ ...service, number: plan.services[service.at].number ?? nextNumber() }));
  const boundAssumesFixed = plan.boundAssumesFixed ?? false;
  return {
    services,
    cost: sumOf(services, (service) => service.cost),
    individualCost: sumOf(day.requests, (request) => totalOf(individualPrice(day, request))),
    // A bound is about legal plans, and one that runs over a limit may well cost less.
    lowerBound: !boundAssumesFixed && services.some(({ overridden }) => overridden) ? null : plan.lowerBound,
    boundAssumesFixed,
    unmet: unmetWishes(day, services),
    violations: [
      ...services.flatMap((service) => service.violations),
      ...overlaps(day, services),
      ...coverage(day, services),
    ],
  };
}

export function overlaps(day: Day, byStart: JudgedService[]): Violation[] {
  const freeAt = day.vehicles.map(() => -Infinity);
  return byStart.flatMap(({ vehicle, start, end, requests }) => {
    if (vehicle === null) return [];
    const violations = excess('overlap', freeAt[vehicle] - start, requests[0]);
    freeAt[vehicle] = Math.max(freeAt[vehicle], end + day.rules.turnaroundMinutes);
    return violations;
  });
}

function coverage(day: Day, services: JudgedService[]): Violation[] {
  const timesCarried = day.requests.map(() => 0);
  for (const request of services.flatMap((service) => service.requests)) timesCarried[request]++;
  return timesCarried.flatMap((times, request): Violation[] =>
    times === 1 ? [] : [{ rule: times === 0 ? 'notCarried' : 'carriedTwice', request }],
  );
}
