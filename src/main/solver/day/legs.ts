import { drivingMinutes, metresBetween, type Travel } from '../../../shared/travel';

/** Every distance and driving time of a day, row by row. */
export interface Legs {
  readonly size: number;
  readonly metres: Int32Array;
  readonly minutes: Int32Array;
}

export function tabulateLegs(travel: Travel): Legs {
  const size = travel.points.length;
  if (travel.kind === 'table') {
    return { size, metres: Int32Array.from(travel.metres), minutes: Int32Array.from(travel.minutes) };
  }
  const metres = new Int32Array(size * size);
  const minutes = new Int32Array(size * size);
  for (let from = 0; from < size; from++) {
    for (let to = from + 1; to < size; to++) {
      const distance = metresBetween(travel, from, to);
      metres[from * size + to] = metres[to * size + from] = distance;
      minutes[from * size + to] = minutes[to * size + from] = drivingMinutes(distance, travel.kmPerHour);
    }
  }
  return { size, metres, minutes };
}
