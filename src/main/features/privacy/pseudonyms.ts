// Takes a patient out of a stored plan without moving anyone else's time or price.
import { type Day, requestOf } from '../../../shared/model/day';
import type { DayLog } from '../../../shared/model/day-log';
import type { Service } from '../../../shared/model/plan';
import { type LegId, type RequestId, withOwnIds } from '../../../shared/model/request';
import { requestsIn, withOtherIds } from '../../../shared/model/stops';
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
  const isErased = (request: RequestId): boolean => pseudonyms.has(requestOf(day, request).requisition);
  const requests = day.requests.map((each) =>
    pseudonyms.has(each.requisition)
      ? withOwnIds({
          ...each,
          requisition: pseudonyms.get(each.requisition) ?? ANONYMOUS,
          municipality: undefined,
        })
      : each,
  );
  const legs = new Map(
    day.requests.flatMap((request, index) =>
      request.legs.map(({ id }, way) => [id, requests[index].legs[way].id]),
    ),
  );
  const services = plan.services.map((service) =>
    requestsIn(day, service).some(isErased)
      ? withOtherIds(overrideRenamed(service, pseudonyms), { legs })
      : service,
  );
  return {
    ...stored,
    day: { ...day, requests, ridingRules: day.ridingRules.filter((each) => !each.requests.some(isErased)) },
    plan: { ...plan, services },
    log: logRenamed(log, legs, erased, pseudonyms),
  };
}

/** The reason is free text, and may well name the patient. */
function overrideRenamed(service: Service, pseudonyms: Pseudonyms): Service {
  const { override } = service;
  if (!override) return service;
  const excuses = override.excuses.map((excuse) => ({
    ...excuse,
    requisition: pseudonyms.get(excuse.requisition ?? '') ?? excuse.requisition,
  }));
  return { ...service, override: { reason: override.reason && ANONYMOUS, excuses } };
}

function logRenamed(
  log: DayLog,
  legs: ReadonlyMap<LegId, LegId>,
  erased: ReadonlySet<string>,
  pseudonyms: Pseudonyms,
): DayLog {
  const rides = [...legs].flatMap(([was, is]) => (log.rides[was] ? [[is, log.rides[was]]] : []));
  const renamed = <Item extends { requisition: string }>(items: Item[]): Item[] =>
    items.flatMap((item) => {
      const requisition = pseudonyms.get(item.requisition);
      return requisition ? { ...item, requisition } : erased.has(item.requisition) ? [] : item;
    });
  return {
    ...log,
    rides: Object.fromEntries(rides),
    ready: renamed(log.ready),
    ...(log.failures && { failures: log.failures.map((each) => ({ ...each, ways: renamed(each.ways) })) }),
    withdrawn: log.withdrawn.filter(({ requisition }) => !erased.has(requisition)),
    decided: log.decided.filter(
      ({ requisition, subject }) =>
        !erased.has(requisition) && ![...erased].some((each) => subject.endsWith(` ${each}`)),
    ),
  };
}
