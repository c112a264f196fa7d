import type { Bounding, Model, Trip } from '../common/model';
import type { Branch, TripRanges } from './branch';
import type { DualPrices } from './dual-prices';

export interface LeaderResult {
  /** Trips that gain over their prices, the best last. */
  trips: Trip[];
  /** The best one's gain, or zero. */
  gain: number;
  /** No group under this leader gains more. */
  ceiling: number;
  groupsTried: number;
}

/** The followers still on offer at one depth, the best gain bound first, and the gain and room after adding each. */
interface Level {
  offered: Int32Array;
  gainBounds: Float64Array;
  gains: Float64Array;
  rooms: Int32Array;
}

const ALLOWANCE_GROWTH = 1.25;
const RAISES_PER_EFFORT = 8;

/**
 * Finds the group under one leader that saves most over the prices of its requests, vehicle time and cuts.
 *
 * It is a depth-first search that adds followers. A follower's gain bound is the most that it can add to the gain, so a
 * group plus the best gain bounds still on offer bounds all its extensions. That holds only while the price cannot fall,
 * so the follower of highest rank, if it outranks the leader, is chosen before all others.
 *
 * Past its effort, the search skips what cannot beat the best gain by a growing allowance. It then ends soon, and
 * the best gain plus that allowance is still a true ceiling.
 */
export class Pricer {
  private readonly members: number[] = [];
  private readonly cutCounts: Int32Array;
  /** By request: its gain bound under the current leader, before cuts. */
  private readonly plainGainBound: Float64Array;
  private readonly levels: Level[];
  private ranges: TripRanges | undefined;
  /** Whether a follower with no gain bound might still be needed, as a short cut or to fit a decision on times. */
  private keepsIdlers = false;
  private result = emptyResult();
  private allowance = 0;
  private nextRaise = 0;
  /** Left by `gainWith`: the room in the group that it tried. */
  private room = 0;

  /** `effort` is in groups tried for each leader. An infinite `firstAllowance` gives up there, with no ceiling. */
  constructor(
    private readonly model: Model,
    private readonly bounding: Bounding,
    private readonly dualPrices: DualPrices,
    private readonly branch: Branch,
    private readonly effort: number,
    private readonly firstAllowance: number,
  ) {
    const { size } = model;
    this.cutCounts = new Int32Array(dualPrices.cuts.length);
    this.plainGainBound = new Float64Array(size);
    this.levels = Array.from({ length: model.largestGroup + 1 }, () => ({
      offered: new Int32Array(size),
      gainBounds: new Float64Array(size),
      gains: new Float64Array(size),
      rooms: new Int32Array(size),
    }));
  }

  price(first: number): LeaderResult {
    const { model, bounding, branch, plainGainBound } = this;
    this.result = emptyResult();
    if (!branch.mayRide(first, first) || branch.isPinned(first)) return this.result;
    this.allowance = 0;
    this.nextRaise = this.effort;
    this.ranges = branch.rangesFor(first);
    this.keepsIdlers = bounding.offers !== model.offers || this.ranges !== undefined;

    const charged = this.chargeFor(first) + this.dualPrices.leading[first];
    const gain = this.gainWith(first, charged);
    if (gain === -Infinity) return this.result;

    const followers: number[] = [];
    for (const other of model.pairs.followers[first]) {
      if (!branch.mayRide(other, first)) continue;
      plainGainBound[other] =
        model.aloneCost[other] - bounding.leastJoinCost(first, other) - this.dualPrices.request[other];
      if (this.keepsIdlers || plainGainBound[other] + this.rebate(first, other) > 0) followers.push(other);
    }
    this.push(first);
    this.searchUnderEachRank(
      Int32Array.from(followers.sort((a, b) => plainGainBound[b] - plainGainBound[a])),
      charged,
      gain,
    );
    this.pop();
    return this.result;
  }

  private searchUnderEachRank(followers: Int32Array, charged: number, gain: number): void {
    const { plainGainBound, room, result } = this;
    const { rank } = this.bounding;
    const [first] = this.members;
    const joiners = this.keepsIdlers ? followers : followers.filter((other) => plainGainBound[other] > 0);
    const others = joiners
      .subarray(0, room)
      .reduce((total, other) => total + Math.max(0, plainGainBound[other]), 0);
    const list = this.levels[0].offered;
    /** Of equal ranks, the one met first counts as the highest. */
    const listUnder = (topRank: number, topAt: number): number => {
      let count = 0;
      for (let index = 0; index < joiners.length; index++) {
        if (rank[joiners[index]] < topRank || (index > topAt && rank[joiners[index]] === topRank))
          list[count++] = joiners[index];
      }
      return count;
    };

    this.extend(list, 0, listUnder(rank[first], -1), charged, gain, room);
    followers.forEach((top, index) => {
      if (
        rank[top] <= rank[first] ||
        gain + plainGainBound[top] + this.rebate(first, top) + others <= result.ceiling
      )
        return;
      if (this.hasBetterTwin(followers, index)) return;
      this.hurry();
      const withTop = charged + this.chargeFor(top);
      const gainWithTop = this.gainWith(top, withTop);
      if (gainWithTop + others <= result.ceiling) return;
      this.push(top);
      this.extend(list, 0, listUnder(rank[top], index), withTop, gainWithTop, this.room);
      this.pop();
    });
  }

