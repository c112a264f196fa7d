import type { Cents } from '../../../shared/basics/units';
import { GroupDay, type GroupRidingRule } from './group-day';

/** In dearest trips alone: more than meeting one riding rule could ever cost. */
const REWARD_IN_TRIPS = 25;
/** Covering one more request is worth giving up this many riding rules, and any cost besides. */
const MOST_GIVEN_UP = 4;

/**
 * The day's riding rules as the search sees them. Keeping two apart is always possible, so that is a rule. The others may not
 * be, so each that is met earns a reward beyond any cost: the search meets as many as it can, and then saves.
 */
export class RidingRuleList {
  readonly reward: Cents;
  /** What leaving a request uncovered is charged. It comes before the riding rules. */
  readonly uncoveredPenalty: Cents;
  private readonly byRequest: GroupRidingRule[][];

  constructor({ requests, ridingRules }: GroupDay, dearestTrip: Cents) {
    this.reward = REWARD_IN_TRIPS * dearestTrip;
    const rewarded = ridingRules.filter(({ kind }) => kind !== 'apart').length;
    this.uncoveredPenalty = this.reward * (1 + Math.min(rewarded, MOST_GIVEN_UP));
    this.byRequest = requests.map(() => []);
    for (const ridingRule of ridingRules)
      for (const request of ridingRule.requests) this.byRequest[request].push(ridingRule);
  }

  has(request: number): boolean {
    return this.byRequest[request].length > 0;
  }

  joins(kind: GroupRidingRule['kind'], a: number, b: number): boolean {
    return (
      this.has(a) &&
      this.byRequest[a].some((ridingRule) => ridingRule.kind === kind && ridingRule.requests.includes(b))
    );
  }

  /** The most that a request can earn by joining a group. */
  mostEarnedBy(request: number): Cents {
    return this.has(request)
      ? this.reward * this.byRequest[request].filter(({ kind }) => kind !== 'apart').length
      : 0;
  }

  /** What a group earns on the vehicles that it needs, and those vehicles, if it needs any. Null where it may not be. */
  terms(members: readonly number[]): { earned: Cents; needs: number[][] } | null {
    const terms: { earned: Cents; needs: number[][] } = { earned: 0, needs: [] };
    for (const member of members) {
      for (const ridingRule of this.byRequest[member]) {
        if (
          ridingRule.requests[0] !== member ||
          !ridingRule.requests.every((request) => members.includes(request))
        )
          continue;
        if (ridingRule.kind === 'apart') return null;
        if (ridingRule.kind === 'vehicle') terms.needs.push(ridingRule.vehicles);
        terms.earned += this.reward;
      }
    }
    return terms;
  }
}
