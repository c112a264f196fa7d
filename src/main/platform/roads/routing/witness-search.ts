import { COST, EDGE, type EdgeLists, OTHER } from './edge-lists';
import { VertexQueue } from './vertex-queue';

const UNREACHED = 2 ** 31 - 1;

/** Looks for ways round a vertex. Giving up early is safe: it only leaves a shortcut that was not needed. */
export class WitnessSearch {
  /** By vertex: the cost of some way from the source, not always the least. */
  readonly costs: Int32Array;
  /** By vertex: for the targets still without a way round, the cost to beat. Otherwise 0. */
  private readonly toBeat: Int32Array;
  private readonly queue: VertexQueue;
  private readonly reached: Int32Array;
  private reachedCount = 0;

  constructor(private readonly outgoing: EdgeLists) {
    const size = outgoing.starts.length;
    this.costs = new Int32Array(size).fill(UNREACHED);
    this.toBeat = new Int32Array(size);
    this.reached = new Int32Array(size);
    this.queue = new VertexQueue(size);
  }

  /** From `source`, which is `lead` before `avoided`, to the vertices that follow `avoided`. */
  run(source: number, lead: number, avoided: number, mostSettled: number): void {
    const { costs, toBeat, queue, reached } = this;
    const { pool, starts, ends } = this.outgoing;
    while (this.reachedCount > 0) costs[reached[--this.reachedCount]] = UNREACHED;
    for (let index = starts[avoided]; index < ends[avoided]; index += EDGE)
      toBeat[pool[index + OTHER]] = lead + pool[index + COST];
    toBeat[source] = costs[source] = 0;
    reached[this.reachedCount++] = source;
    queue.set(source, 0);

    let limit = this.dearestLeft(avoided);
    for (let settled = 0; settled < mostSettled && queue.length > 0 && queue.leastKey < limit; settled++) {
      const vertex = queue.pop();
      const cost = costs[vertex];
      for (let index = starts[vertex], end = ends[vertex]; index < end; index += EDGE) {
        const next = pool[index + OTHER];
        const nextCost = cost + pool[index + COST];
        if (nextCost > limit || nextCost >= costs[next] || next === avoided) continue;
        if (costs[next] === UNREACHED) reached[this.reachedCount++] = next;
        costs[next] = nextCost;
        queue.set(next, nextCost);
        if (nextCost > toBeat[next]) continue;
        toBeat[next] = 0;
        limit = this.dearestLeft(avoided);
      }
    }
    queue.clear();
    for (let index = starts[avoided]; index < ends[avoided]; index += EDGE) toBeat[pool[index + OTHER]] = 0;
  }

  private dearestLeft(avoided: number): number {
    const { pool, starts, ends } = this.outgoing;
    let dearest = 0;
    for (let index = starts[avoided]; index < ends[avoided]; index += EDGE)
      dearest = Math.max(dearest, this.toBeat[pool[index + OTHER]]);
    return dearest;
  }
}
