import type { Point } from '../../../../shared/basics/units';
import { type LonLat, UNITS_PER_DEGREE } from '../common/degrees';
import type { Obstacle, Road } from './car-rules';
import type { MapKind, WayKind } from './map-kinds';

/** A way, or a part of one where the file lacks some of its nodes. They are `wayNodes[start]` up to `wayNodes[end]`. */
export interface Way {
  id: number;
  start: number;
  end: number;
  kind: WayKind | null;
  road: Road | null;
  name: string;
  /** The road's number, such as "EN 101". */
  ref: string;
}

/** Ways are named by their ids. `via` is a node's number, or ways in driving order. */
export interface Restriction {
  kind: 'only' | 'no';
  from: number[];
  via: number | number[];
  to: number[];
}

/** A lake or a boundary made of several ways, named by their ids. */
export interface Outline {
  kind: MapKind;
  ways: number[];
}

export interface Settlement extends Point {
  kind: MapKind;
  name: string;
}

export interface House extends Point {
  street: string;
  number: string;
  postcode: string;
}

/** What is kept of an .osm.pbf. Nodes are numbered from 0, and their coordinates are in `UNITS_PER_DEGREE`. */
export interface Extract {
  lat: Int32Array;
  lon: Int32Array;
  obstacles: Map<number, Obstacle>;
  wayNodes: Int32Array;
  ways: Way[];
  restrictions: Restriction[];
  outlines: Outline[];
  places: Settlement[];
  houses: House[];
}

export function nodesOf({ wayNodes }: Extract, { start, end }: Way): Int32Array {
  return wayNodes.subarray(start, end);
}

export function lineThrough({ lat, lon }: Extract, nodes: ArrayLike<number>): LonLat[] {
  return Array.from(nodes, (node) => [lon[node] / UNITS_PER_DEGREE, lat[node] / UNITS_PER_DEGREE]);
}
