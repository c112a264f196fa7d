import type { Stop } from '../../shared/rules/judge-run';

export interface Pin {
  /** The stop that the pin stands on. */
  stop: Stop;
  text: string;
}

/** In pixels: about the size of a pin with two numbers. */
const PIN = { width: 38, height: 19 };

/** Pins for a service's stops. Stops that would hide each other on screen share one, with all their numbers. */
export function pinsFor(stops: Stop[], onScreen: (stop: Stop) => { x: number; y: number }): Pin[] {
  const overlap = (a: Stop, b: Stop): boolean =>
    Math.abs(onScreen(a).x - onScreen(b).x) < PIN.width &&
    Math.abs(onScreen(a).y - onScreen(b).y) < PIN.height;
  // A site comes before a home as the stop that others gather on.
  const anchors: Stop[] = [];
  for (const stop of stops.toSorted((a, b) => Number(b.at === 'site') - Number(a.at === 'site'))) {
    if (!anchors.some((anchor) => overlap(anchor, stop))) anchors.push(stop);
  }
  const gathered = Map.groupBy(stops, (stop) => anchors.find((anchor) => overlap(anchor, stop)) ?? stop);
  return [...gathered].map(([stop, visits]) => ({
    stop,
    text: abbreviate(visits.map((visit) => stops.indexOf(visit) + 1)),
  }));
}

/** 1, 2, 3, 8 becomes "1–3, 8". */
function abbreviate(numbers: number[]): string {
  const runs = [...Map.groupBy(numbers, (number, at) => number - at).values()];
  return runs.map((run) => (run.length > 1 ? `${run[0]}–${run.at(-1)}` : run[0])).join(', ');
}
