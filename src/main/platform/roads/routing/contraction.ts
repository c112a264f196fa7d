import { NumberList } from '../common/number-list';
import { COST, EDGE, EdgeLists, LENGTH, OTHER, TIME, VIA } from './edge-lists';
import type { Graph } from './graph';
import { DOWN, type Hierarchy, UP } from './hierarchy';
import { VertexQueue } from './vertex-queue';
import { WitnessSearch } from './witness-search';

const MOST_SETTLED = 400;
/** A neighbour with more pairs of edges than this is weighed again only when its turn comes. */
const MOST_PAIRS_REWEIGHED = 9;
const WEIGHT = { shortcutsPerEdge: 4000, depth: 500 };
const REPORT_EVERY = 2048;

/**
 * Builds a contraction hierarchy (Geisberger and others, 2008). Vertices are removed from the least important up, and
 * a shortcut replaces each cheapest path that ran through one. Every route then climbs and descends just once.
 */
export class Contraction {
  private readonly outgoing: EdgeLists;
  private readonly incoming: EdgeLists;
  private readonly witness: WitnessSearch;
  private readonly queue: VertexQueue;
  /** By vertex: the longest chain of removed vertices under it. Keeping it low spreads removals over the map. */
  private readonly depths: Int32Array;
  /** The shortcuts that the vertex last weighed would need, as pairs of offsets into the incoming and outgoing pools. */
  private readonly shortcuts: number[] = [];
  private readonly upward = new NumberList(Int32Array);

  constructor({ size, from, to, cost, time, length, label }: Graph) {
    this.outgoing = new EdgeLists(size, from);
    this.incoming = new EdgeLists(size, to);
    this.witness = new WitnessSearch(this.outgoing);
    this.queue = new VertexQueue(size);
    this.depths = new Int32Array(size);
    for (let edge = 0; edge < from.length; edge++)
      if (from[edge] !== to[edge])
        this.connect(from[edge], to[edge], cost[edge], time[edge], length[edge], ~label[edge]);
  }

  /** The hierarchy knows each vertex by its rank. */
  run(onProgress: (done: number) => void = () => undefined): { hierarchy: Hierarchy; ranks: Int32Array } {
    const { queue } = this;
    const size = this.depths.length;
    const [ranks, starts] = [new Int32Array(size), new Int32Array(size + 1)];
    for (let vertex = 0; vertex < size; vertex++) queue.set(vertex, this.weigh(vertex));
    for (let rank = 0; queue.length > 0;) {
      const vertex = queue.pop();
      const weight = this.weigh(vertex);
      if (queue.length > 0 && weight > queue.leastKey) {
        queue.set(vertex, weight);
        continue;
      }
      this.keepEdgesOf(vertex);
      this.remove(vertex);
      ranks[vertex] = rank++;
      starts[rank] = this.upward.length;
      // The last vertices take far longer than the first.
      if (rank % REPORT_EVERY === 0) onProgress(0.5 * (rank / size) + 0.5 * (rank / size) ** 40);
    }

    const edges = this.upward.take();
    for (let index = 0; index < edges.length; index += EDGE) {
      edges[index + OTHER] = (ranks[edges[index + OTHER] >> 2] << 2) | (edges[index + OTHER] & (UP | DOWN));
      if (edges[index + VIA] >= 0) edges[index + VIA] = ranks[edges[index + VIA]];
    }
    return { hierarchy: { starts, edges }, ranks };
  }

  private weigh(vertex: number): number {
    const { incoming, outgoing, witness, shortcuts } = this;
    shortcuts.length = 0;
    for (let before = incoming.starts[vertex]; before < incoming.ends[vertex]; before += EDGE) {
      const lead = incoming.pool[before + COST];
      witness.run(incoming.pool[before + OTHER], lead, vertex, MOST_SETTLED);
      for (let after = outgoing.starts[vertex]; after < outgoing.ends[vertex]; after += EDGE)
        if (witness.costs[outgoing.pool[after + OTHER]] > lead + outgoing.pool[after + COST])
          shortcuts.push(before, after);
    }
    const edges = Math.max(1, incoming.degree(vertex) + outgoing.degree(vertex));
    return (
      Math.floor((WEIGHT.shortcutsPerEdge * shortcuts.length) / 2 / edges) +
      WEIGHT.depth * this.depths[vertex]
    );
  }

  /** A road that is alike both ways is kept once. */
  private keepEdgesOf(vertex: number): void {
    const { incoming, outgoing, upward } = this;
    const isAlike = (out: number, back: number): boolean =>
      out >= 0 &&
      back >= 0 &&
      outgoing.pool[out + COST] === incoming.pool[back + COST] &&
      outgoing.pool[out + TIME] === incoming.pool[back + TIME] &&
      outgoing.pool[out + LENGTH] === incoming.pool[back + LENGTH] &&
      outgoing.pool[out + VIA] ===
        (incoming.pool[back + VIA] < 0 ? incoming.pool[back + VIA] ^ 1 : incoming.pool[back + VIA]);
    const keep = ({ pool }: EdgeLists, index: number, directions: number): void => {
      upward.push((pool[index + OTHER] << 2) | directions);
      for (let field = 1; field < EDGE; field++) upward.push(pool[index + field]);
    };
    for (let index = outgoing.starts[vertex]; index < outgoing.ends[vertex]; index += EDGE)
      keep(
        outgoing,
        index,
        isAlike(index, incoming.find(vertex, outgoing.pool[index + OTHER])) ? UP | DOWN : UP,
      );
    for (let index = incoming.starts[vertex]; index < incoming.ends[vertex]; index += EDGE)
      if (!isAlike(outgoing.find(vertex, incoming.pool[index + OTHER]), index)) keep(incoming, index, DOWN);
  }

  private remove(vertex: number): void {
    const { incoming, outgoing, shortcuts, depths, queue } = this;
    // Adding an edge may move the pools, so everything is read from these two first.
    const [before, after] = [incoming.pool, outgoing.pool];
    const neighbours: number[] = [];
    const detach = (own: EdgeLists, theirs: EdgeLists): void => {
      for (let index = own.starts[vertex]; index < own.ends[vertex]; index += EDGE) {
        const other = own.pool[index + OTHER];
        theirs.remove(other, vertex);
        if (!neighbours.includes(other)) neighbours.push(other);
      }
      own.clear(vertex);
    };
    detach(incoming, outgoing);
    detach(outgoing, incoming);
    for (let index = 0; index < shortcuts.length; index += 2) {
      const sum = (field: number): number =>
        before[shortcuts[index] + field] + after[shortcuts[index + 1] + field];
      this.connect(
        before[shortcuts[index] + OTHER],
        after[shortcuts[index + 1] + OTHER],
        sum(COST),
        sum(TIME),
        sum(LENGTH),
        vertex,
      );
    }

    for (const other of neighbours) {
      const deeper = Math.max(0, depths[vertex] + 1 - depths[other]);
      depths[other] += deeper;
      const isCheap = incoming.degree(other) * outgoing.degree(other) <= MOST_PAIRS_REWEIGHED;
      queue.set(other, isCheap ? this.weigh(other) : queue.keyOf(other) + WEIGHT.depth * deeper);
    }
  }

  private connect(from: number, to: number, cost: number, time: number, length: number, via: number): void {
    this.outgoing.offer(from, to, cost, time, length, via);
    this.incoming.offer(to, from, cost, time, length, via);
  }
}
