/** A binary heap of vertices whose keys can change. */
export class VertexQueue {
  length = 0;
  private readonly vertices: Int32Array;
  private readonly keys: Int32Array;
  /** By vertex: its place in the heap, or -1. */
  private readonly places: Int32Array;

  constructor(size: number) {
    this.vertices = new Int32Array(size);
    this.keys = new Int32Array(size);
    this.places = new Int32Array(size).fill(-1);
  }

  get leastKey(): number {
    return this.keys[0];
  }

  keyOf(vertex: number): number {
    return this.keys[this.places[vertex]];
  }

  /** Adds the vertex, or changes its key. */
  set(vertex: number, key: number): void {
    const place = this.places[vertex];
    if (place >= 0 && key > this.keys[place]) this.sink(place, vertex, key);
    else this.rise(place < 0 ? this.length++ : place, vertex, key);
  }

  pop(): number {
    const least = this.vertices[0];
    if (--this.length > 0) this.sink(0, this.vertices[this.length], this.keys[this.length]);
    this.places[least] = -1;
    return least;
  }

  clear(): void {
    while (this.length > 0) this.places[this.vertices[--this.length]] = -1;
  }

  private rise(place: number, vertex: number, key: number): void {
    const { vertices, keys } = this;
    for (let parent; place > 0 && keys[(parent = (place - 1) >> 1)] > key; place = parent)
      this.put(place, vertices[parent], keys[parent]);
    this.put(place, vertex, key);
  }

  private sink(place: number, vertex: number, key: number): void {
    const { vertices, keys, length } = this;
    for (let child; (child = 2 * place + 1) < length; place = child) {
      if (child + 1 < length && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      this.put(place, vertices[child], keys[child]);
    }
    this.put(place, vertex, key);
  }

  private put(place: number, vertex: number, key: number): void {
    this.vertices[place] = vertex;
    this.keys[place] = key;
    this.places[vertex] = place;
  }
}
