import { sumOf } from '../../../shared/basics/units';
import type { Day, FleetVehicle } from '../../../shared/model/day';
import { hasRoomFor } from '../../../shared/model/limits';
import type { BillingOrigin } from '../../../shared/pricing/price';
import { type Load, placesIn } from '../../../shared/setup/load';
import type { VehicleKind } from '../common/model';

export interface DayVehicleKind extends VehicleKind {
  readonly sample: FleetVehicle;
  /** Indices into the day's vehicles. */
  readonly vehicles: number[];
}

export interface Fit {
  /** For each carrier, its kinds that can take the load. */
  kindsByOrigin: number[][];
  /** In the roomiest layout that can. Negative where none can. */
  placesLeft: number;
}

/** The fleet sorted into interchangeable kinds. A trip holds its vehicle through the turnaround after it. */
export class VehicleTypes {
  /** The least versatile first, so that the first kind that suits a group is the one least missed. */
  readonly kinds: DayVehicleKind[];
  readonly origins: BillingOrigin[];
  readonly largestGroup: number;
  private readonly suited = new Map<number, Fit>();

  constructor(day: Day) {
    const alike = Map.groupBy(day.vehicles.keys(), (index) =>
      JSON.stringify([
        day.vehicles[index],
        day.ridingRules.map(
          (ridingRule) => ridingRule.kind === 'vehicle' && ridingRule.vehicles.includes(index),
        ),
      ]),
    );
    this.kinds = [...alike.values()]
      .map((vehicles): DayVehicleKind => {
        const sample = day.vehicles[vehicles[0]];
        const [opens, shiftEnd] = sample.shift;
        return {
          sample,
          vehicles,
          count: vehicles.length,
          opens,
          closes: shiftEnd + day.rules.turnaroundMinutes,
        };
      })
      .sort((a, b) => places(a.sample) - places(b.sample) || a.closes - a.opens - (b.closes - b.opens));
    this.largestGroup = Math.max(1, ...this.kinds.flatMap(({ sample }) => sample.layouts.map(placesIn)));
    const byOrigin = Map.groupBy(day.vehicles, (vehicle) => `${vehicle.class} ${vehicle.base}`);
    this.origins = [...byOrigin.values()].map(([vehicle]) => ({
      class: vehicle.class,
      base: vehicle.base,
    }));
  }

  fit(load: Load, needsAmbulance: boolean): Fit {
    const key = ((load.seats * 64 + load.wheelchairs) * 64 + load.stretchers) * 2 + Number(needsAmbulance);
    let fit = this.suited.get(key);
    if (!fit) this.suited.set(key, (fit = this.workOutFit(load, needsAmbulance)));
    return fit;
  }

  private workOutFit(load: Load, needsAmbulance: boolean): Fit {
    const suited = this.kinds.filter(
      ({ sample }) => hasRoomFor(sample, load) && (sample.class === 'ambulance' || !needsAmbulance),
    );
    const layouts = suited.flatMap(({ sample }) =>
      sample.layouts.filter((layout) => hasRoomFor({ layouts: [layout] }, load)),
    );
    return {
      kindsByOrigin: this.origins.map((origin) =>
        suited
          .filter(({ sample }) => sample.base === origin.base && sample.class === origin.class)
          .map((kind) => this.kinds.indexOf(kind)),
      ),
      placesLeft: Math.max(-1, ...layouts.map((layout) => placesIn(layout) - placesIn(load))),
    };
  }
}

function places(vehicle: FleetVehicle): number {
  return sumOf(vehicle.layouts, placesIn);
}
