/** An edge is this many numbers in a row, at these offsets. `VIA` is the vertex that it skips, or the complement of its label. */
export const [OTHER, COST, TIME, LENGTH, VIA, EDGE] = [0, 1, 2, 3, 4, 5];

/** For each vertex, its edges in one direction, side by side in one pool so that a search reads memory in order. */
export class EdgeLists {
  pool: Int32Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  private readonly limits: Int32Array;
  private used = 0;

  /** `owners` has a vertex for each edge that is about to be added. */
  constructor(size: number, owners: Int32Array) {
    [this.starts, this.ends, this.limits] = [
      new Int32Array(size),
      new Int32Array(size),
      new Int32Array(size),
    ];
    for (const owner of owners) this.limits[owner] += EDGE;
    for (let vertex = 0; vertex < size; vertex++) {
      this.starts[vertex] = this.ends[vertex] = this.used;
      this.limits[vertex] = this.used += this.limits[vertex];
    }
    this.pool = new Int32Array(Math.ceil(this.used * 1.2));
  }

  degree(vertex: number): number {
    return (this.ends[vertex] - this.starts[vertex]) / EDGE;
  }

  /** The edge's offset in the pool, or -1. */
  find(vertex: number, other: number): number {
    for (let index = this.starts[vertex]; index < this.ends[vertex]; index += EDGE)
      if (this.pool[index + OTHER] === other) return index;
    return -1;
  }

  /** Between two vertices only the cheapest edge is kept. */
  offer(vertex: number, other: number, cost: number, time: number, length: number, via: number): void {
    let index = this.find(vertex, other);
    if (index >= 0 && this.pool[index + COST] <= cost) return;
    if (index < 0) {
      if (this.ends[vertex] === this.limits[vertex]) this.enlarge(vertex);
      index = this.ends[vertex];
      this.ends[vertex] += EDGE;
    }
    const { pool } = this;
    pool[index + OTHER] = other;
    pool[index + COST] = cost;
    pool[index + TIME] = time;
    pool[index + LENGTH] = length;
    pool[index + VIA] = via;
  }

  remove(vertex: number, other: number): void {
    const index = this.find(vertex, other);
    const last = (this.ends[vertex] -= EDGE);
    for (let field = 0; field < EDGE; field++) this.pool[index + field] = this.pool[last + field];
  }

  clear(vertex: number): void {
    this.ends[vertex] = this.limits[vertex] = this.starts[vertex];
  }

  private enlarge(vertex: number): void {
    const room = EDGE * (2 + Math.ceil(this.degree(vertex) * 1.4));
    if (this.used + room > this.pool.length) this.repack(room);
    this.moveTo(this.pool, vertex, room);
  }

  /** Reclaims the gaps that moved and cleared lists have left. */
  private repack(needed: number): void {
    const { starts, limits } = this;
    const held = limits.reduce((total, limit, vertex) => total + limit - starts[vertex], 0);
    const pool = new Int32Array(Math.ceil(1.3 * held + starts.length / 4) + needed);
    this.used = 0;
    for (let vertex = 0; vertex < starts.length; vertex++)
      this.moveTo(pool, vertex, limits[vertex] - starts[vertex]);
    this.pool = pool;
  }

  private moveTo(pool: Int32Array, vertex: number, room: number): void {
    let to = this.used;
    for (let from = this.starts[vertex]; from < this.ends[vertex];) pool[to++] = this.pool[from++];
    this.starts[vertex] = this.used;
    this.ends[vertex] = to;
    this.limits[vertex] = this.used += room;
  }
}
