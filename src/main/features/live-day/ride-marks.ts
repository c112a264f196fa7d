import { Refusal } from '../../../shared/messages/refusal';
import { hasLeg, legOf, requestWithLeg } from '../../../shared/model/day';
import {
  type Actuals,
  decisionOn,
  isMadeOrMissed,
  type RideStatus,
  withDecisions,
  withoutWays,
} from '../../../shared/model/day-log';
import {
  DIRECTIONS,
  directionsOf,
  journeyOf,
  type LegId,
  type Request,
  wayKey,
} from '../../../shared/model/request';
import { withRidingRules } from '../../../shared/model/riding-rules';
import { isAnonymous } from '../../../shared/records/prescription';
import { ridesByWay } from '../../../shared/views/planned-rides';
import { takeOff } from '../../planning/scheduling/placements';
import type { TripChange } from '../../platform/store/plan-steps';
import { withBound } from '../plans/bound';
import { liveOf } from '../plans/day-state';
import {
  judgedOf,
  type OpenPlan,
  type PlanChanges,
  type PlanService,
  requirePublished,
} from '../plans/plan-service';
import { timeDecision } from './trip-questions';

export interface Mark {
  leg: LegId;
  /** Null takes the mark off. */
  status: RideStatus | null;
}

/**
 * Cancelling a trip's first way cancels its prescription, and so its way home too. A request that is cancelled altogether
 * before its service sets out leaves the plan.
 */
export function markRides(planService: PlanService, open: OpenPlan, marks: readonly Mark[]): void {
  const { working, stored, records } = requirePublished(open);
  const { day } = working;
  const rides = ridesByWay(working.day, judgedOf(open).services);
  let log = structuredClone(stored.log);
  const trips: TripChange[] = [];
  if (marks.some(({ leg }) => !hasLeg(day, leg) || legOf(day, leg).isGivenUp))
    throw new Refusal('edit.stale');
  const marked = Map.groupBy(
    marks.map((mark) => ({ ...mark, direction: legOf(day, mark.leg).direction })),
    ({ leg }) => requestWithLeg(day, leg).requisition,
  );

  for (const [requisition, own] of marked) {
    // An erased patient has no prescription left that would keep a vehicle from being sent.
    if (isAnonymous(requisition) && own.some(({ status }) => !status)) throw new Refusal('ride.erased');
    for (const { leg, status } of own) log.rides[leg] = status ?? undefined;
    const record = records.find((each) => each.requisition === requisition);
    if (!record) continue;
    const all = DIRECTIONS.flatMap((direction) => rides.get(wayKey(record, direction)) ?? []);
    const first = own.find(({ direction }) => direction === directionsOf(record)[0]);
    const wasMarkedOff = record.cancelled && decisionOn(log, requisition, 'cancelledByMark') === 'true';
    const cancels =
      first?.status === 'cancelled' &&
      !record.cancelled &&
      !all.some((ride) => isMadeOrMissed(log.rides[ride.leg]));
    const restores = first !== undefined && first.status !== 'cancelled' && wasMarkedOff;
    for (const ride of all.filter((each) => !own.some(({ direction }) => direction === each.direction))) {
      if (cancels) log.rides[ride.leg] = 'cancelled';
      if (restores && log.rides[ride.leg] === 'cancelled') log.rides[ride.leg] = undefined;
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
  const leaving = day.requests.filter(
    ({ id, requisition, legs }) =>
      marked.has(requisition) &&
      !working.findCarrying(id)?.isUnderWay &&
      legs.every((leg) => log.rides[leg.id] === 'cancelled'),
  );
  if (leaving.length === 0) return planService.save(open, 'mark', { ...withBound(open), log, trips });
  const isLive = (requisition: string): boolean =>
    liveOf(records).some((each) => each.requisition === requisition) &&
    !trips.some((trip) => trip.requisition === requisition && trip.after.cancelled);
  const withdrawn = leaving
    .map(({ requisition, legs }) => ({ requisition, journey: journeyOf(legs) }))
    .filter(({ requisition }) => isLive(requisition));
  planService.save(open, 'mark', {
    ...without(open, leaving),
    log: { ...log, withdrawn: [...log.withdrawn, ...withdrawn] },
    trips,
  });
}

/** The plan with some requests taken off their services, and nothing else changed. */
function without(
  { working: before, records, ridingRules }: OpenPlan,
  leaving: readonly Request[],
): PlanChanges {
  const working = before.copy();
  for (const { id } of leaving) takeOff(working, id);
  const requests = working.day.requests.filter((request) => !leaving.includes(request));
  return { day: withRidingRules({ ...working.day, requests }, records, ridingRules), plan: working.plan };
}

/** Takes a cancellation back. The trip then waits for a place, as a late one does. */
export function putBack(planService: PlanService, open: OpenPlan, requisition: string): void {
  const { stored, records } = open;
  const record = records.find((each) => each.requisition === requisition);
  if (!record) throw new Refusal('record.gone');
  planService.save(open, 'putBack', {
    ...withBound(open),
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
  planService.save(open, 'actuals', { ...withBound(open), log });
}
