import type { Minutes, Span } from '../../../shared/basics/units';
import { HIRED, type Provider, type VehicleSupply } from '../../../shared/model/provider';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import type { PlanView } from '../../../shared/views/plan-view';

export interface TimelineRow {
  /** Several alike have as many rows as they need. */
  vehicle: VehicleSupply;
  services: NumberedService[];
  isFirst: boolean;
}

export interface TimelineGroup {
  provider: Provider;
  rows: TimelineRow[];
  services: NumberedService[];
}

const LEAST_GAP: Minutes = 10;
const USUAL_HOURS = Array.from({ length: 14 }, (_, index) => 7 + index);

/** A row for each single vehicle. The services of any other are packed into as few lanes as they need. */
function timelineRows({ day, services }: PlanView): TimelineRow[] {
  const byVehicle = Map.groupBy(services, (service) => service.vehicle);
  return day.vehicles.flatMap((vehicle) => {
    const duty = byVehicle.get(vehicle.id) ?? [];
    const isOneRow = vehicle.atOnce === 1 || (duty.length === 0 && vehicle.id !== HIRED);
    return (isOneRow ? [duty] : lanesOf(duty)).map((lane, index) => ({
      vehicle,
      services: lane,
      isFirst: index === 0,
    }));
  });
}

/** By provider, those with nothing to do last. */
export function timelineGroups(plan: PlanView): TimelineGroup[] {
  const rows = Map.groupBy(timelineRows(plan), ({ vehicle }) => vehicle.provider);
  return plan.day.providers
    .flatMap((provider) => {
      const own = rows.get(provider.id);
      return own ? { provider, rows: own, services: own.flatMap(({ services }) => services) } : [];
    })
    .sort((a, b) => Number(isIdleCarrier(a)) - Number(isIdleCarrier(b)));
}

export function isIdleCarrier({ provider, services }: TimelineGroup): boolean {
  return !!provider.carrier && services.length === 0;
}

function lanesOf(byStart: NumberedService[]): NumberedService[][] {
  const lanes: NumberedService[][] = [];
  for (const service of byStart) {
    const lane = lanes.find((taken) => taken[taken.length - 1].end + LEAST_GAP <= service.start);
    if (lane) lane.push(service);
    else lanes.push([service]);
  }
  return lanes;
}

/** The whole hours that enclose every service. */
export function timelineHours({ services }: PlanView): number[] {
  if (services.length === 0) return USUAL_HOURS;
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

/** Before, between and after its shifts. */
export function offShift({ shifts }: VehicleSupply): Span[] {
  if (!shifts) return [];
  return [...shifts, [Infinity]].map(([opens], index) => [shifts[index - 1]?.[1] ?? -Infinity, opens]);
}
