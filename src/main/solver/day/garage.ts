import type { Day, FleetVehicle } from '../../../shared/day';
import { hasRoomFor, type Load } from '../../../shared/rules/limits';
import type { Carrier } from '../../../shared/rules/price';
import { sumOf } from '../../../shared/units';
import type { VehicleKind } from '../engine/model';

export interface DayVehicleKind extends VehicleKind {
  readonly sample: FleetVehicle;
  /** Indices into the day's vehicles. */
  readonly vehicles: number[];
}

/** The fleet sorted into interchangeable kinds. A trip holds its vehicle through the turnaround after it. */
export class Garage {
  /** The least versatile first, so that the first kind that suits a group is the one least missed. */
  readonly kinds: DayVehicleKind[];
  readonly carriers: Carrier[];
  private readonly suited = new Map<number, number[][]>();

  constructor(day: Day) {
    const alike = Map.groupBy(day.vehicles.keys(), (at) => JSON.stringify(day.vehicles[at]));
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
    const byCarrier = Map.groupBy(day.vehicles, (vehicle) => `${vehicle.class} ${vehicle.base}`);
    this.carriers = [...byCarrier.values()].map(([vehicle]) => ({
      class: vehicle.class,
      base: vehicle.base,
    }));
  }

  /** For each carrier, its kinds that can take the load. */
  kindsFor(load: Load, needsAmbulance: boolean): number[][] {
    const key = ((load.seats * 64 + load.wheelchairs) * 64 + load.stretchers) * 2 + Number(needsAmbulance);
    let kinds = this.suited.get(key);
    if (!kinds) {
      kinds = this.carriers.map((carrier) =>
        [...this.kinds.keys()].filter((at) => {
          const { sample } = this.kinds[at];
          if (sample.base !== carrier.base || sample.class !== carrier.class) return false;
          return hasRoomFor(sample, load) && (sample.class === 'ambulance' || !needsAmbulance);
        }),
      );
      this.suited.set(key, kinds);
    }
    return kinds;
  }
}

function places(vehicle: FleetVehicle): number {
  return sumOf(vehicle.layouts, (layout) => layout.seats + layout.wheelchairs + layout.stretchers);
}
