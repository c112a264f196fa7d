// Which parts of a plan rest on straight-line estimates.
import { type Day, placeOf, requestOf } from '../model/day';
import { type Service, type Stop, vehicleOf } from '../model/plan';
import { endsOf } from '../model/request';
import { drivesThrough } from '../model/stops';
import type { Prescription } from '../records/prescription';
import type { JudgedService } from '../rules/judge';
import type { PlaceId } from '../travel/place';
import { type DriveSource, sourceBetween, type Travel } from '../travel/travel';
import type { PlanView } from './plan-view';

export function hasRoads(travel: Travel): boolean {
  return travel.kind !== 'estimate' && travel.offRoad !== null;
}

export function isEstimated(travel: Travel, from: PlaceId, to: PlaceId): boolean {
  return from !== to && sourceBetween(travel, from, to) === 'estimate';
}

export function driveSourcesOf(day: Day, service: JudgedService): Set<DriveSource> {
  const driven = drivesThrough(service.stops).filter(([from, to]) => from !== to);
  return new Set(driven.map((drive) => sourceBetween(day.travel, ...drive)));
}

/** The stops reached by an estimated drive. None where the whole plan is estimated, and says so. */
export function estimatedArrivals({ travel }: Day, { stops }: Service): Set<Stop> {
  if (travel.kind === 'estimate') return new Set();
  return new Set(
    stops.slice(1).filter(({ place }, before) => isEstimated(travel, stops[before].place, place)),
  );
}

/** A hired service is billed from whichever base is cheapest, so only its patient's own trip is looked at. */
export function isBilledOnEstimate(day: Day, service: JudgedService): boolean {
  const { travel } = day;
  const { home, site } = endsOf(requestOf(day, service.requests[0]).legs[0]);
  const { base = home } = vehicleOf(day, service);
  return isEstimated(travel, home, site) || isEstimated(travel, base, home);
}

/** Those whose direct distance, which sets their price and their longest detour, is an estimate. */
export function estimatedPatients({ day, patients }: PlanView): Prescription[] {
  const estimated = day.requests.flatMap(({ id, legs }) => {
    const { home, site } = endsOf(legs[0]);
    return isEstimated(day.travel, home, site) ? patients[id] : [];
  });
  return [...new Map(estimated.map((patient) => [patient.requisition, patient])).values()];
}

/** The names of the sites and bases that the road map does not reach. */
export function offRoadPlaces({ day }: PlanView): string[] {
  const offRoad = day.travel.kind === 'estimate' ? [] : (day.travel.offRoad ?? []);
  return offRoad.map((id) => placeOf(day, id)).flatMap((place) => (place.kind === 'home' ? [] : place.name));
}
