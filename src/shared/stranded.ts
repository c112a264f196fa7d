import { isOff } from './day';
import { type DayLog, isUnderWay, openRides } from './day-log';
import type { PlanView } from './plan-view';
import type { NumberedService } from './rules/judge-plan';
import type { Setup } from './setup';
import type { Minutes } from './units';

/** This long after its planned end, a service is taken to be over, whether or not its rides were marked. */
const GRACE: Minutes = 120;

/** Services under way, with rides still to make, whose vehicle is out of service by today's `setup`. */
export function strandedServices(plan: PlanView, log: DayLog, setup: Setup, now: Minutes): NumberedService[] {
  return plan.services.filter((service) => {
    if (service.vehicle === null || now > service.end + GRACE) return false;
    const { id } = plan.setup.vehicles[service.vehicle];
    const vehicle = setup.vehicles.find((each) => each.id === id);
    return (
      (!vehicle || isOff(vehicle, plan.date)) &&
      isUnderWay(plan.day, log, service, now) &&
      openRides(plan.day, log, service).length > 0
    );
  });
}
