import { COST, EDGE, LENGTH, OTHER, TIME, VIA } from './edge-lists';
import { VertexQueue } from './vertex-queue';

/**
 * For each vertex, its edges to higher ones, laid out as in `EdgeLists`. `OTHER` is shifted left by two bits, which
 * say whether the edge is driven up, down or both. One kept for both has the label of the way up, and the way down
 * has that label with its last bit flipped.
 */
export interface Hierarchy {
  starts: Int32Array;
  edges: Int32Array;
}

export const [UP, DOWN] = [1, 2];

/** A vertex where a route may start or end, and what the stretch between it and the true end takes. */
export interface Foothold {
  vertex: number;
  cost: number;
  time: number;
  length: number;
}

export const UNREACHED = 2 ** 31 - 1;

/** Dijkstra's search, upwards only. `UP` follows the traffic from a start, and `DOWN` runs against it from an end. */
export class Climb {
  /** By vertex, valid for those in `summits` and on the way to them. */
  readonly costs: Int32Array;
  readonly times: Int32Array;
  readonly lengths: Int32Array;
  /** The vertex before, or the complement of the foothold's index. */
  readonly parents: Int32Array;
  /** The vertices at which a cheapest route might stop climbing. */
  readonly summits: number[] = [];
  private readonly reached: number[] = [];
  private readonly queue: VertexQueue;

  constructor(private readonly hierarchy: Hierarchy) {
    const size = hierarchy.starts.length - 1;
    this.costs = new Int32Array(size).fill(UNREACHED);
    [this.times, this.lengths, this.parents] = [
      new Int32Array(size),
      new Int32Array(size),
      new Int32Array(size),
    ];
    this.queue = new VertexQueue(size);
  }

  run(footholds: readonly Foothold[], direction: number): void {
    const { costs, times, lengths, queue, reached, summits } = this;
    const { starts, edges } = this.hierarchy;
    for (const vertex of reached) costs[vertex] = UNREACHED;
    reached.length = summits.length = 0;
    footholds.forEach(
      ({ vertex, cost, time, length }, index) =>
        cost < costs[vertex] && this.reach(vertex, ~index, cost, time, length),
    );

    while (queue.length > 0) {
      const vertex = queue.pop();
      if (this.isStalled(vertex, direction ^ (UP | DOWN))) continue;
      summits.push(vertex);
      for (let index = starts[vertex]; index < starts[vertex + 1]; index += EDGE) {
        const next = edges[index + OTHER] >> 2;
        const cost = costs[vertex] + edges[index + COST];
        if (edges[index + OTHER] & direction && cost < costs[next])
          this.reach(
            next,
            vertex,
            cost,
            times[vertex] + edges[index + TIME],
            lengths[vertex] + edges[index + LENGTH],
          );
      }
    }
  }

  /** Where coming down from above is cheaper, no cheapest route climbs through this vertex. */
  private isStalled(vertex: number, opposite: number): boolean {
    const { costs } = this;
    const { starts, edges } = this.hierarchy;
    for (let index = starts[vertex]; index < starts[vertex + 1]; index += EDGE)
      if (
        edges[index + OTHER] & opposite &&
        costs[edges[index + OTHER] >> 2] < costs[vertex] - edges[index + COST]
      )
        return true;
    return false;
  }

  private reach(vertex: number, parent: number, cost: number, time: number, length: number): void {
    if (this.costs[vertex] === UNREACHED) this.reached.push(vertex);
    this.costs[vertex] = cost;
    this.times[vertex] = time;
    this.lengths[vertex] = length;
    this.parents[vertex] = parent;
    this.queue.set(vertex, cost);
  }
}

/** Adds the labels of the original edges that the edge between two vertices stands for. */
export function unpack(hierarchy: Hierarchy, from: number, to: number, labels: number[]): void {
  const { starts, edges } = hierarchy;
  const direction = from < to ? UP : DOWN;
  let index = starts[Math.min(from, to)];
  while (edges[index + OTHER] >> 2 !== Math.max(from, to) || !(edges[index + OTHER] & direction))
    index += EDGE;
  const via = edges[index + VIA];
  if (via < 0) labels.push(~via ^ Number(direction === DOWN && (edges[index + OTHER] & UP) !== 0));
  else {
    unpack(hierarchy, from, via, labels);
    unpack(hierarchy, via, to, labels);
  }
}
