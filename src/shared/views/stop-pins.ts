import type { Visit } from '../model/plan';

export interface Pin {
  /** The stop that the pin stands on. */
  stop: Visit;
  text: string;
}

/**
 * Pins for some of a service's `allStops`. Stops that would hide each other share one, with all their numbers.
 * `size` is about that of a pin with two numbers.
 */
export function pinsFor(
  stops: Visit[],
  allStops: Visit[],
  onScreen: (stop: Visit) => { x: number; y: number },
  size: { width: number; height: number },
): Pin[] {
  const overlap = (a: Visit, b: Visit): boolean =>
    Math.abs(onScreen(a).x - onScreen(b).x) < size.width &&
    Math.abs(onScreen(a).y - onScreen(b).y) < size.height;
  // A site comes before a home as the stop that others gather on.
  const anchors: Visit[] = [];
  for (const stop of stops.toSorted((a, b) => Number(b.kind === 'site') - Number(a.kind === 'site'))) {
    if (!anchors.some((anchor) => overlap(anchor, stop))) anchors.push(stop);
  }
  const gathered = Map.groupBy(stops, (stop) => anchors.find((anchor) => overlap(anchor, stop)) ?? stop);
  return [...gathered].map(([stop, visits]) => ({
    stop,
    text: abbreviate(visits.map((visit) => allStops.indexOf(visit) + 1)),
  }));
}

/** 1, 2, 3, 8 becomes "1–3, 8". */
function abbreviate(numbers: number[]): string {
  const runs = [...Map.groupBy(numbers, (number, index) => number - index).values()];
  return runs.map((run) => (run.length > 1 ? `${run[0]}–${run.at(-1)}` : run[0])).join(', ');
}
