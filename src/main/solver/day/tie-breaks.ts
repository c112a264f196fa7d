import { Random } from '../../../shared/random';
import { sumOf } from '../../../shared/units';
import { anneal } from '../engine/anneal';
import { insertAll } from '../engine/inserter';
import type { Model, Trip } from '../engine/model';
import { cacheOffers } from '../engine/offer-cache';
import { Schedule } from '../engine/schedule';
import type { DayModel } from './day-model';
import { discomfortAt, type ServiceShape } from './service-planner';

/** More than one step of the search can change the minutes aboard and waiting by. */
const MINUTES_PER_FLEET_PLACE = 10_000;

/**
 * At equal cost, prefer the fleet, then less time aboard and waiting. Both become fractions of a cent in the
 * savings, too small together to outweigh one cent, and the ordinary search does the rest.
 */
export class TieBreaker {
  private readonly model: Model;

  constructor(day: DayModel) {
    const perPlace = 1 / (2000 + 2 * day.size);
    const least = (shape: ServiceShape): number =>
      Math.min(discomfortAt(shape, shape.earliest), discomfortAt(shape, shape.latest));
    const whenHired = day.day.requests.map((_, request) => least(day.planner.plan([request])[0]));
    this.model = {
      size: day.size,
      aloneCost: day.aloneCost,
      kinds: day.kinds,
      pairs: day.pairs,
      leadCost: (first) => day.leadCost(first),
      joinCost: (first, other) => day.joinCost(first, other),
      offers: cacheOffers(day.size, (members) => {
        const alone = sumOf(members, (member) => whenHired[member]);
        return day.offersBy(day.planner, members, (shape) => {
          return perPlace * (members.length - (least(shape) - alone) / MINUTES_PER_FLEET_PLACE);
        });
      }),
    };
  }

  /** Trips that cost no more than the given ones. With no steps, it only fills the fleet's idle time. */
  apply(trips: readonly Trip[], steps: number, shouldStop: () => boolean): readonly Trip[] {
    const random = new Random(steps);
    const schedule = new Schedule(
      this.model,
      trips.map((trip) => this.rescored(trip)),
    );
    insertAll(this.model, schedule, random);
    return anneal(this.model, schedule.trips(), { steps, from: 0, to: 0 }, random, { shouldStop });
  }

  private rescored(trip: Trip): Trip {
    const offer = this.model
      .offers(trip.members)
      .find(({ kinds, duration }) => kinds.includes(trip.kind) && duration <= trip.end - trip.start);
    return offer ? { ...trip, saving: offer.saving } : trip;
  }
}
