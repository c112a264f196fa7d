// Whether a change of settings reaches the services that are yet to set out.
import { isDeepStrictEqual } from 'node:util';
import { hasId, withId } from '../../../shared/basics/ids';
import { buildDay, groupOf, placeOf } from '../../../shared/model/day';
import { carrierOf, vehicleOf } from '../../../shared/model/plan';
import { fleetVehicleId, providersOn, type VehicleId } from '../../../shared/model/provider';
import type { Violation } from '../../../shared/model/violation';
import { carrierViolations } from '../../../shared/rules/contract-rules';
import type { JudgedService } from '../../../shared/rules/judge';
import type { JudgedPlan } from '../../../shared/rules/judge-plan';
import { isExcused } from '../../../shared/rules/overrides';
import { fitsBetween, loadViolations, shiftViolations } from '../../../shared/rules/physical-rules';
import type { Setup } from '../../../shared/setup/setup';
import { faultsOfVehicle } from '../../planning/scheduling/availability';
import type { StoredPlan } from '../../platform/store/plans';
import { availabilityOf, type DayState } from './day-state';

/** Of the sites that the services stop at, and the bases that they may come from. */
export function havePlacesChanged(
  { date, setup }: DayState,
  { day }: StoredPlan,
  services: readonly JudgedService[],
): boolean {
  const {
    travel: { places },
    providers,
  } = buildDay(setup, date, []);
  // A carrier that has gone is a change of who drives, and is reported as that.
  const hasProvider = (service: JudgedService): boolean => hasId(providers, vehicleOf(day, service).provider);
  const used = services
    .filter(hasProvider)
    .flatMap((service) => [
      ...service.stops.flatMap(({ kind, place }) => (kind === 'site' ? place : [])),
      ...vehicleOf(day, service).billedFrom,
    ]);
  return [...new Set(used)].some(
    (id) => !hasId(places, id) || !isDeepStrictEqual(withId(places, id), placeOf(day, id)),
  );
}

/** Any change to a vehicle counts, since the drivers' sheets name it. */
export function hasFleetChanged(
  state: DayState,
  { setup }: StoredPlan,
  services: readonly JudgedService[],
): boolean {
  const availability = availabilityOf(state);
  const onTheDay = ({ vehicles }: Setup, vehicle: VehicleId): object => ({
    ...vehicles.find(({ id }) => fleetVehicleId(id) === vehicle),
    weekdaysOff: null,
    datesOff: null,
  });
  return (
    services.some((service) => faultsOfVehicle(availability, service).length > 0) ||
    [...new Set(services.map(({ vehicle }) => vehicle))].some(
      (vehicle) => !isDeepStrictEqual(onTheDay(state.setup, vehicle), onTheDay(setup, vehicle)),
    )
  );
}

/** A carrier chooses its own vehicles, so a change to its terms counts only where a service no longer fits them. */
export function haveCarriersChanged(
  { date, setup, otherDays }: DayState,
  stored: StoredPlan,
  judged: JudgedPlan,
  coming: readonly JudgedService[],
): boolean {
  const day = { ...stored.day, ...providersOn(setup, date) };
  const services = coming.filter((service) => carrierOf(stored.day, service));
  if (coming.some(({ vehicle }) => !hasId(day.vehicles, vehicle))) return true;
  const isUnfit = (service: JudgedService): boolean => {
    const [then, now] = [stored.day, day].map((each) => vehicleOf(each, service));
    const group = groupOf(day, service);
    const faults = [
      ...loadViolations(now, group),
      ...shiftViolations(now, service),
      ...carrierViolations(day, now, group).filter(({ rule }) => rule === 'area'),
    ];
    const isAllowed = (fault: Violation): boolean =>
      (fault.rule === 'area' && !!service.record?.isHomeHidden) ||
      (!!service.override && isExcused(day, fault, service.override));
    return then.class !== now.class || !faults.every(isAllowed);
  };
  const duties = Map.groupBy(judged.services, ({ vehicle }) => vehicle);
  const isCrowdedOut = (service: JudgedService): boolean => {
    const others = (duties.get(service.vehicle) ?? []).filter((other) => other !== service);
    const busy = [...others, ...(otherDays.get(service.vehicle)?.busy ?? [])];
    return !fitsBetween(day.rules, vehicleOf(day, service), busy, service);
  };
  return services.some((service) => isUnfit(service) || isCrowdedOut(service));
}
