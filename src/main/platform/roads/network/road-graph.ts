import { ColumnList, groupRows } from '../common/number-list';
import type { Extract } from '../extract/extract';
import { EDGE_COLUMNS, type Graph } from '../routing/graph';
import { type ArcsAfter, manoeuvresOf } from './manoeuvres';
import { type Arc, CLOSED, type Segments } from './segments';
import type { StoredArc } from './stored-roads';
import { TurnStates } from './turn-states';

/** Its vertices are the junctions, then the copies that turn restrictions need. An edge's label is its arc. */
export interface RoadGraph {
  graph: Graph;
  /** By arc: the vertex that it leads to, when a trip starts on it. */
  heads: Int32Array;
  entries: Map<Arc, StoredArc['entries']>;
}

/** In milliseconds. A cost steers the choice of route, and only a time is added to the trip. */
export const U_TURN = { time: 30_000, cost: 180_000 };
const TRESPASS_COST = 600_000;
/** What drivers shun in a minor road is its junctions, so a long stretch costs no more extra than a short one. */
const LONGEST_SHUNNED = 7000;

export function roadGraphOf(extract: Extract, segments: Segments): RoadGraph {
  const { tails, times, junctionCount, ways, columns } = segments;
  const { starts, rows } = groupRows(tails, junctionCount);
  const after: ArcsAfter = (arc) =>
    [...rows.subarray(starts[tails[arc ^ 1]], starts[tails[arc ^ 1] + 1])].filter(
      (next) => times[next] !== CLOSED,
    );
  const turns = new TurnStates(manoeuvresOf(extract, segments, after));
  const vertexOf = (state: number | null, arc: Arc): number =>
    state === null ? tails[arc ^ 1] : junctionCount + state;

  const isPublic = new Uint8Array(junctionCount);
  tails.forEach(
    (junction, arc) => (isPublic[junction] |= Number(!ways[columns.way[arc >> 1]].road.isRestricted)),
  );

  const edges = new ColumnList(EDGE_COLUMNS);
  const connect = (from: number, to: number, arc: Arc, isUTurn: boolean): void => {
    const { reluctance, isRestricted } = ways[columns.way[arc >> 1]].road;
    // Paid on going in, so that the length of a private road makes no difference.
    const isTrespass = columns.isGated[arc >> 1] || (isRestricted && isPublic[tails[arc]]);
    const aversion = Math.round(reluctance * Math.min(times[arc], LONGEST_SHUNNED));
    edges.push({
      from,
      to,
      cost: 1 + times[arc] + aversion + (isTrespass ? TRESPASS_COST : 0) + (isUTurn ? U_TURN.cost : 0),
      time: times[arc] + (isUTurn ? U_TURN.time : 0),
      length: columns.centimetres[arc >> 1],
      label: arc,
    });
  };

  const heads = tails.map((_, arc) => vertexOf(turns.stateAfter(arc), arc));
  times.forEach((time, arc) => time !== CLOSED && connect(tails[arc], heads[arc], arc, false));
  const entries: RoadGraph['entries'] = new Map();
  turns.memories.forEach((memory, state) => {
    for (const arc of after(memory[memory.length - 1])) {
      const move = turns.move(memory, arc);
      if (move.manoeuvre === 'banned') continue;
      const entry = { vertex: junctionCount + state, isUTurn: move.manoeuvre === 'uTurn' };
      connect(entry.vertex, vertexOf(move.state, arc), arc, entry.isUTurn);
      entries.set(arc, [...(entries.get(arc) ?? []), entry]);
    }
  });
  return { graph: { size: junctionCount + turns.memories.length, ...edges.take() }, heads, entries };
}
