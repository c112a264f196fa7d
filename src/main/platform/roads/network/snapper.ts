import Flatbush from 'flatbush';
import type { Metres, Point } from '../../../../shared/basics/units';
import { METRES_PER_UNIT, narrowing, UNITS_PER_DEGREE } from '../common/degrees';
import { nearestOn } from './shapes';
import { SEGMENTS_PER_PAGE, type StoredRoads } from './stored-roads';

/** A point on a segment, as a part of its length. */
export interface Spot {
  segment: number;
  along: number;
}

export interface Snap {
  /** Several at a junction. */
  spots: Spot[];
  /** From the point to the road. */
  gap: Metres;
}

/** Beyond this from every road, a point is outside the map or in the wilds. */
const FARTHEST_FROM_ROAD: Metres = 500;
/** One beside a cut-off road is on the map, so the connected network is looked for farther out. */
const SEARCH_RADII: Metres[] = [30, 120, FARTHEST_FROM_ROAD, 1200, 3000];
/** A home beside a motorway or over a tunnel is not reached from it, so those count as this many times farther. */
const SEALED_FACTOR = 10;
const SAME_SPOT: Metres = 0.05;

/** Finds the nearest point on a road of the connected network. */
export class Snapper {
  private readonly index: Flatbush;

  constructor(
    private readonly roads: StoredRoads,
    index: Uint8Array,
  ) {
    this.index = Flatbush.from(index.buffer, index.byteOffset);
  }

  /** Null where there is no road near. */
  snap(point: Point): Snap | null {
    for (const radius of SEARCH_RADII) {
      const roads = this.roadsWithin(point, radius);
      if (roads.length === 0 && radius === FARTHEST_FROM_ROAD) break;
      const near = roads.filter(({ segment }) => this.roads.segment(segment).isConnected);
      if (near.length > 0)
        return {
          gap: near[0].gap,
          spots: near.filter(({ remoteness }) => remoteness <= near[0].remoteness + SAME_SPOT),
        };
    }
    return null;
  }

  /** The nearest first. */
  private roadsWithin(point: Point, radius: Metres): (Spot & { gap: Metres; remoteness: Metres })[] {
    const [lat, lon] = [point.lat * UNITS_PER_DEGREE, point.lon * UNITS_PER_DEGREE];
    const [high, wide] = [radius / METRES_PER_UNIT, radius / METRES_PER_UNIT / narrowing(point.lat)];
    return this.index
      .search(lon - wide, lat - high, lon + wide, lat + high)
      .flatMap((page) =>
        this.roads.page(page).map(({ shape, isSealed }, position) => {
          const { along, gap } = nearestOn(shape, lat, lon);
          return {
            segment: page * SEGMENTS_PER_PAGE + position,
            along,
            gap,
            remoteness: gap * (isSealed ? SEALED_FACTOR : 1),
          };
        }),
      )
      .filter(({ remoteness }) => remoteness <= radius)
      .sort((a, b) => a.remoteness - b.remoteness);
  }
}
