import { booleanPointInPolygon } from '@turf/boolean-point-in-polygon';
import type { Feature, MultiPolygon, Position } from 'geojson';
import { z } from 'zod';
import { fold } from '../../../shared/basics/folding';
import type { Point } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import { boxAround } from '../roads/common/degrees';
import { readJson } from '../table-files/read-json';

export const BOUNDARY_LEVELS = ['municipalities', 'parishes'] as const;
export type BoundaryLevel = (typeof BOUNDARY_LEVELS)[number];
export type Boundary = Feature<MultiPolygon, { name: string }>;

/** The properties that official and open files keep the name in, the likeliest first. */
const NAME_PROPERTIES: Record<BoundaryLevel, string[]> = {
  municipalities: ['municipio', 'concelho', 'municipality', 'name2', 'nome', 'name'],
  parishes: ['freguesia', 'parish', 'name3', 'nome', 'name'],
};

/** An area with no name is drawn, but says nothing of where a home is. */
const nameSchema = z.union([z.string(), z.number().transform(String)]).catch('');
const rings = z.array(z.array(z.array(z.number()).min(2)).min(3)).min(1);
const areaSchema = z.object({
  properties: z.record(z.string(), z.unknown()),
  geometry: z.discriminatedUnion('type', [
    z.object({ type: z.literal('Polygon'), coordinates: rings }),
    z.object({ type: z.literal('MultiPolygon'), coordinates: z.array(rings).min(1) }),
  ]),
});

/** The named areas of a GeoJSON file. Anything else in it is passed over. */
export async function readBoundaries(bytes: Uint8Array, level: BoundaryLevel): Promise<Boundary[]> {
  const features =
    z.object({ features: z.array(z.unknown()) }).safeParse(readJson(bytes, z.unknown())).data?.features ?? [];
  const areas = features.flatMap((feature) => areaSchema.safeParse(feature).data ?? []);
  if (areas.length === 0) throw new Refusal('boundaries.none');

  const keys = Object.keys(areas[0].properties);
  const nameKey = NAME_PROPERTIES[level]
    .flatMap((wanted) => keys.filter((key) => fold(key) === wanted))
    .at(0);
  if (!nameKey)
    throw new Refusal('boundaries.noNames', { wanted: NAME_PROPERTIES[level][0], keys: keys.join(', ') });
  return areas.map(({ properties, geometry }) => {
    const polygons = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
    const coordinates = polygons.map((polygon) => polygon.map(closedRing));
    const bbox = boxAround(coordinates.flat(2));
    if (bbox.some((degrees) => Math.abs(degrees) > 180)) throw new Refusal('boundaries.projected');
    return {
      type: 'Feature',
      bbox,
      properties: { name: nameSchema.parse(properties[nameKey]) },
      geometry: { type: 'MultiPolygon', coordinates },
    };
  });
}

export function boundaryAt(boundaries: readonly Boundary[], { lat, lon }: Point): string | null {
  const isInBox = ([west, south, east, north]: number[]): boolean =>
    west <= lon && lon <= east && south <= lat && lat <= north;
  return (
    boundaries.find((area) => isInBox(area.bbox ?? []) && booleanPointInPolygon([lon, lat], area))?.properties
      .name || null
  );
}

/** To five decimals, about a metre. */
function closedRing(ring: Position[]): Position[] {
  const points = ring.map(([lon, lat]) => [Number(lon.toFixed(5)), Number(lat.toFixed(5))]);
  return String(points[0]) === String(points.at(-1)) ? points : [...points, points[0]];
}
