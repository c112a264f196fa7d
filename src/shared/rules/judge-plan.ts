import type { Day } from '../day';
import type { Plan } from '../plan';
import { type Cents, sumOf } from '../units';
import { type JudgedService, judgeService } from './judge';
import { individualPrice, totalOf } from './price';
import { excess, type Violation } from './violation';

export interface NumberedService extends JudgedService {
  /** What the screen and the paper call it: the fleet's services by start time from 1, then the hired ones. */
  number: number;
}

export interface JudgedPlan {
  services: NumberedService[];
  cost: Cents;
  individualCost: Cents;
  lowerBound: Cents | null;
  /** Of every service, and of the plan as a whole. */
  violations: Violation[];
}

export function judgePlan(day: Day, plan: Plan): JudgedPlan {
  const services = plan.services
    .map((service) => judgeService(day, service))
    .sort((a, b) => Number(a.vehicle === null) - Number(b.vehicle === null) || a.start - b.start)
    .map((service, at) => ({ ...service, number: at + 1 }));
  return {
    services,
    cost: sumOf(services, (service) => service.cost),
    individualCost: sumOf(day.requests, (request) => totalOf(individualPrice(day, request))),
    lowerBound: plan.lowerBound,
    violations: [
      ...services.flatMap((service) => service.violations),
      ...overlaps(day, services),
      ...coverage(day, services),
    ],
  };
}

function overlaps(day: Day, byStart: JudgedService[]): Violation[] {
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
