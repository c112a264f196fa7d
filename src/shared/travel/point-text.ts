import type { Point } from '../basics/units';

const PAIR = /^\s*\(?(-?\d{1,2}[.,]\d+)[,;\s]+(-?\d{1,3}[.,]\d+)\)?\s*$/;

/** Coordinates as they are copied from elsewhere: "41.5679, -8.3990". */
export function pointIn(text: string): Point | null {
  const [lat, lon] =
    PAIR.exec(text)
      ?.slice(1)
      .map((degrees) => Number(degrees.replace(',', '.'))) ?? [];
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? { lat, lon } : null;
}
