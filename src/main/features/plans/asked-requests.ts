// What the prescriptions ask of a plan, once the day's log and the services under way are counted in.
import type { Minutes, Point } from '../../../shared/basics/units';
import { type Day, namedPlace, placeOf } from '../../../shared/model/day';
import { type DayLog, wayKeysOf } from '../../../shared/model/day-log';
import {
  endsOf,
  type Leg,
  legFor,
  liveLegs,
  onlyLegs,
  type Request,
  wayKey,
  withOwnIds,
} from '../../../shared/model/request';
import type { Prescription, Transport } from '../../../shared/records/prescription';
import { pointOf } from '../../../shared/travel/place';

/** What a call of "ready" answers. */
export function prescribedTimes({ appointment, end }: Pick<Transport, 'appointment' | 'end'>): string {
  return `${appointment ?? 0} ${end ?? 0}`;
}

/** With the time at which each patient was in fact ready. */
export function withReadyTimes(prescriptions: readonly Prescription[], { ready }: DayLog): Prescription[] {
  return prescriptions.map((each) => {
    const call = ready.find(({ requisition }) => requisition === each.requisition);
    const holds = call && (call.prescribed ?? prescribedTimes(each)) === prescribedTimes(each);
    return holds ? { ...each, end: call.at } : each;
  });
}

/** Those of the `asked` ways that are neither withdrawn nor made by one of the requests `underWay`. */
export function requestsLeft(
  asked: readonly Request[],
  underWay: readonly Request[],
  log: DayLog,
): Request[] {
  const settled = wayKeysOf(log.withdrawn);
  for (const request of underWay)
    for (const { direction } of liveLegs(request)) settled.add(wayKey(request, direction));
  const earlier = Map.groupBy(underWay, ({ requisition }) => requisition);
  return asked
    .flatMap((request) => onlyLegs(request, ({ direction }) => !settled.has(wayKey(request, direction))))
    .map((request) => asAttempt(request, earlier.get(request.requisition) ?? []));
}

/** Numbered after those of its prescription's `earlier` requests that gave up one of its ways. */
export function asAttempt(request: Request, earlier: readonly Request[]): Request {
  const attempt = earlier.filter(
    ({ requisition, legs }) =>
      requisition === request.requisition &&
      legs.some(({ isGivenUp, direction }) => isGivenUp && legFor(request, direction)),
  ).length;
  return attempt > 0 ? withOwnIds({ ...request, attempt }) : request;
}

/** What a driver acts on for one leg. Answers in the day's log quote it, so its form must not change. */
export interface Way {
  home: Point;
  siteId: string;
  time: Minutes;
  needs: string;
}

export function wayOf(day: Day, { needs }: Request, leg: Leg): Way {
  const { mobility, companions, classNeeded, ridesAlone, oxygen, ventilator } = needs;
  const { home, site } = endsOf(leg);
  return {
    home: pointOf(placeOf(day, home)),
    siteId: namedPlace(day, site).key,
    time: leg.time,
    needs: [mobility, companions, classNeeded, ridesAlone, oxygen, ventilator].join(),
  };
}
