import type { Cents, Metres, Minutes } from '../units';
import type { LedgerRider, LedgerService } from './ledger';

export interface Spread {
  median: Minutes;
  worst: Minutes;
}

/** The sum of some requests. */
export interface Tally {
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
  /** Null where there was no such ride. */
  aboard: Spread | null;
  early: Spread | null;
  waitHome: Spread | null;
}

export interface Seat {
  service: LedgerService;
  rider: LedgerRider;
}

export function tallyOf(seats: readonly Seat[]): Tally {
  const sums = {
    grouped: 0,
    services: 0,
    noShows: 0,
    individual: 0,
    planned: 0,
    actual: 0,
    metres: 0,
    actualMetres: 0,
  };
  const [aboard, early, waitHome]: Minutes[][] = [[], [], []];
  for (const { service, rider } of seats) {
    sums.grouped += Number(service.riders.length > 1);
    sums.services += 1 / service.riders.length;
    sums.noShows += Number(rider.attendance === 'noShow');
    sums.individual += rider.individual;
    sums.planned += rider.planned;
    sums.actual += rider.actual;
    sums.metres += rider.metres;
    sums.actualMetres += rider.actualMetres;
    for (const minutes of rider.aboard) aboard.push(minutes);
    for (const minutes of rider.early) early.push(minutes);
    for (const minutes of rider.waitHome) waitHome.push(minutes);
  }
  return {
    requests: seats.length,
    ...sums,
    aboard: spreadOf(aboard),
    early: spreadOf(early),
    waitHome: spreadOf(waitHome),
  };
}

/** Of an even count, the median is the greater of the two in the middle. */
function spreadOf(minutes: readonly Minutes[]): Spread | null {
  const sorted = new Int16Array(minutes).sort();
  return sorted.length > 0 ? { median: sorted[sorted.length >> 1], worst: sorted[sorted.length - 1] } : null;
}
