import type { Cents, Metres, Minutes } from '../basics/units';
import type { LedgerRider } from './ledger';

export interface Spread {
  median: Minutes;
  worst: Minutes;
}

interface Sums {
  requests: number;
  /** Those who shared their service. */
  grouped: number;
  /** A shared service counts in equal parts, so that the rows of a breakdown add up. */
  services: number;
  noShows: number;
  individual: Cents;
  planned: Cents;
  actual: Cents;
  metres: Metres;
  actualMetres: Metres;
}

/** The sum of some requests. A spread is null where there was no such ride. */
export type Tally = Sums & Record<'aboard' | 'early' | 'waitHome', Spread | null>;

/** Adds up requests without keeping them. */
export class Counter {
  private readonly sums: Sums = {
    requests: 0,
    grouped: 0,
    services: 0,
    noShows: 0,
    individual: 0,
    planned: 0,
    actual: 0,
    metres: 0,
    actualMetres: 0,
  };
  private readonly aboard = new Histogram();
  private readonly early = new Histogram();
  private readonly waitHome = new Histogram();

  add(rider: LedgerRider, groupSize: number): void {
    const { sums } = this;
    sums.requests++;
    sums.grouped += Number(groupSize > 1);
    sums.services += 1 / groupSize;
    sums.noShows += Number(rider.attendance === 'noShow');
    sums.individual += rider.individual;
    sums.planned += rider.planned;
    sums.actual += rider.actual;
    sums.metres += rider.metres;
    sums.actualMetres += rider.actualMetres;
    this.aboard.add(rider.aboardOut);
    this.aboard.add(rider.aboardHome);
    this.early.add(rider.early);
    this.waitHome.add(rider.waitHome);
  }

  get tally(): Tally {
    return {
      ...this.sums,
      aboard: this.aboard.spread,
      early: this.early.spread,
      waitHome: this.waitHome.spread,
    };
  }
}

class Histogram {
  private readonly counts: number[] = [];
  private size = 0;

  add(minutes: Minutes | null): void {
    if (minutes === null) return;
    while (this.counts.length <= minutes) this.counts.push(0);
    this.counts[minutes]++;
    this.size++;
  }

  /** Of an even count, the median is the greater of the two in the middle. */
  get spread(): Spread | null {
    let seen = 0;
    const median = this.counts.findIndex((count) => (seen += count) > this.size / 2);
    return this.size > 0 ? { median, worst: this.counts.length - 1 } : null;
  }
}
