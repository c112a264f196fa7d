import { METRES_PER_UNIT, narrowing, UNITS_PER_DEGREE } from '../common/degrees';
import { ColumnList, type Columns, groupRows } from '../common/number-list';
import type { Road } from '../extract/car-rules';
import type { Extract, Way } from '../extract/extract';

/** A segment driven in one direction: twice its number along the way, and one more against it. */
export type Arc = number;

export const CLOSED = -1;

export type RoadWay = Way & { road: Road };

/** The roads, cut at every junction. */
export interface Segments {
  count: number;
  junctionCount: number;
  ways: RoadWay[];
  /** By segment. `first` and `last` are positions in the extract's `wayNodes`. */
  columns: Columns<(typeof COLUMNS)[number]>;
  /** By arc: the junction that it leaves, and its milliseconds or `CLOSED`. */
  tails: Int32Array;
  times: Int32Array;
}

/** By node: how many stretches of road meet there, the highest priority among them, and how many have it. */
type Crossings = Record<'arms' | 'topPriority' | 'topArms', Uint8ClampedArray>;

const COLUMNS = ['way', 'first', 'last', 'centimetres', 'isGated'] as const;
const JUNCTION_SECONDS = { givingWay: 2, amongEquals: 0.5 };
/** Of a coordinate: about 45 m. */
const FINEST_BIT = 12;
const BITS_AT_A_TIME = 8;

export function cutIntoSegments(extract: Extract): Segments {
  const { lat, wayNodes, obstacles } = extract;
  const ways = extract.ways.filter((way): way is RoadWay => way.road !== null);
  const crossings = crossingsOf(extract, ways);
  const isBlocked = (node: number): boolean => obstacles.get(node)?.passage === 'closed';
  const cuts = new ColumnList(['way', 'first', 'last']);
  ways.forEach(({ start, end }, way) => {
    for (let first = start, last = start + 1; last < end; last++) {
      if (last < end - 1 && crossings.arms[wayNodes[last]] === 2 && !isBlocked(wayNodes[last])) continue;
      cuts.push({ way, first, last });
      first = last;
    }
  });

  const junctions = new Int32Array(lat.length).fill(-1);
  let junctionCount = 0;
  // Each road that reaches a closed barrier ends at a junction of its own.
  const junctionAt = (node: number): number =>
    junctions[node] >= 0 && !isBlocked(node) ? junctions[node] : (junctions[node] = junctionCount++);
  const unsorted = cuts.take();
  const segments = new ColumnList(COLUMNS);
  const arcs = new ColumnList(['tails', 'times']);
  for (const index of inMapOrder(
    extract,
    unsorted.first.map((first) => wayNodes[first]),
  )) {
    const [way, first, last] = [unsorted.way[index], unsorted.first[index], unsorted.last[index]];
    const [nodes, { road }] = [wayNodes.subarray(first, last + 1), ways[way]];
    const metres = lengthOf(extract, nodes);
    const { seconds, isGated } = hindrances(extract, nodes, crossings, road);
    const time = (speed: number): number =>
      speed > 0 ? Math.round(1000 * ((3.6 * metres) / speed + seconds)) : CLOSED;
    segments.push({ way, first, last, centimetres: Math.round(100 * metres), isGated: Number(isGated) });
    arcs.push({ tails: junctionAt(wayNodes[first]), times: time(road.forward) });
    arcs.push({ tails: junctionAt(wayNodes[last]), times: time(road.backward) });
  }
  return { count: segments.length, junctionCount, ways, columns: segments.take(), ...arcs.take() };
}

function crossingsOf({ lat, wayNodes }: Extract, ways: RoadWay[]): Crossings {
  const [arms, topPriority, topArms] = [0, 0, 0].map(() => new Uint8ClampedArray(lat.length));
  for (const { start, end, road } of ways) {
    for (let index = start; index < end; index++) {
      const [node, count] = [wayNodes[index], index === start || index === end - 1 ? 1 : 2];
      arms[node] += count;
      if (road.priority > topPriority[node]) [topPriority[node], topArms[node]] = [road.priority, 0];
      if (road.priority === topPriority[node]) topArms[node] += count;
    }
  }
  return { arms, topPriority, topArms };
}

function junctionSeconds({ arms, topPriority, topArms }: Crossings, node: number, road: Road): number {
  if (arms[node] <= 2) return 0;
  if (road.priority < topPriority[node]) return JUNCTION_SECONDS.givingWay;
  return topArms[node] > 2 ? JUNCTION_SECONDS.amongEquals : 0;
}

/** A delay at an end is shared with the segment beyond, which keeps the two directions alike. */
function hindrances(
  { obstacles }: Extract,
  nodes: Int32Array,
  crossings: Crossings,
  road: Road,
): { seconds: number; isGated: boolean } {
  let [seconds, isGated] = [0, false];
  for (let index = 0; index < nodes.length; index++) {
    const obstacle = obstacles.get(nodes[index]);
    const delay = (obstacle?.seconds ?? 0) + junctionSeconds(crossings, nodes[index], road);
    seconds += index === 0 || index === nodes.length - 1 ? delay / 2 : delay;
    isGated ||= obstacle?.passage === 'restricted';
  }
  return { seconds, isGated };
}

function lengthOf({ lat, lon }: Extract, nodes: Int32Array): number {
  const narrow = narrowing(lat[nodes[nodes.length >> 1]] / UNITS_PER_DEGREE);
  let units = 0;
  for (let index = 1; index < nodes.length; index++) {
    const [from, to] = [nodes[index - 1], nodes[index]];
    units += Math.sqrt((lat[to] - lat[from]) ** 2 + ((lon[to] - lon[from]) * narrow) ** 2);
  }
  return units * METRES_PER_UNIT;
}

/**
 * The nodes' positions in the list, sorted along a Z-order curve, so that what is near on the ground is near in memory
 * and on disk. It sorts by the fine half of the curve's number, and then by the coarse half.
 */
function inMapOrder({ lat, lon }: Extract, nodes: Int32Array): Int32Array {
  let order = Int32Array.from(nodes.keys());
  for (const lowestBit of [FINEST_BIT, FINEST_BIT + BITS_AT_A_TIME]) {
    const cells = order.map((index) => {
      const [row, column] = [lat[nodes[index]] >> lowestBit, lon[nodes[index]] >> lowestBit];
      let cell = 0;
      for (let bit = 0; bit < BITS_AT_A_TIME; bit++)
        cell |= (((row >> bit) & 1) << (2 * bit + 1)) | (((column >> bit) & 1) << (2 * bit));
      return cell;
    });
    const before = order;
    order = groupRows(cells, 4 ** BITS_AT_A_TIME).rows.map((row) => before[row]);
  }
  return order;
}
