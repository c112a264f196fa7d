// How one plan's services stand to an earlier one's.
import type { Day } from '../../../shared/model/day';
import type { Plan } from '../../../shared/model/plan';
import { requestsIn } from '../../../shared/model/stops';
import type { ServiceOutline } from './service-outline';

/** A service whose vehicle, patients or times differ. Either side is null where it is new or gone. */
export interface Change {
  number: number;
  before: ServiceOutline | null;
  after: ServiceOutline | null;
}

/** `alsoDiffers` gives whatever else of a service is to count. */
export function changesBetween(
  before: readonly ServiceOutline[],
  after: readonly ServiceOutline[],
  alsoDiffers?: (outline: ServiceOutline) => unknown,
): Change[] {
  const [was, is] = [before, after].map(
    (outlines) => new Map(outlines.map((outline) => [outline.number, outline])),
  );
  const gist = (outline: ServiceOutline | null): string =>
    JSON.stringify(
      outline && [
        outline.vehicle,
        outline.rides.map(({ leg, pickup, dropoff }) => [leg, pickup, dropoff]),
        alsoDiffers?.(outline),
      ],
    );
  return [...new Set([...was.keys(), ...is.keys()])]
    .sort((a, b) => a - b)
    .map((number) => ({ number, before: was.get(number) ?? null, after: is.get(number) ?? null }))
    .filter((change) => gist(change.before) !== gist(change.after));
}

/** Gives each service of a fresh plan the number of the earlier one that shares most patients with it, if that is free. */
export function withNumbersOf(earlier: readonly ServiceOutline[], day: Day, plan: Plan): Plan {
  const numbers = new Map(earlier.flatMap((outline) => outline.requests.map((id) => [id, outline.number])));
  const claims = plan.services.flatMap((service, index) => {
    const byNumber = Map.groupBy(requestsIn(day, service), (id) => numbers.get(id));
    return [...byNumber].map(([number, shared]) => ({ index, number, shared: shared.length }));
  });
  const services = [...plan.services];
  const taken = new Set<number | undefined>([undefined, ...services.map(({ number }) => number)]);
  for (const { index, number } of claims.sort((a, b) => b.shared - a.shared)) {
    if (services[index].number !== undefined || taken.has(number)) continue;
    services[index] = { ...services[index], number };
    taken.add(number);
  }
  return { ...plan, services };
}
