// A service that has set out is a record of what happens. No later change of settings or prescriptions alters it.
import type { Minutes } from '../basics/units';
import { type Day, legOf } from './day';
import { actualsOf, type DayLog, isMadeOrMissed } from './day-log';
import { type Plan, type Service, vehicleOf } from './plan';
import type { LegId } from './request';
import { visitsOf } from './stops';

/** A published plan with `startedWith` on just the services that are under way, by the log or else by the clock. */
export function planAsOf(day: Day, plan: Plan, log: DayLog, now: Minutes): Plan {
  const services = plan.services.map((service): Service => {
    const { startedWith, ...planned } = service;
    if (service.stops[0].arrival >= now && !hasNews(day, log, service)) return planned;
    return { ...planned, startedWith: startedWith ?? { vehicle: vehicleOf(day, service), bases: day.bases } };
  });
  return { ...plan, services };
}

function hasNews(day: Day, log: DayLog, service: Service): boolean {
  const isNews = (leg: LegId): boolean => legOf(day, leg).isGivenUp || isMadeOrMissed(log.rides[leg]);
  return !!actualsOf(log, service) || visitsOf(service).some(({ board }) => board.some(isNews));
}
