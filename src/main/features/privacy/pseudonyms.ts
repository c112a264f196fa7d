// Takes a patient out of a stored plan without moving anyone else's time or price.
import type { Day } from '../../../shared/model/day';
import { type DayLog, directionsOf, rideKey } from '../../../shared/model/day-log';
import type { Service } from '../../../shared/model/plan';
import { ANONYMOUS } from '../../../shared/records/prescription';
import type { StoredPlan } from '../../platform/store/plans';

/** From each erased requisition to what is shown in its place. */
type Pseudonyms = ReadonlyMap<string, string>;

function pseudonymsFor({ requests }: Day, erased: ReadonlySet<string>): Pseudonyms {
  const taken = new Set(requests.map(({ requisition }) => requisition));
  let last = 0;
  const nextName = (): string => (taken.has(`${ANONYMOUS}${++last}`) ? nextName() : `${ANONYMOUS}${last}`);
  return new Map([...taken].filter((each) => erased.has(each)).map((each) => [each, nextName()]));
}

/** `erased` may also name requisitions that only the log still has. */
export function withPseudonyms(stored: StoredPlan, erased: ReadonlySet<string>): StoredPlan {
  const { day, plan, log } = stored;
  const pseudonyms = pseudonymsFor(day, erased);
  const isErased = (request: number): boolean => pseudonyms.has(day.requests[request].requisition);
  return {
    ...stored,
    day: {
      ...day,
      requests: day.requests.map((each) => ({
        ...each,
        requisition: pseudonyms.get(each.requisition) ?? each.requisition,
      })),

      ridingRules: day.ridingRules.filter(({ requests }) => !requests.some(isErased)),
    },
    plan: {
      ...plan,
      services: plan.services.map((service) => overrideRenamed(service, pseudonyms, isErased)),
    },
    log: logRenamed(day, log, erased, pseudonyms),
  };
}

/** The reason is free text, and may well name the patient. */
function overrideRenamed(
  service: Service,
  pseudonyms: Pseudonyms,
  isErased: (request: number) => boolean,
): Service {
  const { override } = service;
  const riders = [service.outward, service.return].flatMap((run) => run?.homes ?? []);
  if (!override || !riders.some(({ request }) => isErased(request))) return service;
  const excuses = override.excuses.map((excuse) => ({
    ...excuse,
    requisition: pseudonyms.get(excuse.requisition ?? '') ?? excuse.requisition,
  }));
  return { ...service, override: { reason: override.reason && ANONYMOUS, excuses } };
}

function logRenamed(day: Day, log: DayLog, erased: ReadonlySet<string>, pseudonyms: Pseudonyms): DayLog {
  const rides = day.requests.flatMap((request) =>
    directionsOf(request).flatMap((direction) => {
      const status = log.rides[rideKey(request, direction)];
      const requisition = pseudonyms.get(request.requisition) ?? request.requisition;
      return status ? [[rideKey({ ...request, requisition }, direction), status]] : [];
    }),
  );
  const renamed = <Item extends { requisition: string }>(items: Item[]): Item[] =>
    items.flatMap((item) => {
      const requisition = pseudonyms.get(item.requisition);
      return requisition ? { ...item, requisition } : erased.has(item.requisition) ? [] : item;
    });
  return {
    ...log,
    rides: Object.fromEntries(rides),
    ready: renamed(log.ready),
    withdrawn: log.withdrawn.filter(({ requisition }) => !erased.has(requisition)),
    decided: log.decided.filter(
      ({ requisition, subject }) =>
        !erased.has(requisition) && ![...erased].some((each) => subject.endsWith(` ${each}`)),
    ),
  };
}
