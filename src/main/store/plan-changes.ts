import { rideKey } from '../../shared/day-log';
import { DIRECTIONS, type Service } from '../../shared/plan';
import type { StoredPlan } from './plans';

const MOST_NAMED = 12;

/** For the audit trail: the numbers of the services that are not as they were, in their stops or in the day's log. */
export function changedServices(before: StoredPlan | null, after: StoredPlan | null): string {
  if (!before || !after) return '';
  const earlier = new Set(before.plan.services.map((service) => essenceOf(before, service)));
  const numbers = after.plan.services
    .flatMap((service) => (earlier.has(essenceOf(after, service)) ? [] : (service.number ?? [])))
    .sort((a, b) => a - b);
  return numbers.slice(0, MOST_NAMED).join(', ') + (numbers.length > MOST_NAMED ? ', …' : '');
}

/** Free of indices, which shift when the day gains or loses a request or a vehicle. */
function essenceOf({ setup, day, log }: StoredPlan, service: Service): string {
  return JSON.stringify([
    service.vehicle === null ? null : setup.vehicles[service.vehicle].id,
    service.isLocked ?? false,
    log.actuals[service.number ?? -1],
    DIRECTIONS.map((direction) => [
      service[direction]?.sites.map(({ arrival }) => arrival),
      service[direction]?.homes.map(({ request, arrival }) => {
        const key = rideKey(day.requests[request], direction);
        return [key, arrival, log.rides[key]];
      }),
    ]),
  ]);
}
