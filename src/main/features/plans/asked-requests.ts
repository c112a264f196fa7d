// What the prescriptions ask of a plan, once the day's log and the services under way are counted in.
import type { Minutes, Point } from '../../../shared/basics/units';
import type { Day, Request } from '../../../shared/model/day';
import { type DayLog, directionsOf, wayKey, waysOf } from '../../../shared/model/day-log';
import type { Direction } from '../../../shared/model/plan';
import type { Transport } from '../../../shared/records/prescription';
import type { Setup } from '../../../shared/setup/setup';

/** What a call of "ready" answers. */
export function prescribedTimes({ appointment, end }: Pick<Transport, 'appointment' | 'end'>): string {
  return `${appointment ?? 0} ${end ?? 0}`;
}

/** With the time at which each patient was in fact ready. */
export function withReadyTimes(requests: readonly Request[], { ready }: DayLog): Request[] {
  return requests.map((request) => {
    const call = ready.find(({ requisition }) => requisition === request.requisition);
    const holds =
      call &&
      request.journey !== 'outward' &&
      (call.prescribed ?? prescribedTimes(request)) === prescribedTimes(request);
    return holds ? { ...request, end: call.at } : request;
  });
}

/** The request for just some of its ways. */
export function onlyWays(request: Request, ways: readonly Direction[]): Request[] {
  return ways.length === 0 ? [] : [{ ...request, journey: ways.length > 1 ? 'round' : ways[0] }];
}

/** Those of the `asked` ways that are neither withdrawn nor made by one of the requests `underWay`. */
export function requestsLeft(
  asked: readonly Request[],
  underWay: readonly Request[],
  log: DayLog,
): Request[] {
  const settled = new Set([
    ...underWay.flatMap((request) => waysOf(request).map((way) => wayKey(request, way))),
    ...log.withdrawn.flatMap((request) => directionsOf(request).map((way) => wayKey(request, way))),
  ]);
  const earlier = Map.groupBy(underWay, ({ requisition }) => requisition);
  return withReadyTimes(asked, log).flatMap((request) => {
    const ways = directionsOf(request).filter((way) => !settled.has(wayKey(request, way)));
    return onlyWays(request, ways).map((left) => asAttempt(left, earlier.get(request.requisition) ?? []));
  });
}

/** Numbered after those of its prescription's `earlier` requests that gave up one of its ways. */
export function asAttempt(request: Request, earlier: readonly Request[]): Request {
  const attempt = earlier.filter(
    (each) =>
      each.requisition === request.requisition &&
      each.givenUp?.some((way) => directionsOf(request).includes(way)),
  ).length;
  return attempt > 0 ? { ...request, attempt } : request;
}

/** What a driver acts on for one way, free of any plan's numbering. */
export interface Way {
  home: Point;
  siteId: string;
  /** The appointment on the way in, and its end on the way home. */
  time: Minutes;
  needs: string;
}

export function wayOf({ travel }: Day, setup: Setup, request: Request, direction: Direction): Way {
  const { mobility, companions, classNeeded, ridesAlone, oxygen, ventilator } = request;
  const { lat, lon } = travel.points[request.home];
  return {
    home: { lat, lon },
    siteId: setup.sites[request.site].id,
    time: direction === 'outward' ? request.appointment : request.end,
    needs: [mobility, companions, classNeeded, ridesAlone, oxygen, ventilator].join(),
  };
}
