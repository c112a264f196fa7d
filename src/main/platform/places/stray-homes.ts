// Coordinates that are possible, but not where the written address is. It uses only what is bundled, and so is quick.
import booleanPointInPolygon from '@turf/boolean-point-in-polygon';
import type { Feature, MultiPolygon, Polygon } from 'geojson';
import { fold } from '../../../shared/basics/folding';
import type { Metres, Point } from '../../../shared/basics/units';
import type { Message } from '../../../shared/messages';
import type { Home, Location } from '../../../shared/records/prescription';
import { isAroundPortugal } from '../../../shared/travel/portugal';
import { greatCircle } from '../../../shared/travel/travel';
import type { Warning } from '../../../shared/warnings/requisition';
import { readLand } from '../gazetteer/basemap';
import { type Locality, readGazetteer } from '../gazetteer/gazetteer';

/** From the nearest of its municipality's towns. The farthest corner of Odemira, the largest, is about that far from one. */
const FARTHEST_FROM_TOWN: Metres = 30_000;
/** The coastline is drawn to about 2 km, so a home is at sea only if there is sea this far around it. */
const OFFSHORE_DEGREES = 0.04;
/** Most homes are this close to a town of theirs, and need no further look. */
const IN_TOWN: Metres = 4000;
const MAINLAND_WEST = -12;

let towns: Map<string, Locality[]> | undefined;
let land: Feature<Polygon | MultiPolygon>[] | undefined;

/** A pin is the coordinator's own, and is believed. */
export function strayHomeWarning(home: Home & Location): Warning[] {
  if (home.precision !== 'coordinates') return [];
  towns ??= Map.groupBy(readGazetteer(), ({ municipality }) => fold(municipality));
  const distance = Math.min(
    ...(towns.get(fold(home.municipality)) ?? []).map((town) => greatCircle(home, town)),
  );
  const warning = (message: Message): Warning[] => [{ kind: 'strayHome', message }];
  if (distance < IN_TOWN) return [];
  if (isAtSea(home)) return warning({ key: 'doubt.atSea' });
  return distance > FARTHEST_FROM_TOWN && distance < Infinity
    ? warning({
        key: 'doubt.farFromTown',
        values: { km: Math.round(distance / 1000), town: home.municipality },
      })
    : [];
}

/** The outline has no islands. */
function isAtSea({ lat, lon }: Point): boolean {
  const outline = (land ??= readLand().features as Feature<Polygon | MultiPolygon>[]);
  const steps = [0, -OFFSHORE_DEGREES, OFFSHORE_DEGREES];
  const isOnLand = (north: number, east: number): boolean =>
    outline.some((country) => booleanPointInPolygon([lon + east, lat + north], country));
  return (
    lon > MAINLAND_WEST &&
    isAroundPortugal({ lat, lon }) &&
    !steps.some((north) => steps.some((east) => isOnLand(north, east)))
  );
}
