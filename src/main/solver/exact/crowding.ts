import type { Model } from '../common/model';
import type { Weighted } from './master';
import type { SideRow } from './side-rows';

const EXCESS = 1e-6;

/**
 * Rows for the peaks at which a solution uses more vehicles of a kind than there are. A row for every minute would
 * make the program many times larger, and only a few ever bind.
 */
export function crowdedMoments(model: Model, support: readonly Weighted[]): SideRow[] {
  return [...Map.groupBy(support, ({ trip }) => trip.kind)].flatMap(([kind, trips]) => {
    const { count, reserved } = model.kinds[kind];
    const events = [...trips, ...reserved.map(([start, end]) => ({ trip: { start, end }, weight: 1 }))]
      .flatMap(({ trip, weight }) => [
        { time: trip.start, change: weight },
        { time: trip.end, change: -weight },
      ])
      .sort((a, b) => a.time - b.time || a.change - b.change);
    const rows: SideRow[] = [];
    let load = 0;
    let worst = { time: 0, excess: 0 };
    events.forEach(({ time, change }, index) => {
      load += change;
      const excess = load - count;
      // The middle of the peak is the hardest moment for a sliding trip to slip past.
      if (excess > worst.excess) worst = { time: (time + events[index + 1].time - 1) >> 1, excess };
      if (excess > EXCESS || worst.excess === 0) return;
      if (worst.excess > EXCESS * trips.length) rows.push({ type: 'moment', kind, time: worst.time });
      worst = { time: 0, excess: 0 };
    });
    return rows;
  });
}
