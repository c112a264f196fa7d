import type { Cents, Minutes } from '../../../shared/basics/units';
import type { Day } from '../../../shared/model/day';
import { loadOf, widestSpread } from '../../../shared/model/limits';
import { priceOn, totalOf } from '../../../shared/pricing/price';
import type { Rules } from '../../../shared/setup/setup';
import type { Bounding, Model, Offer, Pairs } from '../common/model';
import { cacheOffers } from '../common/offer-cache';
import { twinsBy } from '../common/pairs';
import { dayPairs } from './day-pairs';
import { GroupDay } from './group-day';
import { RateCard } from './rate-card';
import { RidingRuleList } from './riding-rule-list';
import { ServicePlanner, type ServiceShape } from './service-planner';
import { type PlaceIndex, shortestMatrix, type TravelMatrix, travelMatrixOf } from './travel-matrix';
import { type DayVehicleKind, VehicleTypes } from './vehicle-types';

/** A day under the grouping rules and the tariff, as the engine sees it. */
export class DayModel implements Model {
  readonly day: GroupDay;
  readonly size: number;
  readonly aloneCost: Float64Array;
  readonly hasWholeCosts = true;
  readonly largestGroup: number;
  readonly kinds: DayVehicleKind[];
  readonly pairs: Pairs;
  readonly offers: Model['offers'];
  readonly bounding: Bounding | null;
  readonly matrix: TravelMatrix;
  readonly shortest: TravelMatrix;
  readonly planner: ServicePlanner;
  readonly ridingRules: RidingRuleList;
  private readonly vehicleTypes: VehicleTypes;
  private readonly cards: RateCard[];
  private readonly spread: Minutes[];
  private readonly quickestStop: Minutes;
  /** By request: the card under which it leads most cheaply. */
  private readonly bestCard: RateCard[];
  private readonly leadCosts: Cents[];

  constructor(source: Day) {
    const day = (this.day = new GroupDay(source));
    const { requests, travel, rules } = source;
    this.size = requests.length;
    this.aloneCost = Float64Array.from(requests, (request) =>
      totalOf(priceOn(source, day.fallback, [request])),
    );
    this.ridingRules = new RidingRuleList(day, this.aloneCost);
    this.vehicleTypes = new VehicleTypes(day);
    this.kinds = this.vehicleTypes.kinds;
    this.largestGroup = this.vehicleTypes.largestGroup;
    this.cards = this.vehicleTypes.origins.map(({ origin }) => new RateCard(source, origin));
    this.spread = requests.map((request) => widestSpread(source, request));
    this.quickestStop = Math.min(...Object.values(rules.handlingMinutes));
    this.matrix = travelMatrixOf(travel);
    const shortest = shortestMatrix(travel, this.matrix);
    this.shortest = shortest ?? this.matrix;
    this.planner = new ServicePlanner(day, this.matrix, this.shortest, 'quickest');
    const optimist =
      this.shortest === this.matrix
        ? this.planner
        : new ServicePlanner(day, this.shortest, this.shortest, 'quickest');
    this.pairs = dayPairs(day, optimist, this.ridingRules);
    this.offers = cacheOffers(this.size, (members) => this.offersBy(this.planner, members));
    this.bounding = shortest && takesTime(rules) ? this.boundingBy(optimist) : null;

    const leadCost = (card: RateCard, index: number): Cents => card.leadCost(index, this.stayOf([index]));
    this.bestCard = requests.map(
      (_, index) => this.cards.toSorted((a, b) => leadCost(a, index) - leadCost(b, index))[0],
    );
    this.leadCosts = this.bestCard.map((card, index) =>
      card ? leadCost(card, index) - this.ridingRules.mostEarnedBy(index) : Infinity,
    );
  }

  leadCost(first: number): Cents {
    return this.leadCosts[first];
  }

  joinCost(first: number, other: number): Cents {
    return (this.bestCard[first]?.joinCost(first, other) ?? Infinity) - this.ridingRules.mostEarnedBy(other);
  }

  /** How long the vehicle is taken before a service's first stop, and after its last, turnaround included. */
  overheads(
    shape: ServiceShape,
    base: PlaceIndex,
    planner = this.planner,
  ): [before: Minutes, after: Minutes] {
    const { constraints } = planner.outward;
    return [
      constraints.minutes(base, shape.firstPlace),
      constraints.minutes(shape.lastPlace, base) + this.day.source.rules.turnaroundMinutes,
    ];
  }

