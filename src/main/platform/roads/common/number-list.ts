type Numbers = Int32Array | Float64Array | Uint8Array;

const CHUNK = 1 << 16;

/** Collects millions of numbers at a few bytes each, where an array would take eight and double as it grows. */
export class NumberList<Packed extends Numbers> {
  length = 0;
  private chunks: Packed[] = [];

  constructor(private readonly Kind: new (length: number) => Packed) {}

  push(value: number): void {
    const index = this.length++ % CHUNK;
    if (index === 0) this.chunks.push(new this.Kind(CHUNK));
    this.chunks[this.chunks.length - 1][index] = value;
  }

  /** Hands the numbers over, and lets go of its own copy. */
  take(): Packed {
    const all = new this.Kind(this.length);
    this.chunks.forEach((chunk, index) =>
      all.set(chunk.subarray(0, this.length - index * CHUNK), index * CHUNK),
    );
    this.chunks = [];
    this.length = 0;
    return all;
  }
}

export type Columns<Name extends string> = Record<Name, Int32Array>;

/** A table of whole numbers, filled row by row and kept column by column. */
export class ColumnList<Name extends string> {
  length = 0;
  private readonly lists: NumberList<Int32Array>[];

  constructor(private readonly names: readonly Name[]) {
    this.lists = names.map(() => new NumberList(Int32Array));
  }

  push(row: Record<Name, number>): void {
    this.length++;
    for (let index = 0; index < this.names.length; index++) this.lists[index].push(row[this.names[index]]);
  }

  take(): Columns<Name> {
    return Object.fromEntries(
      this.names.map((name, index) => [name, this.lists[index].take()]),
    ) as Columns<Name>;
  }
}

/** The rows of each key from 0 to `keyCount`: those of key k are `rows[starts[k]]` up to `rows[starts[k + 1]]`. */
export function groupRows(keys: Int32Array, keyCount: number): { starts: Int32Array; rows: Int32Array } {
  const starts = new Int32Array(keyCount + 1);
  for (const key of keys) starts[key + 1]++;
  for (let key = 0; key < keyCount; key++) starts[key + 1] += starts[key];
  const next = starts.slice();
  const rows = new Int32Array(keys.length);
  keys.forEach((key, row) => (rows[next[key]++] = row));
  return { starts, rows };
}

/** The first position in an ascending list whose value is not below `value`. */
export function lowerBound(sorted: ArrayLike<number>, value: number, from = 0, to = sorted.length): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (sorted[middle] < value) from = middle + 1;
    else to = middle;
  }
  return from;
}
