import Flatbush from 'flatbush';
import type { Metres, Point } from '../../../../shared/basics/units';
import { Refusal } from '../../../../shared/messages/refusal';
import { greatCircle } from '../../../../shared/travel/travel';
import { type Box, emptyBox, pointAt, widen } from '../common/degrees';
import type { Extract } from '../extract/extract';
import { type Graph, strongComponents } from '../routing/graph';
import { roadGraphOf } from './road-graph';
import { type Arc, cutIntoSegments, type Segments } from './segments';
import {
  type Network,
  packPage,
  SEGMENTS_PER_PAGE,
  type StoredArc,
  type StoredSegment,
} from './stored-roads';

const NEAR_HOSPITAL: Metres = 2000;
/** A part of the network this much smaller than the largest is a car park or a cut-off valley, not an island's roads. */
const LEAST_SHARE = 0.15;

export interface LaidRoads extends Pick<Network, 'index'> {
  graph: Graph;
  /** The length of the connected roads. */
  metres: Metres;
}

/** Makes the graph to contract, and saves the segments' pages in order. */
export function layRoads(
  extract: Extract,
  hospital: Point | null,
  savePage: (page: Uint8Array) => void,
): LaidRoads {
  const segments = cutIntoSegments(extract);
  const { graph, heads, entries } = roadGraphOf(extract, segments);
  const isConnected = connectedSegments(extract, segments, graph, hospital);
  const { count, ways, tails, times, columns } = segments;
  const storedArc = (arc: Arc): StoredArc => ({
    time: times[arc],
    tail: tails[arc],
    head: heads[arc],
    entries: entries.get(arc) ?? [],
  });

  const index = new Flatbush(Math.ceil(count / SEGMENTS_PER_PAGE), undefined, Int32Array);
  for (let first = 0; first < count; first += SEGMENTS_PER_PAGE) {
    const [page, box]: [StoredSegment[], Box] = [[], emptyBox()];
    for (let position = first; position < Math.min(count, first + SEGMENTS_PER_PAGE); position++) {
      const shape: number[] = [];
      for (const node of extract.wayNodes.subarray(columns.first[position], columns.last[position] + 1)) {
        shape.push(extract.lat[node], extract.lon[node]);
        widen(box, extract.lon[node], extract.lat[node]);
      }
      page.push({
        arcs: [storedArc(2 * position), storedArc(2 * position + 1)],
        centimetres: columns.centimetres[position],
        isSealed: ways[columns.way[position]].road.isSealed,
        isConnected: isConnected[position] === 1,
        shape,
      });
    }
    savePage(packPage(page));
    index.add(...box);
  }
  index.finish();
  const centimetres = isConnected.reduce(
    (total, counts, position) => total + counts * columns.centimetres[position],
    0,
  );
  return { graph, index: new Uint8Array(index.data), metres: Math.round(centimetres / 100) };
}

/**
 * Which segments can be driven to and from the main network. That is the longest part in which everywhere leads
 * everywhere, unless the hospital stands on another of some size, as it may in an archipelago.
 */
function connectedSegments(
  extract: Extract,
  { columns }: Segments,
  graph: Graph,
  hospital: Point | null,
): Uint8Array {
  const components = strongComponents(graph);
  const sizes = new Float64Array(graph.size);
  const nearHospital = new Set<number>();
  const componentOf = (edge: number): number =>
    components[graph.from[edge]] === components[graph.to[edge]] ? components[graph.from[edge]] : -1;
  graph.label.forEach((arc, edge) => {
    if (componentOf(edge) < 0) return;
    sizes[componentOf(edge)] += graph.length[edge];
    const node = extract.wayNodes[columns.first[arc >> 1]];
    if (hospital && greatCircle(hospital, pointAt(extract.lat[node], extract.lon[node])) < NEAR_HOSPITAL)
      nearHospital.add(componentOf(edge));
  });
  const largest = sizes.reduce((best, size, index) => (size > sizes[best] ? index : best), 0);
  if (!(sizes[largest] > 0)) throw new Refusal('roads.none');
  const [main = largest] = [...nearHospital]
    .filter((component) => sizes[component] >= LEAST_SHARE * sizes[largest])
    .sort((a, b) => sizes[b] - sizes[a]);

  const isConnected = new Uint8Array(columns.first.length);
  graph.label.forEach((arc, edge) => (isConnected[arc >> 1] |= Number(componentOf(edge) === main)));
  return isConnected;
}
