// The adapter between the model, which knows things by their ids, and this engine, which knows them by their positions.
import { positionOf } from '../../../shared/basics/ids';
import type { Minutes, Span } from '../../../shared/basics/units';
import { contractOf, type Day, sharedVehicles } from '../../../shared/model/day';
import type { VehicleSupply } from '../../../shared/model/provider';
import { endsOf, journeyOf, legFor, type Request, type RequestId } from '../../../shared/model/request';
import { canBeMet, type DayRidingRule } from '../../../shared/model/riding-rules';
import type { BillingOrigin } from '../../../shared/pricing/price';
import type { Journey } from '../../../shared/records/prescription';
import type { JudgedService } from '../../../shared/rules/judge';
import type { Layout } from '../../../shared/setup/setup';
import type { PlaceId } from '../../../shared/travel/place';
import type { PlaceIndex } from './travel-matrix';

export interface GroupRequest {
  source: Request;
  journey: Journey;
  home: PlaceIndex;
  site: PlaceIndex;
  /** Each is 0 for all the requests of a journey that lacks it, so it never tells two of a group apart. */
  appointment: Minutes;
  end: Minutes;
}

/** One shift of a vehicle that takes groups, or of several alike. */
export interface GroupVehicle {
  source: VehicleSupply;
  origin: BillingOrigin;
  base: PlaceIndex;
  shift: Span;
  layouts: Layout[];
}

export interface GroupRidingRule {
  kind: DayRidingRule['kind'];
  requests: number[];
  /** For the kind that requires one, the shifts of that vehicle. */
  vehicles: number[];
}

export class GroupDay {
  readonly requests: GroupRequest[];
  readonly vehicles: GroupVehicle[];
  readonly ridingRules: GroupRidingRule[];

  constructor(readonly source: Day) {
    const indexOf = (place: PlaceId): PlaceIndex => positionOf(source.travel.places, place);
    this.requests = source.requests.map((request) => ({
      source: request,
      journey: journeyOf(request.legs),
      home: indexOf(endsOf(request.legs[0]).home),
      site: indexOf(endsOf(request.legs[0]).site),
      appointment: legFor(request, 'outward')?.time ?? 0,
      end: legFor(request, 'return')?.time ?? 0,
    }));
    this.vehicles = sharedVehicles(source).flatMap((vehicle) => {
      const { base, layouts, shifts, class: vehicleClass } = vehicle;
      if (!base || !layouts || !shifts || !vehicleClass)
        throw new RangeError('Groups are planned on vehicles with a base, a class, layouts and shifts.');
      const origin = { tariff: contractOf(source, vehicle).tariff, class: vehicleClass, base };
      return shifts.map((shift) => ({ source: vehicle, origin, base: indexOf(base), shift, layouts }));
    });
    this.ridingRules = source.ridingRules
      .filter((ridingRule) => canBeMet(source, ridingRule))
      .map((ridingRule) => ({
        kind: ridingRule.kind,
        requests: this.indicesOf(ridingRule.requests),
        vehicles: [...this.vehicles.keys()].filter(
          (index) => ridingRule.kind === 'vehicle' && this.vehicles[index].source.id === ridingRule.vehicle,
        ),
      }));
  }

  indicesOf(requests: readonly RequestId[]): number[] {
    return requests.map((id) => positionOf(this.source.requests, id));
  }

  placeAt(index: PlaceIndex): PlaceId {
    return this.source.travel.places[index].id;
  }

  /** The shift that a service is in, if it is in any. */
  vehicleFor({ vehicle, start, end }: JudgedService): number | undefined {
    const overlapping = this.vehicles.findIndex(
      ({ source, shift }) => source.id === vehicle && shift[0] <= end && start <= shift[1],
    );
    return overlapping < 0 ? undefined : overlapping;
  }
}
