import { ColumnList, groupRows } from '../common/number-list';
import { Climb, DOWN, type Foothold, type Hierarchy, unpack, UNREACHED, UP } from './hierarchy';

/** By end. A cost is `UNREACHED` where no route leads. */
export interface TableRow {
  costs: Int32Array;
  times: Int32Array;
  lengths: Int32Array;
}

export interface Route {
  cost: number;
  /** Indices into the footholds given. */
  start: number;
  end: number;
  labels: number[];
}

/** Cheapest routes in a contraction hierarchy. */
export class RouteFinder {
  private readonly forward: Climb;
  private readonly backward: Climb;

  constructor(private readonly hierarchy: Hierarchy) {
    [this.forward, this.backward] = [new Climb(hierarchy), new Climb(hierarchy)];
  }

  /**
   * One climb from each end leaves a note at every summit, and one from each start reads them (Knopp and others,
   * 2007). The row is used again for the next start.
   */
  table(starts: Foothold[][], ends: Foothold[][], onRow: (start: number, row: TableRow) => void): void {
    const { forward, backward } = this;
    const buckets = new Map<number, number>();
    const notes = new ColumnList(['bucket', 'end', 'cost', 'time', 'length']);
    ends.forEach((footholds, end) => {
      backward.run(footholds, DOWN);
      const { costs, times, lengths } = backward;
      for (const summit of backward.summits) {
        if (!buckets.has(summit)) buckets.set(summit, buckets.size);
        notes.push({
          bucket: buckets.get(summit) ?? 0,
          end,
          cost: costs[summit],
          time: times[summit],
          length: lengths[summit],
        });
      }
    });
    const { bucket, ...unsorted } = notes.take();
    const { starts: bounds, rows } = groupRows(bucket, buckets.size);
    const [end, cost, time, length] = Object.values(unsorted).map((column) => rows.map((row) => column[row]));

    const [costs, times, lengths] = [0, 0, 0].map(() => new Int32Array(ends.length));
    const readNotes = (summit: number, from: number, to: number): void => {
      const [leadCost, leadTime, leadLength] = [
        forward.costs[summit],
        forward.times[summit],
        forward.lengths[summit],
      ];
      for (let note = from; note < to; note++) {
        const target = end[note];
        if (leadCost + cost[note] >= costs[target]) continue;
        costs[target] = leadCost + cost[note];
        times[target] = leadTime + time[note];
        lengths[target] = leadLength + length[note];
      }
    };
    starts.forEach((footholds, start) => {
      costs.fill(UNREACHED);
      forward.run(footholds, UP);
      for (const summit of forward.summits) {
        const index = buckets.get(summit);
        if (index !== undefined) readNotes(summit, bounds[index], bounds[index + 1]);
      }
      onRow(start, { costs, times, lengths });
    });
  }

  route(starts: Foothold[], ends: Foothold[]): Route | null {
    const { forward, backward, hierarchy } = this;
    forward.run(starts, UP);
    backward.run(ends, DOWN);
    let [summit, cost] = [-1, UNREACHED];
    for (const vertex of forward.summits)
      if (forward.costs[vertex] + backward.costs[vertex] < cost)
        [summit, cost] = [vertex, forward.costs[vertex] + backward.costs[vertex]];
    if (summit < 0) return null;

    const path = [summit];
    while (forward.parents[path[0]] >= 0) path.unshift(forward.parents[path[0]]);
    while (backward.parents[path[path.length - 1]] >= 0) path.push(backward.parents[path[path.length - 1]]);
    const labels: number[] = [];
    for (let index = 1; index < path.length; index++) unpack(hierarchy, path[index - 1], path[index], labels);
    return { cost, start: ~forward.parents[path[0]], end: ~backward.parents[path[path.length - 1]], labels };
  }
}
