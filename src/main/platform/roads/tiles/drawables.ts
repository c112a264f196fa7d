import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import type { Geometry } from 'geojson';
import { TILE_ZOOMS } from '../../../../shared/basics/tile-zooms';
import type { Point } from '../../../../shared/basics/units';
import { type Box, boxAround, type LonLat } from '../common/degrees';
import { type Extract, lineThrough, nodesOf, type Settlement, type Way } from '../extract/extract';
import { MAP_KINDS, type MapKind } from '../extract/map-kinds';
import { isRing, joinChains } from './chains';
import { groundOf } from './coast';

export interface Drawable {
  kind: MapKind;
  /** The lowest that shows it. */
  zoom: number;
  name?: string;
  ref?: string;
  /** 1 where traffic goes only along the line, and -1 only against it. */
  oneway?: number;
  geometry: Geometry;
}

/** A country's ways do not fit in memory as GeoJSON, so each is made when a tile needs it. */
export interface Drawables {
  count: number;
  zoomOf(index: number): number;
  get(index: number): Drawable;
}

/** A lake is shown once it is about this part of a tile across. */
const LEAST_PART_OF_TILE = 1 / 80;

export function drawablesIn(extract: Extract, places: Settlement[]): Drawables {
  const ways = extract.ways.filter(
    (way): way is Way & { kind: MapKind } =>
      way.kind !== null && way.kind !== 'coastline' && way.kind !== 'water',
  );
  const outlined = new Set(extract.outlines.flatMap((outline) => outline.ways));
  const waysById = Map.groupBy(
    extract.ways.filter(({ id }) => outlined.has(id)),
    ({ id }) => id,
  );
  const linesOf = (ids: number[]): Int32Array[] =>
    ids.flatMap((id) => waysById.get(id) ?? []).map((way) => nodesOf(extract, way));
  const others = [
    ...coastOf(extract),
    ...lakesOf(extract, linesOf),
    ...boundariesOf(extract, linesOf),
    ...places.map((place) => labelAt(place, place.kind, place.name)),
  ];

  const firstHouse = ways.length + others.length;
  return {
    count: firstHouse + extract.houses.length,
    zoomOf: (index) => others[index - ways.length]?.zoom ?? MAP_KINDS[ways[index]?.kind ?? 'house'].zoom,
    get(index) {
      if (index >= firstHouse)
        return labelAt(
          extract.houses[index - firstHouse],
          'house',
          extract.houses[index - firstHouse].number,
        );
      if (index >= ways.length) return others[index - ways.length];
      const { kind, name, ref, road } = ways[index];
      const oneway = road ? Math.sign(road.forward) - Math.sign(road.backward) : 0;
      return {
        ...lineAlong(extract, nodesOf(extract, ways[index]), kind),
        name,
        ref: road ? ref.split(';')[0] : '',
        oneway,
      };
    },
  };
}

export function boxOf({ geometry }: Drawable): Box {
  if (geometry.type === 'Point') return boxAround([geometry.coordinates]);
  return boxAround(
    geometry.type === 'LineString'
      ? geometry.coordinates
      : geometry.type === 'Polygon'
        ? geometry.coordinates[0]
        : [],
  );
}

function labelAt({ lat, lon }: Point, kind: MapKind, name: string): Drawable {
  return { kind, zoom: MAP_KINDS[kind].zoom, name, geometry: { type: 'Point', coordinates: [lon, lat] } };
}

function lineAlong(extract: Extract, nodes: Int32Array, kind: MapKind): Drawable {
  return {
    kind,
    zoom: MAP_KINDS[kind].zoom,
    geometry: { type: 'LineString', coordinates: lineThrough(extract, nodes) },
  };
}

function widthOf(ring: LonLat[]): number {
  const [west, south, east, north] = boxAround(ring);
  return Math.max(east - west, north - south);
}

function area(kind: MapKind, rings: LonLat[][]): Drawable {
  const visibleFrom =
    kind === 'water' ? Math.ceil(Math.log2((360 * LEAST_PART_OF_TILE) / widthOf(rings[0]))) : 0;
  const zoom = Math.min(TILE_ZOOMS.most, Math.max(MAP_KINDS[kind].zoom, visibleFrom));
  return { kind, zoom, geometry: { type: 'Polygon', coordinates: rings } };
}

function coastOf(extract: Extract): Drawable[] {
  const lines = extract.ways.filter(({ kind }) => kind === 'coastline').map((way) => nodesOf(extract, way));
  const chains = joinChains(lines, true);
  const [islands, shores] = [true, false].map((closed) =>
    chains.filter((chain) => isRing(chain) === closed).map((chain) => lineThrough(extract, chain)),
  );
  const { sea, land } = groundOf(islands, shores);
  return [...sea.map((ring) => area('sea', [ring])), ...land.map((ring) => area('land', [ring]))];
}

function lakesOf(extract: Extract, linesOf: (ids: number[]) => Int32Array[]): Drawable[] {
  const simple = extract.ways.filter(({ kind }) => kind === 'water').map((way) => [nodesOf(extract, way)]);
  const joined = extract.outlines
    .filter(({ kind }) => kind === 'water')
    .map(({ ways }) => joinChains(linesOf(ways), false));
  return [...simple, ...joined].flatMap((chains: ArrayLike<number>[]) => {
    const rings = chains.filter(isRing).map((chain) => lineThrough(extract, chain));
    const polygons: LonLat[][][] = [];
    // A ring inside a wider one is an island in it.
    for (const ring of rings.sort((a, b) => widthOf(b) - widthOf(a))) {
      const around = polygons.find((coordinates) =>
        booleanPointInPolygon(ring[0], { type: 'Polygon', coordinates }),
      );
      if (around) around.push(ring);
      else polygons.push([ring]);
    }
    return polygons.map((polygon) => area('water', polygon));
  });
}

/** Neighbours share their border, which is drawn once. */
function boundariesOf(extract: Extract, linesOf: (ids: number[]) => Int32Array[]): Drawable[] {
  const [country, municipality] = (['country', 'municipality'] as const).map(
    (wanted) => new Set(extract.outlines.flatMap(({ kind, ways }) => (kind === wanted ? ways : []))),
  );
  return [
    ...linesOf([...country]).map((nodes) => lineAlong(extract, nodes, 'country')),
    ...linesOf([...municipality.difference(country)]).map((nodes) =>
      lineAlong(extract, nodes, 'municipality'),
    ),
  ];
}
