import { pointOf } from '../../../shared/travel/place';
import { drivingMinutes, estimatedMetres, type Travel } from '../../../shared/travel/travel';
import { withShortcuts } from '../common/shortcuts';

/** A place's position among the day's. */
export type PlaceIndex = number;

/** Every distance and driving time of a day, row by row. */
export interface TravelMatrix {
  readonly size: number;
  readonly metres: Int32Array;
  readonly minutes: Int32Array;
}

/** Filling a few rows at a time keeps the mirrored half's writes in the processor's cache. */
const BAND_ROWS = 16;

export function travelMatrixOf(travel: Travel): TravelMatrix {
  const size = travel.places.length;
  if (travel.kind === 'table') {
    return { size, metres: Int32Array.from(travel.metres), minutes: Int32Array.from(travel.minutes) };
  }
  if (travel.kind === 'kept') throw new RangeError('A stored plan has only some of its drives.');
  const metres = new Int32Array(size * size);
  const minutes = new Int32Array(size * size);
  const points = travel.places.map(pointOf);
  for (let band = 0; band < size; band += BAND_ROWS) {
    for (let to = band + 1; to < size; to++) {
      for (let from = band; from < Math.min(to, band + BAND_ROWS); from++) {
        const distance = estimatedMetres(points[from], points[to], travel.circuity);
        metres[from * size + to] = metres[to * size + from] = distance;
        minutes[from * size + to] = minutes[to * size + from] = drivingMinutes(distance, travel.kmPerHour);
      }
    }
  }
  return { size, metres, minutes };
}

/** Drives that no detour can beat: the same object where there is no short cut, and null where that is unknown. */
export function shortestMatrix(travel: Travel, matrix: TravelMatrix): TravelMatrix | null {
  // Great circles obey the triangle inequality, and scaling and rounding up preserve it.
  if (travel.kind === 'estimate') return matrix;
  const [metres, minutes] = [
    withShortcuts(matrix.metres, matrix.size),
    withShortcuts(matrix.minutes, matrix.size),
  ];
  if (!metres || !minutes) return null;
  return metres === matrix.metres && minutes === matrix.minutes
    ? matrix
    : { size: matrix.size, metres, minutes };
}