  offersBy(
    planner: ServicePlanner,
    members: readonly number[],
    bonus?: (shape: ServiceShape) => number,
  ): Offer[] {
    const offers: Offer[] = [];
    if (members.length > this.largestGroup || !this.spreadHolds(members)) return offers;
    const terms = this.ridingRules.terms(members);
    if (!terms) return offers;
    const group = members.map((member) => this.day.requests[member].source);
    const { kindsByOrigin, placesLeft } = this.vehicleTypes.fit(
      loadOf(group),
      group.some(({ needs }) => needs.classNeeded === 'ambulance'),
    );
    if (placesLeft < 0) return offers;
    const shapes = planner.plan(members);
    if (shapes.length === 0) return offers;

    const stay = this.stayOf(members);
    let slack = 0;
    for (const shape of shapes)
      slack = Math.max(slack, Math.min(shape.outward?.slack ?? Infinity, shape.return?.slack ?? Infinity));
    // Each further patient's stop lengthens the first patient's ride.
    const room =
      this.quickestStop > 0 ? Math.min(placesLeft, Math.floor(slack / this.quickestStop)) : placesLeft;
    let alone = terms.earned;
    for (const member of members) alone += this.aloneCost[member];
    this.cards.forEach((card, index) => {
      const isRequired = (kind: number): boolean =>
        terms.needs.every((vehicles) => vehicles.includes(this.kinds[kind].vehicles[0]));
      const kinds = terms.needs.length > 0 ? kindsByOrigin[index].filter(isRequired) : kindsByOrigin[index];
      if (kinds.length === 0) return;
      const saving = alone - card.price(members, stay);
      const firstOfCard = offers.length;
      for (const shape of shapes) {
        const [before, after] = this.overheads(shape, this.vehicleTypes.origins[index].base, planner);
        const offer: Offer = {
          kinds,
          saving: bonus ? saving + bonus(shape) : saving,
          earliest: shape.earliest - before,
          latest: shape.latest - before,
          duration: Math.max(1, before + shape.duration + after),
          room,
        };
        if (this.fitsAShift(offer)) addUndominated(offers, firstOfCard, offer);
      }
    });
    return offers.sort((a, b) => b.saving - a.saving || a.duration - b.duration);
  }

  private boundingBy(optimist: ServicePlanner): Bounding {
    const { requests } = this.day;
    const waitHourCents = Math.max(
      0,
      ...this.cards.map(({ origin }) => origin.tariff[origin.class].waitHourCents),
    );
    return {
      offers:
        optimist === this.planner
          ? this.offers
          : cacheOffers(this.size, (members) => this.offersBy(optimist, members)),
      leastJoinCost: (first, other) => {
        let least = Infinity;
        for (const card of this.cards) least = Math.min(least, card.joinCost(first, other));
        return least - this.ridingRules.mostEarnedBy(other);
      },
      // Waiting is billed from the latest appointment, so a later one can shorten it.
      rank: Int32Array.from(this.day.requests, ({ journey, appointment }) =>
        journey === 'round' ? appointment : 0,
      ),
      mostRebate: (first, other) =>
        Math.ceil(((requests[other].appointment - requests[first].appointment) * waitHourCents) / 60) + 1,
      twin: twinsBy(this.size, (index) => {
        const { source, ...placesAndTimes } = requests[index];
        return this.ridingRules.has(index)
          ? index
          : JSON.stringify([placesAndTimes, source.needs, source.livesInSiteMunicipality]);
      }),
    };
  }

  private fitsAShift({ kinds, earliest, latest, duration }: Offer): boolean {
    return kinds.some(
      (index) =>
        Math.max(earliest, this.kinds[index].opens) <= Math.min(latest, this.kinds[index].closes - duration),
    );
  }

  private spreadHolds(members: readonly number[]): boolean {
    let [first, last] = [Infinity, -Infinity];
    for (const member of members) {
      first = Math.min(first, this.day.requests[member].appointment);
      last = Math.max(last, this.day.requests[member].appointment);
    }
    return last - first <= this.spread[members[0]];
  }

  private stayOf(members: readonly number[]): Minutes {
    const { requests } = this.day;
    if (requests[members[0]].journey !== 'round') return 0;
    let [appointment, end] = [-Infinity, -Infinity];
    for (const member of members) {
      appointment = Math.max(appointment, requests[member].appointment);
      end = Math.max(end, requests[member].end);
    }
    return end - appointment;
  }
}

/** A service that took no time at all would still be given a minute, and a bound would then be too cautious to be true. */
function takesTime({ siteMinutes, turnaroundMinutes, handlingMinutes }: Rules): boolean {
  return siteMinutes + turnaroundMinutes + Math.min(...Object.values(handlingMinutes)) > 0;
}

/** Adds `offer` to those from index `from` on, keeping only the ones that no other makes needless. */
function addUndominated(offers: Offer[], from: number, offer: Offer): void {
  for (let index = offers.length - 1; index >= from; index--) {
    if (dominates(offers[index], offer)) return;
    if (dominates(offer, offers[index])) offers.splice(index, 1);
  }
  offers.push(offer);
}

/** Whether `a` saves as much, and can run inside any stretch of time that `b` can. */
function dominates(a: Offer, b: Offer): boolean {
  return (
    a.saving >= b.saving &&
    a.duration <= b.duration &&
    a.latest >= b.latest &&
    a.earliest + a.duration <= b.earliest + b.duration
  );
}
