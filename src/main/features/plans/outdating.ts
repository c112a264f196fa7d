import { isDeepStrictEqual } from 'node:util';
import type { IsoDate } from '../../../shared/basics/units';
import { buildDay, type Day, isSamePlace, namedPlace, type Request } from '../../../shared/model/day';
import { directionsOf, wayKey } from '../../../shared/model/day-log';
import type { Direction } from '../../../shared/model/plan';
import { vehicleOf } from '../../../shared/model/under-way';
import { isAnonymous } from '../../../shared/records/prescription';
import type { JudgedService } from '../../../shared/rules/judge';
import type { JudgedPlan } from '../../../shared/rules/judge-plan';
import type { Base, Setup, Vehicle } from '../../../shared/setup/setup';
import type { Place, Travel } from '../../../shared/travel/travel';
import type { Outdating } from '../../../shared/views/plan-view';
import { faultsOfVehicle, isTooLate } from '../../planning/scheduling/availability';
import type { StoredPlan } from '../../platform/store/plans';
import { requestsLeft, wayOf } from './asked-requests';
import { availabilityOf, type DayState, liveOf } from './day-state';
import { basisOf, type Distances } from './measure-day';

/** How a plan stands to what is now asked of it. The lists are of requisitions. */
export interface Review {
  /** The most severe of the changes since it was made, if any would make it differently. */
  outdatedBy: Outdating | null;
  unplaced: string[];
  cancelled: string[];
  changed: string[];
  /** Ways that have no ride, and can no longer be on time. They do not hold up the rest of the plan. */
  tooLate: { requisition: string; direction: Direction }[];
}

/** The live prescriptions as the plan's own rules would have them, at today's sites. */
export function askedDay({ date, setup, records }: DayState, { setup: { rules } }: StoredPlan): Day {
  return buildDay({ ...setup, rules }, date, liveOf(records));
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
    ['places', () => watched.some((service) => hasPlaceChanged(state.setup, stored, service))],
    ['fleet', () => hasFleetChanged(state, stored, watched)],
    ['rules', () => judged.violations.length > 0],
    // A published day keeps its rules, its tariff and its distances.
    [
      'setup',
      () =>
        !stored.publishedAt &&
        !isDeepStrictEqual(termsOf(state.setup, state.date), termsOf(stored.setup, state.date)),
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
      service.isUnderWay === isUnderWay ? service.requests.map((index) => stored.day.requests[index]) : [],
    );
  const planned = new Map(
    requestsOf(false).flatMap((request) =>
      directionsOf(request).map((way) => [wayKey(request, way), request]),
    ),
  );
  const asked = askedDay(state, stored);
  const [unplaced, changed] = [new Set<string>(), new Set<string>()];
  const tooLate: Review['tooLate'] = [];
  for (const request of requestsLeft(asked.requests, requestsOf(true), stored.log)) {
    const { requisition } = request;
    for (const direction of directionsOf(request)) {
      const own = planned.get(wayKey(request, direction));
      planned.delete(wayKey(request, direction));
      if (!own && isTooLate(asked, request, direction, state.now)) tooLate.push({ requisition, direction });
      else if (!own) unplaced.add(requisition);
      else if (
        own.livesInSiteMunicipality !== request.livesInSiteMunicipality ||
        !isDeepStrictEqual(
          wayOf(stored.day, stored.setup, own, direction),
          wayOf(asked, state.setup, request, direction),
        )
      )
        changed.add(requisition);
    }
  }
  // An erased patient stays on a past day, whose totals stand.
  const surplus = [...planned.values()]
    .map(({ requisition }) => requisition)
    .filter((requisition) => !(state.isOver && isAnonymous(requisition)));
  const live = new Set(asked.requests.map(({ requisition }) => requisition));
  return {
    unplaced: [...unplaced],
    cancelled: [...new Set(surplus.filter((each) => !live.has(each)))],
    changed: [...new Set([...changed, ...surplus.filter((each) => live.has(each))])],
    tooLate,
  };
}

/** A hired service may come from any base. */
function hasPlaceChanged(current: Setup, { day, setup }: StoredPlan, service: JudgedService): boolean {
  const isAmong = (places: readonly Base[], place: Place): boolean => {
    const then = namedPlace(setup, place);
    return places.some((now) => isSamePlace(now, then) && now.name === then.name);
  };
  const base = vehicleOf(day, service)?.base;
  return (
    !service.requests.every((request) => isAmong(current.sites, day.requests[request].site)) ||
    !(base === undefined ? day.bases : [base]).every((place) => isAmong(current.bases, place))
  );
}

/** Any change to a vehicle counts, since the drivers' sheets name it. */
function hasFleetChanged(
  state: DayState,
  { setup }: StoredPlan,
  services: readonly JudgedService[],
): boolean {
  const availability = availabilityOf(state, setup);
  const onTheDay = (vehicle?: Vehicle): object => ({ ...vehicle, weekdaysOff: null, datesOff: null });
  return services.some((service) => {
    if (service.vehicle === null) return false;
    const then = setup.vehicles[service.vehicle];
    const now = state.setup.vehicles.find(({ id }) => id === then.id);
    return (
      faultsOfVehicle(availability, service).length > 0 || !isDeepStrictEqual(onTheDay(now), onTheDay(then))
    );
  });
}

/** All of a setup that a date's plan is made from. */
function termsOf(setup: Setup, date: IsoDate): unknown {
  const names = [...setup.sites, ...setup.bases].map(({ name }) => name);
  return [buildDay(setup, date, []), names, setup.vehicles.map(({ id, plate }) => [id, plate])];
}

function basisIn(travel: Travel): string | null {
  return travel.kind === 'estimate' ? null : travel.basis || null;
}
