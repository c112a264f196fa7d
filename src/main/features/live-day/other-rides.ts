// New transport for rides that will not be made as planned: after a breakdown, or for a trip that has changed too late.
import { Refusal } from '../../../shared/messages/refusal';
import { logInForce, withoutWays } from '../../../shared/model/day-log';
import { DIRECTIONS, type LegId, type Request, wayKey } from '../../../shared/model/request';
import { openRides, ridesByWay } from '../../../shared/views/planned-rides';
import type { StoredPlan } from '../../platform/store/plans';
import { judgedOf, type OpenPlan, type PlanService, requirePublished } from '../plans/plan-service';
import { type Proposal, propose } from './proposals';
import { tripQuestions } from './trip-questions';

/** Other transport for each of a service's rides that has no mark and is not among those `done`. */
export function replaceVehicle(
  planService: PlanService,
  open: OpenPlan,
  number: number,
  done: readonly LegId[],
): Promise<Proposal> {
  const { working, stored, records } = requirePublished(open);
  const service = working.get(number);
  if (!service.isUnderWay || !done.every((leg) => service.rides.some((ride) => ride.leg === leg)))
    throw new Refusal('edit.stale');
  const log = structuredClone(stored.log);
  for (const leg of done) log.rides[leg] ??= 'done';
  const left = openRides(logInForce(working.day, log, records), service).map(({ leg }) => leg);
  return propose(planService, { ...open, stored: givenUp({ ...stored, log }, left) }, 'rescue');
}

/** A ride for each of a trip's ways that is in question. */
export function otherRide(planService: PlanService, open: OpenPlan, requisition: string): Promise<Proposal> {
  const { stored } = open;
  const judged = judgedOf(open);
  const questions = tripQuestions(open, stored, judged).filter(
    (each) => each.requisition === requisition && (each.kind === 'changed' || each.kind === 'rebooked'),
  );
  if (questions.length === 0) throw new Refusal('edit.stale');
  const rides = ridesByWay(stored.day, judged.services);

  // A new way in decides when the patient can go home.
  const isNewWayIn = questions.some(({ direction, stillFits }) => direction === 'outward' && !stillFits);
  const ways = isNewWayIn ? [...DIRECTIONS] : questions.map(({ direction }) => direction);
  const log = structuredClone(stored.log);
  const leaving: LegId[] = [];
  for (const direction of ways) {
    const ride = rides.get(wayKey({ requisition }, direction));
    if (!ride || log.rides[ride.leg] === 'done') continue;
    const stays = !isNewWayIn && questions.some((each) => each.direction === direction && each.stillFits);
    if (ride.service.isUnderWay && !stays) leaving.push(ride.leg);
    else log.rides[ride.leg] = undefined;
  }
  const isOthers = (each: { requisition: string }): boolean => each.requisition !== requisition;
  log.withdrawn = withoutWays(log.withdrawn, requisition, ways);
  log.decided = log.decided.filter(
    (each) =>
      isOthers(each) ||
      !['noShow', 'cancelledByMark', ...ways.map((way) => `time ${way}`)].includes(each.subject),
  );
  if (isNewWayIn) log.ready = log.ready.filter(isOthers);
  return propose(planService, { ...open, stored: givenUp({ ...stored, log }, leaving) }, 'otherRide');
}

/** The rides stay on their services, which are a record, and no longer count as the patients' transport. */
export function givenUp<State extends Pick<StoredPlan, 'day' | 'log'>>(
  state: State,
  legs: readonly LegId[],
): State {
  const marks = { ...state.log.rides };
  for (const leg of legs) marks[leg] ??= 'cancelled';
  const requests = state.day.requests.map((request): Request => ({
    ...request,
    legs: request.legs.map((leg) => (legs.includes(leg.id) ? { ...leg, isGivenUp: true } : leg)),
  }));
  return { ...state, day: { ...state.day, requests }, log: { ...state.log, rides: marks } };
}
