import type { Cents, Minutes } from '../../../shared/basics/units';
import { type Day, hireOn } from '../../../shared/model/day';
import { loadOf, widestSpread } from '../../../shared/model/limits';
import type { VehicleSupply } from '../../../shared/model/provider';
import { individualCost, priceOn, totalOf } from '../../../shared/pricing/price';
import { addUndominated } from '../common/dominance';
import type { Bounding, Model, Offer, Pairs, Trip } from '../common/model';
import { cacheOffers } from '../common/offer-cache';
import { dayBounding, takesTime } from './day-bounding';
import { dayPairs } from './day-pairs';
import { GroupDay, type GroupVehicle } from './group-day';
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
  readonly usualCost: Float64Array;
  /** By request: its ride alone with a carrier that has no limit on vehicles. Without one it is hired, or else uncovered. */
  readonly fallbacks: (Trip | undefined)[];
  readonly hire: VehicleSupply | null;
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
  readonly cards: RateCard[];
  /** By request: the positions of the cards under which it may lead. */
  readonly cardsLed: number[][];
  private readonly cardOfKind: RateCard[];
  private readonly spread: Minutes[];
  private readonly quickestStop: Minutes;
  /** By request: the card under which it leads most cheaply. */
  private readonly bestCard: RateCard[];
  private readonly leadCosts: Cents[];

  constructor(source: Day) {
    const day = (this.day = new GroupDay(source));
    const { requests, travel, rules } = source;
    this.size = requests.length;
    const hire = (this.hire = hireOn(source));
    this.usualCost = Float64Array.from(requests, (request) =>
      hire ? totalOf(priceOn(source, hire, [request])) : individualCost(source, request),
    );
    this.vehicleTypes = new VehicleTypes(day);
    this.kinds = this.vehicleTypes.kinds;
    this.largestGroup = this.vehicleTypes.largestGroup;
    this.cards = this.vehicleTypes.origins.map((vehicle) => new RateCard(source, vehicle));
    this.cardsLed = requests.map((_, first) =>
      [...this.cards.keys()].filter((card) => this.cards[card].mayLead[first]),
    );
    this.cardOfKind = this.kinds.map(({ sample }) => this.cards[this.vehicleTypes.originOf(sample)]);
    const leadCost = (card: RateCard, index: number): Cents => card.leadCost(index, this.stayOf([index]));
    const cheapestFirst = this.cardsLed.map((cards, index) =>
      cards.map((card) => this.cards[card]).sort((a, b) => leadCost(a, index) - leadCost(b, index)),
    );
    const dearestAlone = cheapestFirst.flatMap((cards, index) =>
      hire ? [] : cards.slice(-1).map((card) => leadCost(card, index)),
    );
    this.ridingRules = new RidingRuleList(day, Math.max(1, ...this.usualCost, ...dearestAlone));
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
    this.pairs = dayPairs(day, optimist, this.ridingRules, (first, other) =>
      this.cardsLed[first].some((card) => this.cards[card].mayJoin[other]),
    );
    // While every cost alone is zero, an offer's saving is its price, negated.
    this.aloneCost = hire ? this.usualCost : new Float64Array(this.size);
    const solo = requests.map((_, request) => (hire ? undefined : this.cheapestUnlimited(request)));
    this.fallbacks = solo.map((trip) => trip && { ...trip, saving: 0 });
    if (!hire)
      this.aloneCost.set(solo.map((trip) => (trip ? -trip.saving : this.ridingRules.uncoveredPenalty)));
    this.offers = cacheOffers(this.size, (members) => this.offersBy(this.planner, members));
    const optimistic =
      optimist === this.planner
        ? this.offers
        : cacheOffers(this.size, (members) => this.offersBy(optimist, members));
    this.bounding = shortest && takesTime(rules) ? dayBounding(this, optimistic) : null;

    this.bestCard = cheapestFirst.map(([card]) => card);
    this.leadCosts = this.bestCard.map((card, index) =>
      card ? leadCost(card, index) - this.ridingRules.mostEarnedBy(index) : Infinity,
    );
  }

  competesFor(kind: number, first: number): boolean {
    return this.kinds[kind].count < Infinity && !!this.cardOfKind[kind].mayLead[first];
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
    bonus?: (shape: ServiceShape, vehicle: GroupVehicle) => number,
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
    const addOffers = (index: number, kinds: number[], saving: Cents): void => {
      const vehicle = this.vehicleTypes.origins[index];
      const firstOfCard = offers.length;
      for (const shape of shapes) {
        const [before, after] = this.overheads(shape, vehicle.base, planner);
        const offer: Offer = {
          kinds,
          saving: bonus ? saving + bonus(shape, vehicle) : saving,
          earliest: shape.earliest - before,
          latest: shape.latest - before,
          duration: Math.max(1, before + shape.duration + after),
          room,
        };
        if (kinds.some((kind) => this.fitsShift(offer, kind))) addUndominated(offers, firstOfCard, offer);
      }
    };
    for (const index of this.cardsLed[members[0]]) {
      const [card, kinds] = [this.cards[index], kindsByOrigin[index]];
      if (kinds.length === 0 || !card.mayTakeFollowers(members)) continue;
      const saving = alone - card.price(members, stay);
      if (terms.needs.length === 0) addOffers(index, kinds, saving);
      else
        for (const [unmet, alike] of Map.groupBy(kinds, (kind) => this.needsUnmet(terms.needs, kind)))
          // A patient who cannot have their own vehicle is hired. With no hire, any other is better than none.
          if (unmet === 0 || !this.hire) addOffers(index, alike, saving - unmet * this.ridingRules.reward);
    }
    return offers.sort((a, b) => b.saving - a.saving || a.duration - b.duration);
  }

  /** The part of a trip's saving that is rewards for riding rules. */
  earnedBy({ members, kind }: Trip): Cents {
    const { earned = 0, needs = [] } = this.ridingRules.terms(members) ?? {};
    return earned - this.needsUnmet(needs, kind) * this.ridingRules.reward;
  }

  /** The requests that are in none of the trips. */
  leftOutOf(trips: readonly Trip[]): number[] {
    const riding = new Set(trips.flatMap(({ members }) => members));
    return [...this.aloneCost.keys()].filter((request) => !riding.has(request));
  }

  uncoveredBy(trips: readonly Trip[]): number[] {
    return this.hire ? [] : this.leftOutOf(trips).filter((request) => !this.fallbacks[request]);
  }

  private needsUnmet(needs: readonly number[][], kind: number): number {
    return needs.filter((vehicles) => !vehicles.includes(this.kinds[kind].vehicles[0])).length;
  }

  /** At equal price, the vehicle that is listed first. */
  private cheapestUnlimited(request: number): Trip | undefined {
    const trips = this.offersBy(this.planner, [request]).flatMap((offer) =>
      offer.kinds
        .filter((kind) => this.kinds[kind].count === Infinity && this.fitsShift(offer, kind))
        .map((kind): Trip => {
          const start = Math.max(offer.earliest, this.kinds[kind].opens);
          return { members: [request], kind, start, end: start + offer.duration, saving: offer.saving };
        }),
    );
    const listedAt = ({ kind }: Trip): number => this.kinds[kind].vehicles[0];
    return trips.sort((a, b) => b.saving - a.saving || listedAt(a) - listedAt(b)).at(0);
  }

  private fitsShift({ earliest, latest, duration }: Offer, kind: number): boolean {
    const { opens, closes } = this.kinds[kind];
    return Math.max(earliest, opens) <= Math.min(latest, closes - duration);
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
