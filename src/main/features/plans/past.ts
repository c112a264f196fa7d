// The past stands: the one check that every change to a stored plan passes, undo and redo included.
import { isDeepStrictEqual } from 'node:util';
import type { Cents, Minutes } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import { requestKey } from '../../../shared/model/day-log';
import { type Direction, DIRECTIONS } from '../../../shared/model/plan';
import { judgePlan, type NumberedService } from '../../../shared/rules/judge-plan';
import type { Step } from '../../platform/store/plan-steps';
import type { StoredPlan } from '../../platform/store/plans';

interface Trace {
  isUnderWay: boolean;
  /** Its vehicle, and when it sets out. */
  start: { vehicle: string | null; time: Minutes };
  stops: { direction: Direction; time: Minutes; what: string }[];
  cost: Cents;
}

/** Refuses a change that places anything before `now`, or that alters a service under way. */
export function requirePastKept(
  before: StoredPlan,
  after: StoredPlan | null,
  step: Step,
  now: Minutes,
): void {
  const [was, is] = [tracesOf(before), after ? tracesOf(after) : new Map<number, Trace>()];
  for (const [number, trace] of is) {
    const earlier = was.get(number);
    const hadSetOut = earlier?.start.vehicle === trace.start.vehicle && earlier.start.time < now;
    const isNew = (stop: Trace['stops'][0]): boolean =>
      !earlier?.stops.some((each) => isDeepStrictEqual(each, stop));
    // A draft drives nobody, so its services that lie in the past may lose or change their stops.
    const hasNewStop =
      before.publishedAt !== null && trace.stops.some((stop) => stop.time < now && isNew(stop));
    if (trace.start.time < now && (!hadSetOut || hasNewStop)) throw new Refusal('past.placed', { number });
  }
  // A patient who is ready at another time keeps their own group waiting, which is also paid for.
  const fixedPart = ({ start, stops, cost }: Trace): unknown =>
    step === 'ready'
      ? [start, stops.filter(({ direction }) => direction === 'outward')]
      : [start, stops, cost];
  for (const [number, trace] of was) {
    const later = is.get(number);
    const isKept = later && after?.publishedAt && isDeepStrictEqual(fixedPart(later), fixedPart(trace));
    if (trace.isUnderWay && !isKept) throw new Refusal('past.changed', { number });
  }
}

function tracesOf({ setup, day, plan }: StoredPlan): Map<number, Trace> {
  const traceOf = (service: NumberedService): Trace => ({
    isUnderWay: service.isUnderWay,
    start: {
      vehicle: service.vehicle === null ? null : setup.vehicles[service.vehicle].id,
      time: service.start,
    },
    stops: DIRECTIONS.flatMap((direction) =>
      (service[direction]?.stops ?? []).map(({ arrival, place, requests }) => {
        const { lat, lon } = day.travel.points[place];
        const riders = requests.map((index) => requestKey(day.requests[index]));
        return { direction, time: arrival, what: JSON.stringify([lat, lon, riders]) };
      }),
    ),
    cost: service.cost,
  });
  return new Map(judgePlan(day, plan).services.map((service) => [service.number, traceOf(service)]));
}
