import { drivingMinutes, metresBetween, type Travel } from '../../../shared/travel/travel';
import { withShortcuts } from '../common/shortcuts';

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
  if (travel.kind === 'kept') throw new RangeError('A stored plan has only some of its legs.');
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

/** Legs that no detour can beat: the same object where there is no short cut, and null where that is unknown. */
export function shortestLegs(travel: Travel, legs: Legs): Legs | null {
  // Great circles obey the triangle inequality, and scaling and rounding up preserve it.
  if (travel.kind === 'estimate') return legs;
  const [metres, minutes] = [withShortcuts(legs.metres, legs.size), withShortcuts(legs.minutes, legs.size)];
  if (!metres || !minutes) return null;
  return metres === legs.metres && minutes === legs.minutes ? legs : { size: legs.size, metres, minutes };
}
