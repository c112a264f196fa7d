import type { Bounding, Model, Offer, Pairs, VehicleKind } from '../common/model';
import { cacheOffers } from '../common/offer-cache';
import { tabulatePairs, twinsBy } from '../common/pairs';
import { withShortcuts } from '../common/shortcuts';
import { PathFinder } from './path-finder';
import { aloneCost, mayFollow, type Problem, SLACK, toHospital } from './problem';

const ONLY_KIND = [0];
const NO_OFFERS: Offer[] = [];

/** The published problem as the engine sees it: one kind of vehicle, and a day that is one moment long. */
export class PaperModel implements Model {
  readonly size: number;
  readonly aloneCost: Float64Array;
  readonly usualCost: Float64Array;
  readonly hasWholeCosts = false;
  readonly largestGroup: number;
  readonly kinds: VehicleKind[];
  readonly pairs: Pairs;
  readonly offers: Model['offers'];
  readonly bounding: Bounding | null;
  readonly paths: PathFinder;

  constructor(private readonly problem: Problem) {
    const { size, distances } = problem;
    const side = size + 2;
    const provenShortest = problem.isMetric ? distances : withShortcuts(distances, side);
    const shortest = provenShortest ?? distances;
    const placeOf = (patient: number): number => distances.indexOf(0, patient * side) - patient * side;
    this.size = size;
    this.aloneCost = Float64Array.from({ length: size }, (_, patient) => aloneCost(problem, patient));
    this.usualCost = this.aloneCost;
    this.largestGroup = problem.capacity;
    this.kinds = [{ count: problem.vehicles, opens: 0, closes: 1, reserved: [] }];
    this.paths = new PathFinder(problem, distances, shortest);
    this.offers = this.offersBy(this.paths);
    this.bounding = provenShortest && {
      offers:
        shortest === distances ? this.offers : this.offersBy(new PathFinder(problem, shortest, shortest)),
      leastJoinCost: (first) => this.joinCost(first),
      rank: new Int32Array(size),
      mostRebate: () => 0,
      twin: twinsBy(size, (patient) => (problem.isMetric ? placeOf(patient) : patient)),
    };
    this.pairs = tabulatePairs(size, {
      mayShare: () => problem.capacity > 1,
      mayFollow: (first, other) =>
        mayFollow(problem, first, other) &&
        shortest[first * side + other] + shortest[other * side + size] <=
          toHospital(problem, first) + problem.maxDetour + SLACK,
      remoteness: (a, b) => distances[a * side + b] + distances[b * side + a],
    });
  }

  competesFor(): boolean {
    return true;
  }

  leadCost(first: number): number {
    return this.aloneCost[first];
  }

  joinCost(first: number): number {
    return this.problem.extraPatientShare * this.aloneCost[first];
  }

  private offersBy(paths: PathFinder): Model['offers'] {
    return cacheOffers(this.size, (members) => {
      if (members.length > this.largestGroup || !paths.fits(members)) return NO_OFFERS;
      let saving = 0;
      for (let index = 1; index < members.length; index++)
        saving += this.aloneCost[members[index]] - this.joinCost(members[0]);
      return [
        {
          kinds: ONLY_KIND,
          saving,
          earliest: 0,
          latest: 0,
          duration: 1,
          room: this.largestGroup - members.length,
        },
      ];
    });
  }
}
