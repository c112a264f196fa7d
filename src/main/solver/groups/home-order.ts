import type { Metres, Minutes } from '../../../shared/basics/units';
import { MOST_PLACES } from '../../../shared/setup/load';
import type { RunConstraints } from './run-constraints';
import type { PlaceIndex } from './travel-matrix';

/** `quickest` frees the vehicle soonest; `gentlest` has the least time aboard over all patients. */
export type Aim = 'quickest' | 'gentlest';

/** Finds the best order of a group's homes, by branch and bound backwards from the first site. */
export class HomeOrder {
  /** Set by the caller, for each member: how far and how long they may ride before the first site. */
  readonly metresAllowed = new Int32Array(MOST_PLACES);
  readonly minutesAllowed = new Int32Array(MOST_PLACES);
  /** Results: the members' positions in pickup order, the time from the first home to the site, and the sum of their times aboard. */
  readonly order = new Int32Array(MOST_PLACES);
  duration: Minutes = 0;
  aboard: Minutes = 0;

  private readonly homes = new Int32Array(MOST_PLACES);
  private readonly handling = new Int32Array(MOST_PLACES);
  private readonly trail = new Int32Array(MOST_PLACES);
  /** The last label to reach each (members left, member just placed): search number, metres, minutes, score. */
  private readonly labels = new Int32Array((4 * MOST_PLACES) << MOST_PLACES);
  private searches = 0;
  private count = 0;
  private bestScore = 0;

  /** `shortest` has the same limits as `constraints`, and drives that no detour can beat. */
  constructor(
    private readonly constraints: RunConstraints,
    private readonly shortest: RunConstraints,
    private readonly aim: Aim,
  ) {}

  /** `members[0]` is collected first. False where no order keeps every ride within its allowance. */
  find(members: readonly number[], site: PlaceIndex): boolean {
    this.count = members.length;
    for (let index = 0; index < members.length; index++) {
      this.homes[index] = this.constraints.home[members[index]];
      this.handling[index] = this.constraints.handling[members[index]];
    }
    this.searches++;
    this.bestScore = Infinity;
    this.extend((1 << members.length) - 2, members.length - 1, site, 0, 0, 0);
    return this.bestScore < Infinity;
  }

  /** From arriving at `next`, the site is `metres` and `minutes` away; `left` has a bit per follower still to place. */
  private extend(
    left: number,
    position: number,
    next: PlaceIndex,
    metres: Metres,
    minutes: Minutes,
    aboard: Minutes,
  ): void {
    const { constraints, homes, handling } = this;
    if (left === 0) return this.finish(next, metres, minutes, aboard);
    if (!this.isPromising(left, next, metres, minutes, aboard)) return;

    for (let member = 1; member < this.count; member++) {
      if ((left & (1 << member)) === 0) continue;
      const rideMetres = metres + constraints.metres(homes[member], next);
      const rideMinutes = minutes + constraints.minutes(homes[member], next);
      if (rideMetres > this.metresAllowed[member] || rideMinutes > this.minutesAllowed[member]) continue;
      const rest = left ^ (1 << member);
      if (this.isDominated(rest, member, rideMetres, rideMinutes, aboard + rideMinutes)) continue;
      this.trail[position] = member;
      this.extend(
        rest,
        position - 1,
        homes[member],
        rideMetres,
        rideMinutes + handling[member],
        aboard + rideMinutes,
      );
    }
  }

  /** The first patient must still pass every home left and sit through every stop there. */
  private isPromising(
    left: number,
    next: PlaceIndex,
    metres: Metres,
    minutes: Minutes,
    aboard: Minutes,
  ): boolean {
    const { shortest, homes } = this;
    let stops = 0;
    let drive = 0;
    for (let member = 1; member < this.count; member++) {
      if ((left & (1 << member)) === 0) continue;
      const home = homes[member];
      const rideMetres = metres + shortest.metres(home, next);
      const rideMinutes = minutes + shortest.minutes(home, next);
      if (rideMetres > this.metresAllowed[member] || rideMinutes > this.minutesAllowed[member]) return false;
      if (rideMetres + shortest.metres(homes[0], home) > this.metresAllowed[0]) return false;
      drive = Math.max(drive, rideMinutes + shortest.minutes(homes[0], home));
      stops += this.handling[member];
      aboard += rideMinutes;
    }
    return drive + stops <= this.minutesAllowed[0] && this.score(drive + stops, aboard) < this.bestScore;
  }

  private isDominated(
    left: number,
    member: number,
    metres: Metres,
    minutes: Minutes,
    aboard: Minutes,
  ): boolean {
    const { labels } = this;
    const index = 4 * (left * MOST_PLACES + member);
    const score = this.score(0, aboard);
    const known = labels[index] === this.searches;
    if (known && labels[index + 1] <= metres && labels[index + 2] <= minutes && labels[index + 3] <= score)
      return true;
    labels[index] = this.searches;
    labels[index + 1] = metres;
    labels[index + 2] = minutes;
    labels[index + 3] = score;
    return false;
  }

  private finish(next: PlaceIndex, metres: Metres, minutes: Minutes, aboard: Minutes): void {
    const ride = minutes + this.constraints.minutes(this.homes[0], next);
    if (metres + this.constraints.metres(this.homes[0], next) > this.metresAllowed[0]) return;
    if (ride > this.minutesAllowed[0] || this.score(ride, aboard) >= this.bestScore) return;
    this.bestScore = this.score(ride, aboard);
    this.duration = ride + this.handling[0];
    this.aboard = aboard + ride;
    for (let index = 1; index < this.count; index++) this.order[index] = this.trail[index];
  }

  private score(firstRide: Minutes, othersAboard: Minutes): number {
    return this.aim === 'quickest' ? firstRide : firstRide + othersAboard;
  }
}
