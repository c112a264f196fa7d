// Measures along a segment's shape: latitude, longitude, latitude and so on.
import type { Metres } from '../../../../shared/basics/units';
import { type LonLat, METRES_PER_UNIT, narrowing, UNITS_PER_DEGREE } from '../common/degrees';

/** The part of a shape between two parts of its length, backwards where `from` is the greater. */
export function stretchOf(shape: number[], from: number, to: number): LonLat[] {
  const marks = marksOf(shape);
  const corner = (at: number): LonLat => [
    shape[2 * at + 1] / UNITS_PER_DEGREE,
    shape[2 * at] / UNITS_PER_DEGREE,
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
  const between = marks.flatMap((mark, at) =>
    mark > Math.min(from, to) && mark < Math.max(from, to) ? [corner(at)] : [],
  );
  return [pointAlong(from), ...(from <= to ? between : between.reverse()), pointAlong(to)];
}

/** How far along the shape each of its corners is, from 0 to 1. */
function marksOf(shape: number[]): number[] {
  const narrow = narrowing(shape[0] / UNITS_PER_DEGREE);
  const marks = [0];
  for (let at = 2; at < shape.length; at += 2)
    marks.push(
      marks[marks.length - 1] +
        Math.sqrt((shape[at] - shape[at - 2]) ** 2 + ((shape[at + 1] - shape[at - 1]) * narrow) ** 2),
    );
  const whole = marks[marks.length - 1];
  return marks.map((mark, at) => (whole > 0 ? mark / whole : at / (marks.length - 1)));
}

export function nearestOn(shape: number[], lat: number, lon: number): { along: number; gap: Metres } {
  const [marks, narrow] = [marksOf(shape), narrowing(lat / UNITS_PER_DEGREE)];
  let [along, gap] = [0, Infinity];
  for (let at = 0; at < marks.length - 1; at++) {
    const [y, x] = [lat - shape[2 * at], (lon - shape[2 * at + 1]) * narrow];
    const [dy, dx] = [shape[2 * at + 2] - shape[2 * at], (shape[2 * at + 3] - shape[2 * at + 1]) * narrow];
    const part = Math.min(1, Math.max(0, (x * dx + y * dy) / (dx * dx + dy * dy || 1)));
    const metres = METRES_PER_UNIT * Math.sqrt((x - part * dx) ** 2 + (y - part * dy) ** 2);
    if (metres < gap) [along, gap] = [Math.min(1, marks[at] + part * (marks[at + 1] - marks[at])), metres];
  }
  return { along, gap };
}
