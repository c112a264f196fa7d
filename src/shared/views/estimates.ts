// Which parts of a plan rest on straight-line estimates.
import { type Day, namedPlace } from '../model/day';
import { vehicleOf } from '../model/under-way';
import type { Prescription } from '../records/prescription';
import { drivesOf, type JudgedService, stopsInOrder } from '../rules/judge';
import type { Stop } from '../rules/judge-run';
import { type DriveSource, type Place, sourceBetween, type Travel } from '../travel/travel';
import type { PlanView } from './plan-view';

export function hasRoads(travel: Travel): boolean {
  return travel.kind !== 'estimate' && travel.offRoad !== null;
}

export function isEstimated(travel: Travel, from: Place, to: Place): boolean {
  return from !== to && sourceBetween(travel, from, to) === 'estimate';
}

export function driveSourcesOf(day: Day, service: JudgedService): Set<DriveSource> {
  const driven = drivesOf(day, service).filter(([from, to]) => from !== to);
  return new Set(driven.map((drive) => sourceBetween(day.travel, ...drive)));
}

/** The stops reached by an estimated drive, and the base if the way back is one. None where the whole plan is estimated, and says so. */
export function estimatedArrivals(day: Day, service: JudgedService): Set<Stop | 'base'> {
  if (day.travel.kind === 'estimate') return new Set();
  const stops = stopsInOrder(service);
  const arrivals = service.vehicle === null ? stops.slice(1) : [...stops, 'base' as const];
  const drives = drivesOf(day, service);
  return new Set(arrivals.filter((_, index) => isEstimated(day.travel, ...drives[index])));
}

/** A hired service is billed from whichever base is cheapest, so only its patient's own trip is looked at. */
export function isBilledOnEstimate(day: Day, service: JudgedService): boolean {
  const { travel, requests } = day;
  const { home, site } = requests[service.requests[0]];
  const base = vehicleOf(day, service)?.base ?? home;
  return isEstimated(travel, home, site) || isEstimated(travel, base, home);
}

/** Those whose direct distance, which sets their price and their longest detour, is an estimate. */
export function estimatedPatients({ day, patients }: PlanView): Prescription[] {
  const estimated = patients.filter((_, index) =>
    isEstimated(day.travel, day.requests[index].home, day.requests[index].site),
  );
  return [...new Map(estimated.map((patient) => [patient.requisition, patient])).values()];
}

/** The names of the sites and bases that the road map does not reach. */
export function offRoadPlaces({ day, setup }: PlanView): string[] {
  const offRoad = day.travel.kind === 'estimate' ? [] : (day.travel.offRoad ?? []);
  return offRoad
    .filter((place) => place < setup.sites.length + setup.bases.length)
    .map((place) => namedPlace(setup, place).name);
}
