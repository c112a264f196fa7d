import type { Offer, Trip, VehicleKind } from '../common/model';

export const NO_START = -1;

/**
 * How many vehicles of each kind are busy at each moment. Counting is enough: intervals that never overlap
 * more than n deep can always be dealt out to n vehicles.
 */
export class Fleet {
  private readonly idle: Int32Array[];
  /** One bit per moment, set where no vehicle of the kind is idle. */
  private readonly full: Int32Array[];

  constructor(private readonly kinds: readonly VehicleKind[]) {
    this.idle = kinds.map((kind) => new Int32Array(kind.closes).fill(kind.count));
    this.full = kinds.map((kind) => new Int32Array((kind.closes >> 5) + 1).fill(kind.count > 0 ? 0 : -1));
    kinds.forEach(({ reserved }, kind) => {
      for (const [start, end] of reserved) this.book({ kind, start, end });
    });
  }

  book({ kind, start, end }: Pick<Trip, 'kind' | 'start' | 'end'>): void {
    if (this.kinds[kind].count === Infinity) return;
    const idle = this.idle[kind];
    const full = this.full[kind];
    for (let time = start; time < end; time++) if (--idle[time] === 0) full[time >> 5] |= 1 << time;
  }

  release({ kind, start, end }: Trip): void {
    if (this.kinds[kind].count === Infinity) return;
    const idle = this.idle[kind];
    const full = this.full[kind];
    for (let time = start; time < end; time++) if (idle[time]++ === 0) full[time >> 5] &= ~(1 << time);
  }

  /** The first start from `notBefore` at which a vehicle is free, were `replaced` to give its vehicle up. */
  firstStart(
    kind: number,
    offer: Pick<Offer, 'earliest' | 'latest' | 'duration'>,
    notBefore: number,
    replaced: Trip | null,
  ): number {
    const { opens, closes } = this.kinds[kind];
    const latest = Math.min(offer.latest, closes - offer.duration);
    const own = replaced?.kind === kind ? replaced : null;
    let start = Math.max(offer.earliest, opens, notBefore);
    while (start <= latest) {
      const end = start + offer.duration;
      let clash = this.lastFull(kind, own ? Math.max(start, own.end) : start, end);
      if (clash < 0 && own) clash = this.lastFull(kind, start, Math.min(end, own.start));
      if (clash < 0) return start;
      start = clash + 1;
    }
    return NO_START;
  }

  /** The last moment in [from, to) with no idle vehicle, or -1. */
  private lastFull(kind: number, from: number, to: number): number {
    if (from >= to) return -1;
    const full = this.full[kind];
    const firstWord = from >> 5;
    let word = (to - 1) >> 5;
    let bits = full[word] & (-1 >>> (31 - ((to - 1) & 31)));
    while (bits === 0 && word > firstWord) bits = full[--word];
    const time = (word << 5) + 31 - Math.clz32(bits);
    return bits !== 0 && time >= from ? time : -1;
  }
}
