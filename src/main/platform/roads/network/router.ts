import type { Metres, Point } from '../../../../shared/basics/units';
import type { LonLat } from '../common/degrees';
import { type Foothold, UNREACHED } from '../routing/hierarchy';
import { RouteFinder } from '../routing/route-finder';
import { U_TURN } from './road-graph';
import { type Arc, CLOSED } from './segments';
import { stretchOf } from './shapes';
import { type Snap, Snapper } from './snapper';
import type { Network, StoredArc, StoredRoads } from './stored-roads';

/** Square tables, row by row, of a car's trips. An entry means something only where `isRouted` is 1. */
export interface RoadTable {
  metres: Int32Array;
  seconds: Int32Array;
  isRouted: Uint8Array;
  /** By point: whether it has a road near. */
  isOnRoad: boolean[];
}

/** Driving an arc between two parts of its length. */
interface Stretch extends Omit<Foothold, 'vertex'> {
  arc: Arc;
  from: number;
  to: number;
}

/** A point may lie this far off the road and still be its doorstep. Any more is taken for a lane that is not mapped. */
const DOORSTEP: Metres = 100;
const LANE_METRES_PER_SECOND = 6;

/** Car routes between points. */
export class Router {
  private readonly snapper: Snapper;
  private readonly finder: RouteFinder;

  constructor(
    private readonly network: Network,
    private readonly roads: StoredRoads,
  ) {
    this.snapper = new Snapper(roads, network.index);
    this.finder = new RouteFinder(network);
  }

  table(points: readonly Point[]): RoadTable {
    const size = points.length;
    const snaps = points.map((point) => this.snapper.snap(point));
    const lanes = snaps.map((snap) => Math.max(0, (snap?.gap ?? 0) - DOORSTEP));
    const [departures, arrivals] = [
      snaps.map((snap) => this.departures(snap)),
      snaps.map((snap) => this.arrivals(snap)),
    ];
    const arrivingOn = Map.groupBy(
      arrivals.flatMap((each, to) => each.map(({ arc }) => ({ arc, to }))),
      ({ arc }) => arc,
    );
    const [metres, seconds, isRouted] = [
      new Int32Array(size * size),
      new Int32Array(size * size),
      new Uint8Array(size * size),
    ];

    this.finder.table(departures, arrivals, (from, { costs, times, lengths }) => {
      for (const to of new Set(
        departures[from].flatMap(({ arc }) => arrivingOn.get(arc) ?? []).map(({ to }) => to),
      )) {
        const direct = this.onOneArc(departures[from], arrivals[to]);
        if (direct && direct.cost <= costs[to])
          [costs[to], times[to], lengths[to]] = [direct.cost, direct.time, direct.length];
      }
      for (let to = 0, position = from * size; to < size; to++, position++) {
        if (costs[to] === UNREACHED) continue;
        isRouted[position] = 1;
        if (points[from].lat === points[to].lat && points[from].lon === points[to].lon) continue;
        metres[position] = Math.ceil(lengths[to] / 100 + lanes[from] + lanes[to]);
        seconds[position] = Math.ceil(times[to] / 1000 + (lanes[from] + lanes[to]) / LANE_METRES_PER_SECOND);
      }
    });
    return { metres, seconds, isRouted, isOnRoad: snaps.map((snap) => snap !== null) };
  }

  /** The line that the table's trip follows, from door to door. Null where no road leads. */
  path(from: Point, to: Point): LonLat[] | null {
    const [departures, arrivals] = [
      this.departures(this.snapper.snap(from)),
      this.arrivals(this.snapper.snap(to)),
    ];
    const [route, direct] = [this.finder.route(departures, arrivals), this.onOneArc(departures, arrivals)];
    const stretches =
      direct && direct.cost <= (route?.cost ?? Infinity)
        ? [direct]
        : route && [
            departures[route.start],
            ...route.labels.map((arc) => ({ arc, from: 0, to: 1 })),
            arrivals[route.end],
          ];
    if (!stretches) return null;
    const line: LonLat[] = [[from.lon, from.lat]];
    stretches.forEach(({ arc, from: start, to: end }, position) => {
      const points = stretchOf(this.roads.segment(arc >> 1).shape, alongArc(arc, start), alongArc(arc, end));
      line.push(...(position === 0 ? points : points.slice(1)));
    });
    return [...line, [to.lon, to.lat]];
  }

  private departures(snap: Snap | null): (Foothold & Stretch)[] {
    return this.arcsAt(snap).map(({ arc, along }) => ({
      ...this.stretch(arc, along, 1),
      vertex: this.network.ranks[this.stored(arc).head],
    }));
  }

  private arrivals(snap: Snap | null): (Foothold & Stretch)[] {
    return this.arcsAt(snap).flatMap(({ arc, along }) => {
      const [stretch, { tail, entries }] = [this.stretch(arc, 0, along), this.stored(arc)];
      return [{ vertex: tail, isUTurn: false }, ...entries].map(({ vertex, isUTurn }) => ({
        ...stretch,
        vertex: this.network.ranks[vertex],
        cost: stretch.cost + (isUTurn ? U_TURN.cost : 0),
        time: stretch.time + (isUTurn ? U_TURN.time : 0),
      }));
    });
  }

  /** The trip that meets no junction, where its end lies ahead on the arc that it starts on. */
  private onOneArc(departures: Stretch[], arrivals: Stretch[]): Stretch | undefined {
    return departures
      .flatMap(({ arc, from }) =>
        arrivals
          .filter((end) => end.arc === arc && end.to >= from)
          .map(({ to }) => this.stretch(arc, from, to)),
      )
      .sort((a, b) => a.cost - b.cost)
      .at(0);
  }

  private arcsAt(snap: Snap | null): { arc: Arc; along: number }[] {
    return (snap?.spots ?? []).flatMap(({ segment, along }) =>
      [2 * segment, 2 * segment + 1]
        .filter((arc) => this.stored(arc).time !== CLOSED)
        .map((arc) => ({ arc, along: alongArc(arc, along) })),
    );
  }

  private stretch(arc: Arc, from: number, to: number): Stretch {
    const time = Math.round((to - from) * this.stored(arc).time);
    return {
      arc,
      from,
      to,
      cost: time,
      time,
      length: Math.round((to - from) * this.roads.segment(arc >> 1).centimetres),
    };
  }

  private stored(arc: Arc): StoredArc {
    return this.roads.segment(arc >> 1).arcs[arc & 1];
  }
}

/** Turns a part of a segment's length into a part of its arc's, and back. */
function alongArc(arc: Arc, along: number): number {
  return arc & 1 ? 1 - along : along;
}
