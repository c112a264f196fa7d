import { isDeepStrictEqual } from 'node:util';
import { buildDay, type Day, groupOf, requestOf } from '../../../shared/model/day';
import { type Direction, type Request, type RequestId, wayKey } from '../../../shared/model/request';
import { isAnonymous } from '../../../shared/records/prescription';
import type { JudgedPlan } from '../../../shared/rules/judge-plan';
import type { Travel } from '../../../shared/travel/travel';
import type { Outdating } from '../../../shared/views/plan-view';
import { isTooLate } from '../../planning/scheduling/availability';
import type { StoredPlan } from '../../platform/store/plans';
import { requestsLeft, wayOf, withReadyTimes } from './asked-requests';
import { hasFleetChanged, haveCarriersChanged, havePlacesChanged } from './changed-settings';
import { type DayState, liveOf } from './day-state';
import { basisOf, type Distances } from './measure-day';

/** How a plan stands to what is now asked of it. The lists are of requisitions. */
export interface Review {
  /** The most severe of the changes since it was made, if any would make it differently. */
  outdatedBy: Outdating | null;
  unplaced: string[];
  cancelled: string[];
  changed: string[];
  /** The plan's requests that nobody takes, and that are still asked for. */
  uncovered: RequestId[];
  /** Ways that have no ride, and can no longer be on time. They do not hold up the rest of the plan. */
  tooLate: { requisition: string; direction: Direction }[];
}

/** The live prescriptions as the plan's own rules and log would have them, at today's sites. */
export function askedDay({ date, setup, records }: DayState, { setup: { rules }, log }: StoredPlan): Day {
  return buildDay({ ...setup, rules }, date, withReadyTimes(liveOf(records), log));
}

/** Only services that have yet to set out can be outdated. The others raise questions instead. */
export function reviewPlan(
  state: DayState,
  stored: StoredPlan,
  judged: JudgedPlan,
  distances: Distances,
): Review {
  const trips = compareTrips(state, stored, judged);
  const coming = judged.services.filter(({ isUnderWay }) => !isUnderWay);
  // A draft of a day gone by is only an estimate, and later changes let nobody down.
  const watched = state.isOver ? [] : coming;
  const causes: [Outdating, () => boolean][] = [
    ['prescriptions', () => trips.unplaced.length + trips.cancelled.length + trips.changed.length > 0],
    ['places', () => havePlacesChanged(state, stored, watched)],
    [
      'fleet',
      () => hasFleetChanged(state, stored, watched) || haveCarriersChanged(state, stored, judged, watched),
    ],
    ['rules', () => judged.violations.length > 0],
    // A published day keeps its rules, its tariff and its distances.
    [
      'setup',
      () =>
        !stored.publishedAt &&
        !isDeepStrictEqual(buildDay(state.setup, state.date, []), buildDay(stored.setup, state.date, [])),
    ],
    [
      'distances',
      () => !stored.publishedAt && basisOf(state.setup, distances) !== basisIn(stored.day.travel),
    ],
  ];
  return { ...trips, outdatedBy: causes.find(([, holds]) => holds())?.[0] ?? null };
}

function compareTrips(state: DayState, stored: StoredPlan, judged: JudgedPlan): Omit<Review, 'outdatedBy'> {
  const requestsOf = (isUnderWay: boolean): Request[] =>
    judged.services.flatMap((service) =>
      service.isUnderWay === isUnderWay ? groupOf(stored.day, service) : [],
    );
  const planned = new Map(
    [...requestsOf(false), ...groupOf(stored.day, { requests: judged.uncovered })].flatMap((request) =>
      request.legs.map((leg) => [wayKey(request, leg.direction), { request, leg }]),
    ),
  );
  const asked = askedDay(state, stored);
  const hasAreas = [stored.setup, state.setup].every(({ carriers }) => carriers.length > 0);
  const [unplaced, changed] = [new Set<string>(), new Set<string>()];
  const tooLate: Review['tooLate'] = [];
  for (const request of requestsLeft(asked.requests, requestsOf(true), stored.log)) {
    const { requisition } = request;
    for (const leg of request.legs) {
      const { direction } = leg;
      const own = planned.get(wayKey(request, direction));
      planned.delete(wayKey(request, direction));
      if (!own && isTooLate(asked, request, state.now, leg)) tooLate.push({ requisition, direction });
      else if (!own) unplaced.add(requisition);
      else if (
        own.request.livesInSiteMunicipality !== request.livesInSiteMunicipality ||
        (hasAreas && own.request.municipality !== request.municipality) ||
        !isDeepStrictEqual(wayOf(stored.day, own.request, own.leg), wayOf(asked, request, leg))
      )
        changed.add(requisition);
    }
  }
  // An erased patient stays on a past day, whose totals stand.
  const surplus = [...planned.values()]
    .map(({ request }) => request.requisition)
    .filter((requisition) => !(state.isOver && isAnonymous(requisition)));
  const live = new Set(asked.requests.map(({ requisition }) => requisition));
  return {
    unplaced: [...unplaced],
    cancelled: [...new Set(surplus.filter((each) => !live.has(each)))],
    changed: [...new Set([...changed, ...surplus.filter((each) => live.has(each))])],
    uncovered: judged.uncovered.filter((id) => live.has(requestOf(stored.day, id).requisition)),
    tooLate,
  };
}

function basisIn(travel: Travel): string | null {
  return travel.kind === 'estimate' ? null : travel.basis || null;
}
