import { type Span, sumOf } from '../../../shared/basics/units';
import { providerOf } from '../../../shared/model/day';
import { hasRoomFor, isClassEnough } from '../../../shared/model/limits';
import { type Load, placesIn } from '../../../shared/setup/load';
import type { VehicleKind } from '../common/model';
import { GroupDay, type GroupVehicle } from './group-day';

export interface DayVehicleKind extends VehicleKind {
  readonly sample: GroupVehicle;
  /** Indices into the day's vehicles. */
  readonly vehicles: number[];
}

export interface Fit {
  /** For each origin, its kinds that can take the load. */
  kindsByOrigin: number[][];
  /** In the roomiest layout that can. Negative where none can. */
  placesLeft: number;
}

/** The day's vehicles sorted into interchangeable kinds. A trip holds its vehicle through the turnaround after it. */
export class VehicleTypes {
  /** The least versatile first, so that the first kind that suits a group is the one least missed. */
  readonly kinds: DayVehicleKind[];
  /** One vehicle for each billing origin. */
  readonly origins: GroupVehicle[];
  readonly largestGroup: number;
  private readonly suited = new Map<number, Fit>();

  constructor(day: GroupDay) {
    const { turnaroundMinutes } = day.source.rules;
    const alike = Map.groupBy(day.vehicles.entries(), ([index, vehicle]) =>
      JSON.stringify([
        originKey(vehicle),
        vehicle.shift,
        vehicle.layouts,
        // A carrier's kinds of vehicle are each counted apart.
        providerOf(day.source, vehicle.source).carrier && vehicle.source.id,
        day.ridingRules.map(({ vehicles }) => vehicles.includes(index)),
      ]),
    );
    this.kinds = [...alike.values()]
      .map((entries): DayVehicleKind => {
        const vehicles = entries.map(([index]) => index);
        const sample = day.vehicles[vehicles[0]];
        const [opens, shiftEnd] = sample.shift;
        const closes = shiftEnd + turnaroundMinutes;
        const { atOnce = Infinity, reserved = [] } = sample.source;
        return {
          sample,
          vehicles,
          count: vehicles.length * atOnce,
          opens,
          closes,
          reserved: reserved
            .map(([start, end]): Span => [Math.max(opens, start), Math.min(closes, end + turnaroundMinutes)])
            .filter(([start, end]) => start < end),
        };
      })
      .sort((a, b) => places(a.sample) - places(b.sample) || a.closes - a.opens - (b.closes - b.opens));
    this.largestGroup = Math.max(1, ...this.kinds.flatMap(({ sample }) => sample.layouts.map(placesIn)));
    this.origins = [...Map.groupBy(day.vehicles, originKey).values()].map(([vehicle]) => vehicle);
  }

  /** Its position among the origins. */
  originOf(vehicle: GroupVehicle): number {
    return this.origins.findIndex((origin) => originKey(origin) === originKey(vehicle));
  }

  fit(load: Load, needsAmbulance: boolean): Fit {
    const key = ((load.seats * 64 + load.wheelchairs) * 64 + load.stretchers) * 2 + Number(needsAmbulance);
    let fit = this.suited.get(key);
    if (!fit) this.suited.set(key, (fit = this.workOutFit(load, needsAmbulance)));
    return fit;
  }

  private workOutFit(load: Load, needsAmbulance: boolean): Fit {
    const suited = this.kinds.filter(
      ({ sample }) =>
        hasRoomFor(sample, load) &&
        isClassEnough(sample.origin, { classNeeded: needsAmbulance ? 'ambulance' : 'vdtd' }),
    );
    const layouts = suited.flatMap(({ sample }) =>
      sample.layouts.filter((layout) => hasRoomFor({ layouts: [layout] }, load)),
    );
    return {
      kindsByOrigin: this.origins.map((origin) =>
        suited
          .filter(({ sample }) => originKey(sample) === originKey(origin))
          .map((kind) => this.kinds.indexOf(kind)),
      ),
      placesLeft: Math.max(-1, ...layouts.map((layout) => placesIn(layout) - placesIn(load))),
    };
  }
}

function places(vehicle: GroupVehicle): number {
  return sumOf(vehicle.layouts, placesIn);
}

function originKey({ source, origin, base }: GroupVehicle): string {
  return `${source.provider} ${origin.class} ${base}`;
}
