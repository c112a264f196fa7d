import type { Feature } from 'geojson';
import { DIRECTIONS } from '../../shared/plan';
import type { PlanView } from '../../shared/plan-view';
import type { Prescription } from '../../shared/prescription';
import type { NumberedService } from '../../shared/rules/judge-plan';
import { pointFeature } from '../map/base-style';
import { type Tone, toneOf } from './selection';

/** The map cannot read the style sheet, so these repeat each tone's `--tone`. */
const COLOURS: Record<Tone, string> = { vdtd: '#1f5fd1', ambulance: '#b4500a', hired: '#5d6676' };

export function routeFeatures(plan: PlanView, service: NumberedService): Feature[] {
  const { points } = plan.day.travel;
  return DIRECTIONS.flatMap((direction): Feature[] => {
    const coordinates = service[direction]?.stops.map(({ place }) => [points[place].lon, points[place].lat]);
    const properties = {
      service: service.number,
      colour: COLOURS[toneOf(plan, service)],
      isReturn: direction === 'return',
    };
    return coordinates
      ? [{ type: 'Feature', properties, geometry: { type: 'LineString', coordinates } }]
      : [];
  });
}

export function homeFeatures(plan: PlanView | null, prescriptions: Prescription[]): Feature[] {
  if (!plan) return prescriptions.map((home) => pointFeature(home, { colour: COLOURS.hired }));
  return plan.services.flatMap((service) =>
    service.requests.map((request) =>
      pointFeature(plan.day.travel.points[plan.day.requests[request].home], {
        service: service.number,
        request,
        colour: COLOURS[toneOf(plan, service)],
      }),
    ),
  );
}
