// How one plan's services stand to an earlier one's.
import type { Day } from '../../../shared/model/day';
import { requestKey } from '../../../shared/model/day-log';
import type { Plan } from '../../../shared/model/plan';
import { keysIn, type Sketch } from './service-outline';

/** A service whose vehicle, patients or times differ. Either side is null where it is new or gone. */
export interface Change {
  number: number;
  before: Sketch | null;
  after: Sketch | null;
}

/** `alsoDiffers` gives whatever else of a service is to count. */
export function changesBetween(
  before: readonly Sketch[],
  after: readonly Sketch[],
  alsoDiffers?: (sketch: Sketch) => unknown,
): Change[] {
  const [was, is] = [before, after].map(
    (sketches) => new Map(sketches.map((sketch) => [sketch.number, sketch])),
  );
  const gist = (sketch: Sketch | null): string =>
    JSON.stringify(sketch && [sketch.vehicleId, sketch.outward, sketch.return, alsoDiffers?.(sketch)]);
  return [...new Set([...was.keys(), ...is.keys()])]
    .sort((a, b) => a - b)
    .map((number) => ({ number, before: was.get(number) ?? null, after: is.get(number) ?? null }))
    .filter((change) => gist(change.before) !== gist(change.after));
}

/** Gives each service of a fresh plan the number of the earlier one that shares most patients with it, if that is free. */
export function withNumbersOf(earlier: readonly Sketch[], day: Day, plan: Plan): Plan {
  const numbers = new Map(earlier.flatMap((sketch) => keysIn(sketch).map((key) => [key, sketch.number])));
  const claims = plan.services.flatMap((service, at) => {
    const homes = (service.outward ?? service.return)?.homes ?? [];
    const byNumber = Map.groupBy(homes, ({ request }) => numbers.get(requestKey(day.requests[request])));
    return [...byNumber].map(([number, shared]) => ({ at, number, shared: shared.length }));
  });
  const services = [...plan.services];
  const taken = new Set<number | undefined>([undefined, ...services.map(({ number }) => number)]);
  for (const { at, number } of claims.sort((a, b) => b.shared - a.shared)) {
    if (services[at].number !== undefined || taken.has(number)) continue;
    services[at] = { ...services[at], number };
    taken.add(number);
  }
  return { ...plan, services };
}
