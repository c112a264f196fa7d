import { positionOf } from '../../../shared/basics/ids';
import { Random } from '../../../shared/basics/random';
import { sumOf } from '../../../shared/basics/units';
import type { Model, Trip } from '../common/model';
import { cacheOffers } from '../common/offer-cache';
import { Annealing } from '../heuristic/annealing';
import { insertAll } from '../heuristic/inserter';
import type { DayModel } from './day-model';
import type { GroupVehicle } from './group-day';
import { discomfortAt, type ServiceShape } from './service-planner';

/** More than one step of the search can change the minutes aboard and waiting by. */
const MINUTES_PER_FLEET_PLACE = 10_000;
const STEPS_AT_A_TIME = 50;
const CACHED_GROUPS = 2 ** 15;

/**
 * At equal cost, prefer the provider that is listed first, then less time aboard and waiting. Both become fractions of a cent in the
 * savings, too small together to outweigh one cent, and the ordinary search does the rest.
 */
export class TieBreaker {
  private readonly model: Model;

  constructor(day: DayModel) {
    const perPlace = 1 / (2000 + 2 * day.size);
    const least = (shape: ServiceShape): number =>
      Math.min(discomfortAt(shape, shape.earliest), discomfortAt(shape, shape.latest));
    const whenAlone = day.day.requests.map((_, request) => least(day.planner.plan([request])[0]));
    const { providers } = day.day.source;
    /** From 1 for the hospital's fleet, down to 0 for the last provider, and for none. */
    const preference = (vehicle?: GroupVehicle): number =>
      vehicle ? 1 - positionOf(providers, vehicle.source.provider) / Math.max(1, providers.length - 1) : 0;
    const preferenceAlone = day.fallbacks.map((trip) => preference(trip && day.kinds[trip.kind].sample));
    this.model = {
      size: day.size,
      aloneCost: day.aloneCost,
      usualCost: day.usualCost,
      hasWholeCosts: false,
      largestGroup: day.largestGroup,
      bounding: null,
      kinds: day.kinds,
      pairs: day.pairs,
      competesFor: (kind, first) => day.competesFor(kind, first),
      leadCost: (first) => day.leadCost(first),
      joinCost: (first, other) => day.joinCost(first, other),
      offers: cacheOffers(
        day.size,
        (members) => {
          const alone = sumOf(members, (member) => whenAlone[member]);
          const preferredAlone = sumOf(members, (member) => preferenceAlone[member]);
          return day.offersBy(day.planner, members, (shape, vehicle) => {
            const preferred = members.length * preference(vehicle) - preferredAlone;
            return perPlace * (preferred - (least(shape) - alone) / MINUTES_PER_FLEET_PLACE);
          });
        },
        CACHED_GROUPS,
      ),
    };
  }

  /** Trips that cost no more than the given ones. With no steps, it only fills the fleet's idle time. */
  apply(trips: readonly Trip[], steps: number, shouldStop: () => boolean): readonly Trip[] {
    const random = new Random(steps);
    // Cheap rides are short, so the fleet has time for more of them.
    const filled = insertAll(
      this.model,
      trips.map((trip) => this.rescored(trip)),
      'cheapestFirst',
      random,
    );
    const descent = new Annealing(this.model, filled, random);
    for (let done = 0; done < steps && !shouldStop(); done += STEPS_AT_A_TIME)
      descent.walk(STEPS_AT_A_TIME, 0);
    return descent.best;
  }

  private rescored(trip: Trip): Trip {
    const offer = this.model
      .offers(trip.members)
      .find(({ kinds, duration }) => kinds.includes(trip.kind) && duration <= trip.end - trip.start);
    return offer ? { ...trip, saving: offer.saving } : trip;
  }
}
