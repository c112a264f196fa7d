import type { Random } from '../../../shared/basics/random';
import { sumOf } from '../../../shared/basics/units';
import { type Model, surcharge, type Trip } from '../common/model';
import { Inserter } from './inserter';
import type { Schedule } from './schedule';

const BLINK = 0.02;
const MOST_TRIPS_RUINED = 4;
const RIVAL_CHANCE = 0.3;
const RIVAL_DRAWS = 30;

/** One step of the search: break up the groups around a request, then put everyone back greedily. */
export class RuinRecreate {
  private readonly inserter: Inserter;

  constructor(
    private readonly model: Model,
    private readonly schedule: Schedule,
    private readonly random: Random,
    private readonly mostLoneRequests: number,
  ) {
    this.inserter = new Inserter(model, schedule, random);
    this.inserter.blink = BLINK;
  }

  /** Leaves its changes uncommitted. */
  step(): void {
    const { model, random, inserter } = this;
    const seed = random.below(model.size);
    const evicted: number[] = [];
    const freed: number[] = [];
    inserter.openingPenalty = 0;
    this.ruinAround(seed, freed);
    if (random.chance(RIVAL_CHANCE)) this.evictRival(seed, evicted);

    inserter.openingPenalty = random.chance(0.5) ? model.usualCost[seed] * random.fraction() : 0;
    for (const request of this.ordered(freed)) inserter.insert(request);
    for (const request of this.ordered(evicted)) inserter.insert(request);
  }

  private ruinAround(seed: number, freed: number[]): void {
    const { random, schedule } = this;
    const neighbours = this.model.pairs.neighbours[seed];
    const trips: Trip[] = [];
    const tripsWanted = 1 + random.below(MOST_TRIPS_RUINED);
    for (let index = -1; index < neighbours.length; index++) {
      const request = index < 0 ? seed : neighbours[index];
      const trip = schedule.tripOf[request];
      if (!trip) {
        if (freed.length < this.mostLoneRequests) freed.push(request);
      } else if (trips.length < tripsWanted && !trips.includes(trip) && (index < 0 || random.chance(0.7))) {
        trips.push(trip);
      }
    }
    for (const trip of trips) this.breakUp(trip, freed);
  }

  private breakUp(trip: Trip, freed: number[]): void {
    const { random } = this;
    this.schedule.remove(trip);
    const members = [...trip.members];
    random.shuffle(members);
    const kept = members.slice(0, random.below(members.length));
    if (kept.length > 1) this.inserter.regroup(kept);
    freed.push(...members);
  }

  /** Frees a vehicle that is busy elsewhere at the seed's time, so that vehicles can move to where they save more. */
  private evictRival(seed: number, evicted: number[]): void {
    const { model, random, schedule } = this;
    const [wanted] = model.offers([seed]);
    if (!wanted) return;
    let rival: Trip | null = null;
    let contenders = 1 + random.below(4);
    for (let draw = 0; draw < RIVAL_DRAWS && contenders > 0; draw++) {
      const trip = schedule.tripOf[random.below(model.size)];
      if (!trip || trip.end <= wanted.earliest || trip.start >= wanted.latest + wanted.duration) continue;
      if (!model.competesFor(trip.kind, seed)) continue;
      if (!rival || this.ownSaving(trip) < this.ownSaving(rival)) rival = trip;
      contenders--;
    }
    if (!rival) return;
    schedule.remove(rival);
    evicted.push(...rival.members);
  }

  private ownSaving({ members, saving }: Trip): number {
    return saving - sumOf(members, (member) => surcharge(this.model, member));
  }

  private ordered(requests: number[]): number[] {
    const { usualCost } = this.model;
    this.random.shuffle(requests);
    return this.random.chance(0.5) ? requests : requests.sort((a, b) => usualCost[b] - usualCost[a]);
  }
}
