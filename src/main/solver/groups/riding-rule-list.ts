import type { Cents } from '../../../shared/basics/units';
import { GroupDay, type GroupRidingRule } from './group-day';

/** In dearest trips alone: more than meeting one riding rule could ever cost. */
const REWARD_IN_TRIPS = 25;

/**
 * The day's riding rules as the search sees them. Keeping two apart is always possible, so that is a rule. The others may not
 * be, so each that is met earns a reward beyond any cost: the search meets as many as it can, and then saves.
 */
export class RidingRuleList {
  private readonly reward: Cents;
  private readonly byRequest: GroupRidingRule[][];

  constructor({ requests, ridingRules }: GroupDay, aloneCost: Float64Array) {
    this.reward = REWARD_IN_TRIPS * aloneCost.reduce((most, cost) => Math.max(most, cost), 1);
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

  /** What a group earns, and the vehicles that alone may take it, if it needs any. Null where it may not be. */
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
