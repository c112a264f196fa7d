import type { Random } from '../../../shared/basics/random';
import { type Model, surcharge, type Trip } from '../common/model';
import { NO_START } from './fleet';
import { Schedule } from './schedule';

/** Allows for the tie-breaking fractions that a model may add to its savings. */
const ESTIMATE_SLACK = 1e-3;

/** Puts requests where they save most, one at a time. */
export class Inserter {
  /** The chance of overlooking an option, which keeps a greedy choice from repeating itself. */
  blink = 0;
  /** Held against taking another vehicle, when there is also a group to join. */
  openingPenalty = ESTIMATE_SLACK;

  private best: Trip | null = null;
  private bestReplaces: Trip | null = null;
  private bestScore = 0;
  /** Held against taking along a neighbour who is in no trip: what that neighbour's own turn would spare them anyway. */
  private discount = 0;
  private readonly seen: Int32Array;
  private visit = 0;

  constructor(
    private readonly model: Model,
    private readonly schedule: Schedule,
    private readonly random: Random,
  ) {
    this.seen = new Int32Array(model.size);
  }

  /** Leaves the request alone where nothing would be saved. */
  insert(request: number): void {
    const { schedule } = this;
    if (schedule.tripOf[request]) return;
    this.forgetBest();
    this.visit++;
    for (const neighbour of this.model.pairs.neighbours[request]) {
      const trip = schedule.tripOf[neighbour];
      const first = trip ? trip.members[0] : neighbour;
      if (this.seen[first] === this.visit) continue;
      this.seen[first] = this.visit;
      this.discount = trip ? 0 : surcharge(this.model, neighbour);
      if (!this.random.chance(this.blink)) this.considerJoining(request, trip?.members ?? [neighbour], trip);
    }
    this.discount = 0;
    if (this.mayBeatBest(this.estimate(request, []), null)) this.consider([request], null);
    this.applyBest();
  }

  /** Gives those left of a broken group the best trip that they can still have, if any. */
  regroup(members: readonly number[]): void {
    this.forgetBest();
    for (const first of members) {
      if (!members.every((other) => other === first || this.model.pairs.mayFollow(first, other))) continue;
      const others = members.filter((other) => other !== first);
      if (this.mayBeatBest(this.estimate(first, others), null)) this.consider([first, ...others], null);
    }
    this.applyBest();
  }

  private considerJoining(request: number, members: readonly number[], trip: Trip | null): void {
    const { model } = this;
    let mayLead = true;
    for (const member of members) {
      if (!model.pairs.mayShare(request, member)) return;
      mayLead &&= model.pairs.mayFollow(request, member);
    }
    const first = members[0];
    if (model.pairs.mayFollow(first, request)) {
      const gain = model.aloneCost[request] - model.joinCost(first, request);
      if (this.mayBeatBest((trip?.saving ?? 0) + gain, trip)) this.consider([...members, request], trip);
    }
    if (mayLead && this.mayBeatBest(this.estimate(request, members), trip)) {
      this.consider([request, ...members], trip);
    }
  }

  private estimate(first: number, others: readonly number[]): number {
    const { model } = this;
    let saving = model.aloneCost[first] - model.leadCost(first);
    for (const other of others) saving += model.aloneCost[other] - model.joinCost(first, other);
    return saving;
  }

  private mayBeatBest(estimate: number, replaced: Trip | null): boolean {
    return this.improves(estimate + ESTIMATE_SLACK, replaced);
  }

  private improves(saving: number, replaced: Trip | null): boolean {
    return saving > (replaced?.saving ?? 0) && this.score(saving, replaced) > this.bestScore;
  }

  private score(saving: number, replaced: Trip | null): number {
    return saving - (replaced ? replaced.saving : this.openingPenalty + this.discount);
  }

  private consider(members: readonly number[], replaced: Trip | null): void {
    const { random, schedule } = this;
    for (const offer of this.model.offers(members)) {
      if (!this.improves(offer.saving, replaced)) return;
      const slack = offer.latest - offer.earliest;
      const wanted = this.blink > 0 && slack > 0 ? offer.earliest + random.below(slack + 1) : offer.earliest;
      for (const kind of offer.kinds) {
        let start = schedule.fleet.firstStart(kind, offer, offer.earliest, replaced);
        if (start === NO_START || random.chance(this.blink * 4)) continue;
        if (start < wanted && random.chance(0.3)) {
          start = Math.max(start, schedule.fleet.firstStart(kind, offer, wanted, replaced));
        }
        this.best = { members, kind, start, end: start + offer.duration, saving: offer.saving };
        this.bestReplaces = replaced;
        this.bestScore = this.score(offer.saving, replaced);
        return;
      }
    }
  }

  private forgetBest(): void {
    this.best = null;
    this.bestScore = -Infinity;
  }

  private applyBest(): void {
    if (!this.best) return;
    if (this.bestReplaces) this.schedule.remove(this.bestReplaces);
    this.schedule.add(this.best);
  }
}

/** Adds to the trips by inserting every lone request, in order of their cost alone. */
export function insertAll(
  model: Model,
  trips: readonly Trip[],
  order: 'dearestFirst' | 'cheapestFirst',
  random: Random,
): Trip[] {
  const schedule = new Schedule(model, trips);
  const inserter = new Inserter(model, schedule, random);
  const sign = order === 'dearestFirst' ? -1 : 1;
  for (const request of [...model.aloneCost.keys()].sort(
    (a, b) => sign * (model.usualCost[a] - model.usualCost[b]),
  )) {
    inserter.insert(request);
    schedule.commit();
  }
  return schedule.trips();
}
