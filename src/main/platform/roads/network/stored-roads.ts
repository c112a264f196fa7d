import { PbfReader, PbfWriter } from 'pbf';
import type { Hierarchy } from '../routing/hierarchy';

/** One direction of a stored segment. Its vertices are those of the road graph. */
export interface StoredArc {
  /** In milliseconds, or `CLOSED`. */
  time: number;
  tail: number;
  head: number;
  /** The copies of its tail from which it can be entered too. */
  entries: { vertex: number; isUTurn: boolean }[];
}

export interface StoredSegment {
  arcs: [along: StoredArc, against: StoredArc];
  centimetres: number;
  isSealed: boolean;
  /** Whether it can be driven to and from the main network. */
  isConnected: boolean;
  /** Latitude, longitude, latitude and so on. */
  shape: number[];
}

/** Only the hierarchy is held in memory. Segments matter just at a trip's ends and for drawing, and are read by the page. */
export interface Network extends Hierarchy {
  /** By vertex of the road graph: its number in the hierarchy. */
  ranks: Int32Array;
  /** A Flatbush of the pages. */
  index: Uint8Array;
}

export const SEGMENTS_PER_PAGE = 16;
const MOST_PAGES_KEPT = 20_000;

/** Neighbours share a page, so coordinates and vertices are written as small differences. */
export function packPage(segments: StoredSegment[]): Uint8Array {
  const page = new PbfWriter();
  const last = { vertex: 0, point: [0, 0] };
  const writeVertex = (vertex: number): void => {
    page.writeSVarint(vertex - last.vertex);
    last.vertex = vertex;
  };
  for (const { arcs, centimetres, isSealed, isConnected, shape } of segments) {
    for (const { time, tail, head, entries } of arcs) {
      page.writeSVarint(time);
      [tail, head].forEach(writeVertex);
      page.writeVarint(entries.length);
      for (const { vertex, isUTurn } of entries) page.writeVarint(2 * vertex + Number(isUTurn));
    }
    [centimetres, Number(isSealed), Number(isConnected), shape.length].forEach((value) =>
      page.writeVarint(value),
    );
    shape.forEach((value, index) => {
      page.writeSVarint(value - last.point[index & 1]);
      last.point[index & 1] = value;
    });
  }
  return page.finish();
}

function unpackPage(bytes: Uint8Array): StoredSegment[] {
  const page = new PbfReader(bytes);
  const last = { vertex: 0, point: [0, 0] };
  const list = <Item>(read: (index: number) => Item): Item[] => {
    const items: Item[] = [];
    for (const count = page.readVarint(); items.length < count && page.pos < page.length;)
      items.push(read(items.length));
    return items;
  };
  const readArc = (): StoredArc => ({
    time: page.readSVarint(),
    tail: (last.vertex += page.readSVarint()),
    head: (last.vertex += page.readSVarint()),
    entries: list(() => page.readVarint()).map((entry) => ({
      vertex: entry >> 1,
      isUTurn: (entry & 1) === 1,
    })),
  });
  const segments: StoredSegment[] = [];
  while (page.pos < page.length) {
    segments.push({
      arcs: [readArc(), readArc()],
      centimetres: page.readVarint(),
      isSealed: page.readBoolean(),
      isConnected: page.readBoolean(),
      shape: list((index) => (last.point[index & 1] += page.readSVarint())),
    });
  }
  return segments;
}

export class StoredRoads {
  private readonly kept = new Map<number, StoredSegment[]>();

  constructor(private readonly readPage: (page: number) => Uint8Array) {}

  page(page: number): StoredSegment[] {
    if (this.kept.size > MOST_PAGES_KEPT) this.kept.clear();
    const segments = this.kept.get(page) ?? unpackPage(this.readPage(page));
    this.kept.set(page, segments);
    return segments;
  }

  segment(segment: number): StoredSegment {
    return this.page(Math.floor(segment / SEGMENTS_PER_PAGE))[segment % SEGMENTS_PER_PAGE];
  }
}
