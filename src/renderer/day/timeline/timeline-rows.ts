import type { Minutes } from '../../../shared/basics/units';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import type { PlanView } from '../../../shared/views/plan-view';

export interface TimelineRow {
  /** Null for a lane of hired services. */
  vehicle: number | null;
  services: NumberedService[];
}

const LEAST_GAP: Minutes = 10;

/** A row for each vehicle, then the hired services packed into as few lanes as they need. */
export function timelineRows(plan: PlanView): TimelineRow[] {
  const byVehicle = Map.groupBy(plan.services, (service) => service.vehicle);
  const lanes: NumberedService[][] = [];
  for (const service of byVehicle.get(null) ?? []) {
    const lane = lanes.find((taken) => taken[taken.length - 1].end + LEAST_GAP <= service.start);
    if (lane) lane.push(service);
    else lanes.push([service]);
  }
  return [
    ...plan.day.vehicles.map((_, vehicle) => ({ vehicle, services: byVehicle.get(vehicle) ?? [] })),
    ...lanes.map((services) => ({ vehicle: null, services })),
  ];
}

/** The whole hours that enclose every service. */
export function timelineHours({ services }: PlanView): number[] {
  const first = Math.floor(Math.min(...services.map((service) => service.start)) / 60);
  const last = Math.ceil(Math.max(...services.map((service) => service.end)) / 60);
  return Array.from({ length: Math.max(1, last - first) }, (_, index) => first + index);
}

/** Where an arrow key leads: along the row, or to the nearest service in time on the next row that has any. */
export function neighbourOf(
  rows: TimelineRow[],
  service: NumberedService,
  key: string,
): NumberedService | undefined {
  const used = rows.map((row) => row.services).filter((services) => services.length > 0);
  const index = used.findIndex((services) => services.includes(service));
  const along = { ArrowLeft: -1, ArrowRight: 1 }[key];
  if (along) return used[index][used[index].indexOf(service) + along];
  const across = { ArrowUp: -1, ArrowDown: 1 }[key];
  const distance = (other: NumberedService): Minutes => Math.abs(other.start - service.start);
  return across ? used[index + across]?.toSorted((a, b) => distance(a) - distance(b))[0] : undefined;
}
