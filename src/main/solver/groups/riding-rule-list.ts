import type { Cents } from '../../../shared/basics/units';
import type { Day } from '../../../shared/model/day';
import { canBeMet, type DayWish } from '../../../shared/model/riding-rules';

/** In dearest trips alone: more than meeting one wish could ever cost. */
const REWARD_IN_TRIPS = 25;

/**
 * The day's wishes as the search sees them. Keeping two apart is always possible, so that is a rule. The others may not
 * be, so each that is met earns a reward beyond any cost: the search meets as many as it can, and then saves.
 */
export class WishList {
  private readonly reward: Cents;
  private readonly byRequest: DayWish[][];

  constructor(day: Day, aloneCost: Float64Array) {
    const { requests } = day;
    const wishes = day.wishes.filter((wish) => canBeMet(day, wish));
    this.reward = REWARD_IN_TRIPS * aloneCost.reduce((most, cost) => Math.max(most, cost), 1);
    this.byRequest = requests.map(() => []);
    for (const wish of wishes) for (const request of wish.requests) this.byRequest[request].push(wish);
  }

  has(request: number): boolean {
    return this.byRequest[request].length > 0;
  }

  joins(kind: DayWish['kind'], a: number, b: number): boolean {
    return this.has(a) && this.byRequest[a].some((wish) => wish.kind === kind && wish.requests.includes(b));
  }

  /** The most that a request can earn by joining a group. */
  mostEarnedBy(request: number): Cents {
    return this.has(request)
      ? this.reward * this.byRequest[request].filter(({ kind }) => kind !== 'apart').length
      : 0;
  }

  /** What a group earns, and the vehicles that alone may take it, if it needs any. Null where it may not be. */
  terms(members: readonly number[]): { earned: Cents; needs: number[][] } | null {
    const terms: { earned: Cents; needs: number[][] } = { earned: 0, needs: [] };
    for (const member of members) {
      for (const wish of this.byRequest[member]) {
        if (wish.requests[0] !== member || !wish.requests.every((request) => members.includes(request)))
          continue;
        if (wish.kind === 'apart') return null;
        if (wish.kind === 'vehicle') terms.needs.push(wish.vehicles);
        terms.earned += this.reward;
      }
    }
    return terms;
  }
}
