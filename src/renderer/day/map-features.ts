import type { Feature } from 'geojson';
import { placeOf, requestOf } from '../../shared/model/day';
import type { Service } from '../../shared/model/plan';
import { type Direction, directionsOf, endsOf } from '../../shared/model/request';
import { drivesThrough, visitsOf } from '../../shared/model/stops';
import type { Prescription } from '../../shared/records/prescription';
import type { NumberedService } from '../../shared/rules/judge-plan';
import { pointOf } from '../../shared/travel/place';
import { hasRoads, isEstimated } from '../../shared/views/estimates';
import type { PlanView } from '../../shared/views/plan-view';
import { pointFeature } from '../map/base-style';
import type { Ends, RoadPaths } from '../map/road-paths.svelte';
import { type Tone, toneOf } from './state/selection';

/** The map cannot read the style sheet, so these repeat each tone's `--tone`. */
const COLOURS: Record<Tone, string> = { vdtd: '#1f5fd1', ambulance: '#b4500a', hired: '#5d6676' };

/** The drives of a run that have a line to draw, each with whether it is measured along roads. */
export function drivesToDraw(
  { day }: PlanView,
  service: Service,
  direction: Direction,
): { ends: Ends; isByRoad: boolean }[] {
  const { travel } = day;
  return drivesThrough(visitsOf(service, direction))
    .filter(([from, to]) => from !== to)
    .map(([from, to]) => ({
      ends: [pointOf(placeOf(day, from)), pointOf(placeOf(day, to))],
      isByRoad: hasRoads(travel) && !isEstimated(travel, from, to),
    }));
}

/** A drive whose path has yet to arrive is left out, which is better than a straight line that then jumps. */
export function routeFeatures(
  plan: PlanView,
  service: NumberedService,
  directions: readonly Direction[],
  paths: RoadPaths,
): Feature[] {
  const colour = COLOURS[toneOf(plan, service)];
  return directions.flatMap((direction) =>
    drivesToDraw(plan, service, direction).flatMap(({ ends, isByRoad }): Feature[] => {
      const path = isByRoad ? paths.between(ends) : null;
      if (path === undefined) return [];
      const properties = {
        service: service.number,
        colour,
        isReturn: direction === 'return',
        isDotted: !path && hasRoads(plan.day.travel),
      };
      return [
        {
          type: 'Feature',
          properties,
          geometry: { type: 'LineString', coordinates: path ?? ends.map(({ lat, lon }) => [lon, lat]) },
        },
      ];
    }),
  );
}

/** The way back is much the same as the way out, so a day's overview shows only one. */
export function firstDirection(service: NumberedService): Direction {
  return directionsOf(service)[0];
}

export function homeFeatures(plan: PlanView | null, prescriptions: Prescription[]): Feature[] {
  if (!plan) return prescriptions.map((home) => pointFeature(home, { colour: COLOURS.hired }));
  return plan.services.flatMap((service) =>
    service.requests.map((request) =>
      pointFeature(placeOf(plan.day, endsOf(requestOf(plan.day, request).legs[0]).home), {
        service: service.number,
        request,
        colour: COLOURS[toneOf(plan, service)],
      }),
    ),
  );
}
