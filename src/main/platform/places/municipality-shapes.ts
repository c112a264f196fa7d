// Municipalities to draw. Without a file of boundaries, each is the land that is nearer to one of its towns than to any other.
import type { Position } from 'geojson';
import type { Locality } from '../../../shared/setup/localities';
import { readLand } from '../gazetteer/basemap';
import { readGazetteer } from '../gazetteer/gazetteer';
import type { Boundary } from './boundaries';

export interface MunicipalityShape {
  name: string;
  polygons: Position[][][];
  /** The lines that part it from its neighbours. */
  borders: Position[][];
}

/** `beyond` is the municipality across the side that starts here, unless the sea or Spain is. */
interface Corner {
  at: Position;
  beyond?: string;
}

/** No land in Portugal is this far from a town. */
const REACH_DEGREES = 0.45;
/** A degree of longitude against one of latitude, at 40° north. */
const LONGITUDE_SCALE = 0.77;

let estimated: MunicipalityShape[] | undefined;

export function municipalityShapes(loaded: readonly Boundary[] | null): {
  isApproximate: boolean;
  shapes: MunicipalityShape[];
} {
  if (!loaded) return { isApproximate: true, shapes: (estimated ??= estimateShapes()) };
  const shapes = loaded.map(({ properties: { name }, geometry: { coordinates } }) => ({
    name,
    polygons: coordinates,
    borders: coordinates.flat(),
  }));
  return { isApproximate: false, shapes };
}

function estimateShapes(): MunicipalityShape[] {
  const towns = readGazetteer();
  const coasts = readLand()
    .features.filter(({ properties }) => properties?.name === 'Portugal')
    .flatMap(({ geometry }) => (geometry.type === 'MultiPolygon' ? geometry.coordinates : []))
    .map(([outline]) => outline.slice(1).map((at): Corner => ({ at })));
  return [...Map.groupBy(towns, ({ municipality }) => municipality)].map(([name, own]) => {
    const cells = own.flatMap((town) => cellsAround(town, towns, coasts));
    return {
      name,
      polygons: cells.map((cell) => [[...cell, cell[0]].map(rounded)]),
      borders: cells.flatMap((cell) =>
        cell.flatMap((corner, index) =>
          corner.beyond && corner.beyond !== name
            ? [[corner, cell[(index + 1) % cell.length]].map(rounded)]
            : [],
        ),
      ),
    };
  });
}

/** The town's part of the mainland, or of each island near it. */
function cellsAround(town: Locality, towns: readonly Locality[], coasts: readonly Corner[][]): Corner[][] {
  const centre = [town.lon, town.lat];
  const neighbours = towns
    .filter((other) => other !== town && Math.abs(other.lat - town.lat) < 2 * REACH_DEGREES)
    .map((other) => ({ other, distance: distanceBetween([other.lon, other.lat], centre) }))
    .sort((a, b) => a.distance - b.distance);
  const isWithin = (reach: number) => (corner: Corner) => distanceBetween(corner.at, centre) < reach;
  return coasts.flatMap((coast) => {
    let cell = coast;
    for (const { other, distance } of neighbours) {
      // Neither this town nor any farther one can cut anything off.
      if (cell.every(isWithin(distance / 2))) break;
      cell = nearerPart(cell, centre, other);
    }
    return cell.some(isWithin(REACH_DEGREES)) ? [cell] : [];
  });
}

/** Cuts off what is nearer to `other` than to `centre`. */
function nearerPart(cell: Corner[], centre: Position, other: Locality): Corner[] {
  const lead = cell.map(({ at }) => squared(at, [other.lon, other.lat]) - squared(at, centre));
  if (lead.every((each) => each >= 0)) return cell;
  const kept: Corner[] = [];
  cell.forEach((corner, index) => {
    const next = (index + 1) % cell.length;
    const isKept = lead[index] >= 0;
    if (isKept) kept.push(corner);
    if (isKept === lead[next] >= 0) return;
    const share = lead[index] / (lead[index] - lead[next]);
    const at = corner.at.map((degrees, axis) => degrees + share * (cell[next].at[axis] - degrees));
    kept.push({ at, beyond: isKept ? other.municipality : corner.beyond });
  });
  return kept;
}

function squared(a: Position, b: Position): number {
  return ((a[0] - b[0]) * LONGITUDE_SCALE) ** 2 + (a[1] - b[1]) ** 2;
}

function distanceBetween(a: Position, b: Position): number {
  return Math.sqrt(squared(a, b));
}

function rounded({ at }: Corner): Position {
  return at.map((degrees) => Number(degrees.toFixed(4)));
}