  /** Tries every extension of the members by `inherited[from..to)`. `charged` is the members' own prices. */
  private extend(
    inherited: Int32Array,
    from: number,
    to: number,
    charged: number,
    gain: number,
    room: number,
  ): void {
    if (room === 0) return;
    const { result } = this;
    const level = this.levels[this.members.length];
    const { offered, gainBounds, gains, rooms } = level;
    const listed = this.listGainBounds(inherited, from, to, level);
    if (gain + bestGainBounds(gainBounds, 0, listed, room) <= result.ceiling) return;

    // Trying each follower now spares all the deeper levels the ones that do not fit.
    const others = bestGainBounds(gainBounds, 0, listed, room - 1);
    let count = 0;
    for (let index = 0; index < listed && gain + gainBounds[index] + others > result.ceiling; index++) {
      const follower = offered[index];
      const gainWith = this.gainWith(follower, charged + this.chargeFor(follower));
      if (gainWith + others <= result.ceiling) continue;
      offered[count] = follower;
      gainBounds[count] = gainBounds[index];
      rooms[count] = this.room;
      gains[count++] = gainWith;
    }

    for (
      let index = 0;
      index < count && gain + bestGainBounds(gainBounds, index, count, room) > result.ceiling;
      index++
    ) {
      // The first choice at each level is always followed, so that even a hurried search builds one full group.
      if (index > 0) this.hurry();
      if (
        gains[index] + bestGainBounds(gainBounds, index + 1, count, rooms[index]) <= result.ceiling ||
        this.hasBetterTwin(offered, index)
      )
        continue;
      const withFollower = charged + this.chargeFor(offered[index]);
      this.push(offered[index]);
      this.extend(offered, index + 1, count, withFollower, gains[index], rooms[index]);
      this.pop();
    }
  }

  private hurry(): void {
    const { result } = this;
    if (result.groupsTried <= this.nextRaise) return;
    this.nextRaise = result.groupsTried + this.effort / RAISES_PER_EFFORT;
    this.allowance = this.allowance * ALLOWANCE_GROWTH || this.firstAllowance;
    result.ceiling = Math.max(result.ceiling, result.gain + this.allowance);
  }

  /** Fills a level with those who may share with the newest member, sorted by gain bound. */
  private listGainBounds(
    inherited: Int32Array,
    from: number,
    to: number,
    { offered, gainBounds }: Level,
  ): number {
    const { cuts, cutsOf } = this.dualPrices;
    const newest = this.members[this.members.length - 1];
    let count = 0;
    for (let source = from; source < to; source++) {
      const follower = inherited[source];
      if (!this.model.pairs.mayShare(newest, follower)) continue;
      let gainBound = this.plainGainBound[follower];
      for (const cut of cutsOf[follower]) gainBound -= cuts[cut].leastStep[this.cutCounts[cut]];
      let index = count++;
      for (; index > 0 && gainBounds[index - 1] < gainBound; index--) {
        offered[index] = offered[index - 1];
        gainBounds[index] = gainBounds[index - 1];
      }
      offered[index] = follower;
      gainBounds[index] = gainBound;
    }
    return count;
  }

  /** Whether an earlier one in the list is the same in every way and costs no more, so has covered this one's groups. */
  private hasBetterTwin(list: Int32Array, index: number): boolean {
    const { twin } = this.bounding;
    const request = list[index];
    for (let before = 0; before < index; before++) {
      const other = list[before];
      if (twin[other] !== twin[request] || this.dualPrices.cutsOf[other].length > 0) continue;
      if (this.plainGainBound[other] >= this.plainGainBound[request]) return true;
    }
    return false;
  }

  /** The optimistic gain of the members with one more, which is noted if it is real and the best so far. */
  private gainWith(request: number, charged: number): number {
    const { members, result, dualPrices } = this;
    members.push(request);
    result.groupsTried++;
    const offers = this.bounding.offers(members);
    this.room = offers.length > 0 ? offers[0].room : 0;
    const optimistic = dualPrices.bestNet(offers, undefined) - charged;
    if (optimistic > result.gain) {
      const gain = dualPrices.bestNet(this.model.offers(members), this.ranges) - charged;
      if (gain > result.gain) {
        result.gain = gain;
        result.ceiling = Math.max(result.ceiling, gain);
        result.trips.push(dualPrices.lastBestTrip([...members]));
      }
    }
    members.pop();
    return optimistic;
  }

  private rebate(first: number, other: number): number {
    const { bounding } = this;
    return bounding.rank[other] > bounding.rank[first] ? bounding.mostRebate(first, other) : 0;
  }

  private chargeFor(request: number): number {
    const { cuts, cutsOf } = this.dualPrices;
    let total = this.dualPrices.request[request];
    for (const cut of cutsOf[request]) {
      const count = this.cutCounts[cut];
      total += cuts[cut].charge[count + 1] - cuts[cut].charge[count];
    }
    return total;
  }

  private push(request: number): void {
    this.members.push(request);
    for (const cut of this.dualPrices.cutsOf[request]) this.cutCounts[cut]++;
  }

  private pop(): void {
    const request = this.members[this.members.length - 1];
    for (const cut of this.dualPrices.cutsOf[request]) this.cutCounts[cut]--;
    this.members.pop();
  }
}

function emptyResult(): LeaderResult {
  return { trips: [], gain: 0, ceiling: 0, groupsTried: 0 };
}

/** The sum of the positive ones among the first `room` gain bounds from `from`. */
function bestGainBounds(gainBounds: Float64Array, from: number, to: number, room: number): number {
  const end = Math.min(to, from + room);
  let total = 0;
  for (let index = from; index < end && gainBounds[index] > 0; index++) total += gainBounds[index];
  return total;
}
