// Measures along a segment's shape: latitude, longitude, latitude and so on.
import type { Metres } from '../../../../shared/basics/units';
import { type LonLat, METRES_PER_UNIT, narrowing, UNITS_PER_DEGREE } from '../common/degrees';

/** The part of a shape between two parts of its length, backwards where `from` is the greater. */
export function stretchOf(shape: number[], from: number, to: number): LonLat[] {
  const marks = marksOf(shape);
  const corner = (index: number): LonLat => [
    shape[2 * index + 1] / UNITS_PER_DEGREE,
    shape[2 * index] / UNITS_PER_DEGREE,
  ];
  const pointAlong = (along: number): LonLat => {
    const next = Math.max(
      1,
      marks.findIndex((mark) => mark >= along),
    );
    const [[lon, lat], [nextLon, nextLat]] = [corner(next - 1), corner(next)];
    const part = (along - marks[next - 1]) / (marks[next] - marks[next - 1] || 1);
    return [lon + part * (nextLon - lon), lat + part * (nextLat - lat)];
  };
  const between = marks.flatMap((mark, index) =>
    mark > Math.min(from, to) && mark < Math.max(from, to) ? [corner(index)] : [],
  );
  return [pointAlong(from), ...(from <= to ? between : between.reverse()), pointAlong(to)];
}

/** How far along the shape each of its corners is, from 0 to 1. */
function marksOf(shape: number[]): number[] {
  const narrow = narrowing(shape[0] / UNITS_PER_DEGREE);
  const marks = [0];
  for (let index = 2; index < shape.length; index += 2)
    marks.push(
      marks[marks.length - 1] +
        Math.sqrt(
          (shape[index] - shape[index - 2]) ** 2 + ((shape[index + 1] - shape[index - 1]) * narrow) ** 2,
        ),
    );
  const whole = marks[marks.length - 1];
  return marks.map((mark, index) => (whole > 0 ? mark / whole : index / (marks.length - 1)));
}

export function nearestOn(shape: number[], lat: number, lon: number): { along: number; gap: Metres } {
  const [marks, narrow] = [marksOf(shape), narrowing(lat / UNITS_PER_DEGREE)];
  let [along, gap] = [0, Infinity];
  for (let index = 0; index < marks.length - 1; index++) {
    const [y, x] = [lat - shape[2 * index], (lon - shape[2 * index + 1]) * narrow];
    const [dy, dx] = [
      shape[2 * index + 2] - shape[2 * index],
      (shape[2 * index + 3] - shape[2 * index + 1]) * narrow,
    ];
    const part = Math.min(1, Math.max(0, (x * dx + y * dy) / (dx * dx + dy * dy || 1)));
    const metres = METRES_PER_UNIT * Math.sqrt((x - part * dx) ** 2 + (y - part * dy) ** 2);
    if (metres < gap)
      [along, gap] = [Math.min(1, marks[index] + part * (marks[index + 1] - marks[index])), metres];
  }
  return { along, gap };
}
