import { Refusal } from '../../../shared/messages/refusal';
import type { RequestIndex } from '../../../shared/model/day';
import {
  type Actuals,
  decisionOn,
  directionsOf,
  isMadeOrMissed,
  rideKey,
  type RideOf,
  type RideStatus,
  wayKey,
  waysOf,
  withDecisions,
  withoutWays,
} from '../../../shared/model/day-log';
import { DIRECTIONS } from '../../../shared/model/plan';
import { withRidingRules } from '../../../shared/model/riding-rules';
import { isAnonymous } from '../../../shared/records/prescription';
import { ridesByWay } from '../../../shared/views/planned-rides';
import { takeOff } from '../../planning/scheduling/placements';
import { renumberedRuns } from '../../planning/scheduling/runs';
import type { TripChange } from '../../platform/store/plan-steps';
import { liveOf } from '../plans/day-state';
import {
  judgedOf,
  type OpenPlan,
  type PlanChanges,
  type PlanService,
  requirePublished,
  withBound,
} from '../plans/plan-service';
import { timeDecision } from './trip-questions';

export interface Mark extends RideOf {
  /** Null takes the mark off. */
  status: RideStatus | null;
}

/**
 * Cancelling a trip's first way cancels its prescription, and so its way home too. A request that is cancelled altogether
 * before its service sets out leaves the plan.
 */
export function markRides(planService: PlanService, open: OpenPlan, marks: readonly Mark[]): void {
  const { working, stored, records } = requirePublished(open);
  const { requests } = working.day;
  const rides = ridesByWay(working.day, judgedOf(open).services);
  let log = structuredClone(stored.log);
  const trips: TripChange[] = [];
  const keyOf = ({ request, direction }: RideOf): string => rideKey(requests[request], direction);
  for (const mark of marks) {
    if (!requests[mark.request] || !waysOf(requests[mark.request]).includes(mark.direction))
      throw new Refusal('edit.stale');
    // An erased patient has no prescription left that would keep a vehicle from being sent.
    if (isAnonymous(requests[mark.request].requisition) && !mark.status) throw new Refusal('ride.erased');
    log.rides[keyOf(mark)] = mark.status ?? undefined;
  }
  for (const [requisition, own] of Map.groupBy(marks, ({ request }) => requests[request].requisition)) {
    const record = records.find((each) => each.requisition === requisition);
    if (!record) continue;
    const all = DIRECTIONS.flatMap((direction) => rides.get(wayKey(record, direction)) ?? []);
    const first = own.find(({ direction }) => direction === directionsOf(record)[0]);
    const wasMarkedOff = record.cancelled && decisionOn(log, requisition, 'cancelledByMark') === 'true';
    const cancels =
      first?.status === 'cancelled' &&
      !record.cancelled &&
      !all.some((ride) => isMadeOrMissed(log.rides[keyOf(ride)]));
    const restores = first !== undefined && first.status !== 'cancelled' && wasMarkedOff;
    for (const ride of all.filter((each) => !own.some(({ direction }) => direction === each.direction))) {
      if (cancels) log.rides[keyOf(ride)] = 'cancelled';
      if (restores && log.rides[keyOf(ride)] === 'cancelled') log.rides[keyOf(ride)] = undefined;
    }
    const cancelled = cancels || (record.cancelled && !restores);
    if (cancelled !== record.cancelled) {
      trips.push({ requisition, before: { cancelled: record.cancelled }, after: { cancelled } });
      log = withDecisions(log, [{ requisition, subject: 'cancelledByMark', value: String(cancelled) }]);
    }
    const decided = (cancels ? all : own).map(({ direction }) =>
      timeDecision({ ...record, cancelled }, direction),
    );
    log = withDecisions(log, decided);
  }
  const marked = new Set(marks.map(({ request }) => requests[request].requisition));
  const leaving = [...requests.keys()].filter(
    (index) =>
      marked.has(requests[index].requisition) &&
      !working.carrying(index).isUnderWay &&
      directionsOf(requests[index]).every(
        (direction) => log.rides[rideKey(requests[index], direction)] === 'cancelled',
      ),
  );
  if (leaving.length === 0)
    return planService.save(open, 'mark', { ...withBound(open, working), log, trips });
  const isLive = (requisition: string): boolean =>
    liveOf(records).some((each) => each.requisition === requisition) &&
    !trips.some((trip) => trip.requisition === requisition && trip.after.cancelled);
  const withdrawn = leaving
    .map((index) => ({ requisition: requests[index].requisition, journey: requests[index].journey }))
    .filter(({ requisition }) => isLive(requisition));
  planService.save(open, 'mark', {
    ...without(open, leaving),
    log: { ...log, withdrawn: [...log.withdrawn, ...withdrawn] },
    trips,
  });
}

/** The plan with some requests taken off their services, and nothing else changed. */
function without(
  { working: before, stored, records, ridingRules }: OpenPlan,
  leaving: readonly RequestIndex[],
): PlanChanges {
  const working = before.copy();
  for (const request of leaving) takeOff(working, request);
  const staying = [...working.day.requests.keys()].filter((request) => !leaving.includes(request));
  const requests = staying.map((request) => working.day.requests[request]);
  const services = working.plan.services.map((service) => ({
    ...service,
    ...renumberedRuns(service, (request) => staying.indexOf(request)),
  }));
  return {
    day: withRidingRules({ ...working.day, requests }, stored.setup, records, ridingRules),
    plan: { ...working.plan, services },
  };
}

/** Takes a cancellation back. The trip then waits for a place, as a late one does. */
export function putBack(planService: PlanService, open: OpenPlan, requisition: string): void {
  const { stored, records, working } = open;
  const record = records.find((each) => each.requisition === requisition);
  if (!record) throw new Refusal('record.gone');
  planService.save(open, 'putBack', {
    ...withBound(open, working),
    log: { ...stored.log, withdrawn: withoutWays(stored.log.withdrawn, requisition, DIRECTIONS) },
    trips: record.cancelled
      ? [{ requisition, before: { cancelled: true }, after: { cancelled: false } }]
      : [],
  });
}

/** Null takes the record off. */
export function recordActuals(
  planService: PlanService,
  open: OpenPlan,
  service: number,
  actuals: Actuals | null,
): void {
  const { working, stored } = requirePublished(open);
  const others = Object.entries(stored.log.actuals).filter(
    ([number]) => Number(number) !== working.get(service).number,
  );
  const log = {
    ...stored.log,
    actuals: Object.fromEntries(actuals ? [...others, [service, actuals]] : others),
  };
  planService.save(open, 'actuals', { ...withBound(open, working), log });
}
