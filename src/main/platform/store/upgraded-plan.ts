import type { Request } from '../../../shared/model/day';
import { type DayLog, EMPTY_LOG, rideKey } from '../../../shared/model/day-log';
import type { StoredPlan } from './plans';

/** Release 0.1.0 marked a way home apart from the group on the log's entry, where the requests now say it. */
type EarlierReady = DayLog['ready'][number] & { leftGroup?: boolean };

/** A plan or an undo state in today's form, whichever release stored it. */
export function upgradedPlan<Stored extends StoredPlan>(stored: Stored): Stored {
  const log = { ...EMPTY_LOG, ...stored.log };
  const left = new Set(log.ready.flatMap((each: EarlierReady) => (each.leftGroup ? each.requisition : [])));
  if (left.size === 0) return { ...stored, log };
  const requests = stored.day.requests.map((request): Request => {
    if (!left.has(request.requisition)) return request;
    return request.journey === 'round' ? { ...request, givenUp: ['return'] } : { ...request, attempt: 1 };
  });
  const renamed = new Map(
    requests.map((request, at) => [rideKey(stored.day.requests[at], 'return'), rideKey(request, 'return')]),
  );
  return {
    ...stored,
    day: { ...stored.day, requests },
    log: {
      ...log,
      rides: Object.fromEntries(
        Object.entries(log.rides).map(([key, status]) => [renamed.get(key) ?? key, status]),
      ),
      ready: log.ready.map(({ requisition, at }) => ({ requisition, at })),
    },
  };
}
