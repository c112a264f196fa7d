// New transport for rides that will not be made as planned: after a breakdown, or for a trip that has changed too late.
import { Refusal } from '../../../shared/messages/refusal';
import {
  logInForce,
  openRides,
  rideKey,
  type RideOf,
  wayKey,
  withoutWays,
} from '../../../shared/model/day-log';
import { DIRECTIONS } from '../../../shared/model/plan';
import { ridesByWay } from '../../../shared/views/planned-rides';
import type { StoredPlan } from '../../platform/store/plans';
import { judgedOf, type OpenPlan, type PlanService, requirePublished } from '../plans/plan-service';
import { type Proposal, propose } from './proposals';
import { tripQuestions } from './trip-questions';

/** Other transport for each of a service's rides that has no mark and is not among those `done`. */
export function replaceVehicle(
  planService: PlanService,
  open: OpenPlan,
  number: number,
  done: readonly RideOf[],
): Promise<Proposal> {
  const { working, stored, records } = requirePublished(open);
  const service = working.get(number);
  if (!service.isUnderWay || !done.every(({ request }) => service.requests.includes(request)))
    throw new Refusal('edit.stale');
  const log = structuredClone(stored.log);
  for (const { request, direction } of done)
    log.rides[rideKey(working.day.requests[request], direction)] ??= 'done';
  const left = openRides(working.day, logInForce(working.day, log, records), service);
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
  const markOf = ({ request, direction }: RideOf): string => rideKey(stored.day.requests[request], direction);
  // A new way in decides when the patient can go home.
  const isNewWayIn = questions.some(({ direction, stillFits }) => direction === 'outward' && !stillFits);
  const ways = isNewWayIn ? [...DIRECTIONS] : questions.map(({ direction }) => direction);
  const log = structuredClone(stored.log);
  const leaving: RideOf[] = [];
  for (const direction of ways) {
    const ride = rides.get(wayKey({ requisition }, direction));
    if (!ride || log.rides[markOf(ride)] === 'done') continue;
    const stays = !isNewWayIn && questions.some((each) => each.direction === direction && each.stillFits);
    if (ride.service.isUnderWay && !stays) leaving.push(ride);
    else log.rides[markOf(ride)] = undefined;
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
  rides: readonly RideOf[],
): State {
  const [requests, marks] = [[...state.day.requests], { ...state.log.rides }];
  for (const { request, direction } of rides) {
    marks[rideKey(requests[request], direction)] ??= 'cancelled';
    requests[request] = { ...requests[request], givenUp: [...(requests[request].givenUp ?? []), direction] };
  }
  return { ...state, day: { ...state.day, requests }, log: { ...state.log, rides: marks } };
}
