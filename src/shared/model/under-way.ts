// A service that has set out is a record of what happens. No later change of settings or prescriptions alters it.
import type { Minutes } from '../basics/units';
import type { Setup, VehicleClass } from '../setup/setup';
import { minutesBetween } from '../travel/travel';
import type { Day, FleetVehicle, Request, RequestIndex } from './day';
import { type DayLog, directionsOf, type Group, isMadeOrMissed, rideKey } from './day-log';
import type { Plan, Service } from './plan';

type Staffed = Pick<Service, 'vehicle' | 'startedWith'>;

/** As it was when the service set out. Null when hired. */
export function vehicleOf(day: Day, { vehicle, startedWith }: Staffed): FleetVehicle | null {
  return startedWith?.vehicle ?? (vehicle === null ? null : day.vehicles[vehicle]);
}

/** A hired vehicle is of the class that its patient needs. */
export function classOf(day: Day, service: Staffed & Group): VehicleClass {
  return vehicleOf(day, service)?.class ?? day.requests[service.requests[0]].classNeeded;
}

export function plateOf(setup: Setup, { vehicle, startedWith }: Staffed): string | null {
  return startedWith?.plate ?? (vehicle === null ? null : setup.vehicles[vehicle].plate);
}

/** The day with the bases that the service's patients are priced from. */
export function pricingDay(day: Day, { startedWith }: Staffed): Day {
  return startedWith ? { ...day, bases: startedWith.bases } : day;
}

export function requestsIn({ outward, return: homeward }: Service): RequestIndex[] {
  return (outward?.homes ?? homeward?.homes.toReversed() ?? []).map(({ request }) => request);
}

/** A published plan with `startedWith` on just the services that are under way, by the log or else by the clock. */
export function planAsOf(setup: Setup, day: Day, plan: Plan, log: DayLog, now: Minutes): Plan {
  const services = plan.services.map((service): Service => {
    const { startedWith, ...planned } = service;
    if (!hasNews(day, log, service) && startOf(day, service) >= now) return planned;
    return {
      ...planned,
      startedWith: startedWith ?? {
        vehicle: vehicleOf(day, service),
        plate: plateOf(setup, service),
        bases: day.bases,
      },
    };
  });
  return { ...plan, services };
}

function hasNews(day: Day, log: DayLog, service: Service): boolean {
  const isNews = (request: Request): boolean =>
    request.givenUp !== undefined ||
    directionsOf(request).some((direction) => isMadeOrMissed(log.rides[rideKey(request, direction)]));
  return (
    (service.number ?? NaN) in log.actuals || requestsIn(service).some((index) => isNews(day.requests[index]))
  );
}

function startOf(day: Day, service: Service): Minutes {
  const [home] = service.outward?.homes ?? [];
  const [site] = service.return?.sites ?? [];
  const [place, arrival] = home ? [day.requests[home.request].home, home.arrival] : [site.site, site.arrival];
  const vehicle = vehicleOf(day, service);
  return service.recorded?.start ?? arrival - (vehicle ? minutesBetween(day.travel, vehicle.base, place) : 0);
}
