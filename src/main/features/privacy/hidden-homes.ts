// Distances to a home from two known places give it away, so an erased patient's go with their coordinates.
import type { Metres } from '../../../shared/basics/units';
import { groupOf } from '../../../shared/model/day';
import { logInForce } from '../../../shared/model/day-log';
import type { Service, ServiceRecord } from '../../../shared/model/plan';
import type { PriceLine } from '../../../shared/model/price-lines';
import { endsOf, type Request } from '../../../shared/model/request';
import { withOtherIds } from '../../../shared/model/stops';
import { recordWithActual } from '../../../shared/pricing/actual-price';
import { ANONYMOUS, isAnonymous, type Prescription } from '../../../shared/records/prescription';
import { judgeService } from '../../../shared/rules/judge';
import type { Setup } from '../../../shared/setup/setup';
import type { Place, PlaceId } from '../../../shared/travel/place';
import { driveEnds, drivingMinutes, estimatedMetres, type Travel } from '../../../shared/travel/travel';
import type { StoredPlan } from '../../platform/store/plans';

/** About 10 km. */
const CELLS_PER_DEGREE = 10;

/**
 * Each home that no remaining patient has is moved to a grid, and its drives are estimated from there. The services that went
 * to it keep their times and amounts as a record, and their lengths to the nearest kilometre unless `keepsDistances`.
 */
export function withHomesHidden(
  stored: StoredPlan,
  records: readonly Prescription[],
  { keepsDistances = false } = {},
): StoredPlan {
  const { setup, day, plan } = stored;
  const log = logInForce(day, stored.log, records);
  const isErased = ({ requisition }: Request): boolean => isAnonymous(requisition);
  const staying = new Set(
    day.requests.flatMap((request) => (isErased(request) ? [] : endsOf(request.legs[0]).home)),
  );
  // A home's id holds its coordinates too.
  const places = new Map(
    day.travel.places.flatMap(({ id, kind }, index) =>
      kind === 'home' && !staying.has(id) ? [[id, `home ${ANONYMOUS}${index}` as PlaceId] as const] : [],
    ),
  );
  const requests = day.requests.map((request) => ({
    ...request,
    legs: request.legs.map((leg) => ({
      ...leg,
      from: places.get(leg.from) ?? leg.from,
      to: places.get(leg.to) ?? leg.to,
    })),
  }));

  const services = plan.services.map((service): Service => {
    const judged = judgeService(day, service);
    if (!groupOf(day, judged).some(isErased)) return service;
    const { distance, price, shares, actual } = recordWithActual(day, log, judged);
    const record: ServiceRecord = {
      distance: keepsDistances ? distance : toKilometre(distance),
      price: price.map(withRoughDistance),
      shares,
      actual: actual && {
        ...actual,
        price: { ...actual.price, lines: actual.price.lines.map(withRoughDistance) },
      },
      isHomeHidden: true,
    };
    return { ...withOtherIds(service, { places }), record };
  });
  return {
    ...stored,
    day: { ...day, requests, travel: blurred(day.travel, setup, places) },
    plan: { ...plan, services },
  };
}

function blurred(
  travel: Travel,
  { travel: { circuity, kmPerHour } }: Setup,
  hidden: ReadonlyMap<PlaceId, PlaceId>,
): Travel {
  const blur = (degrees: number): number => Math.round(degrees * CELLS_PER_DEGREE) / CELLS_PER_DEGREE;
  const moved = (place: Place): Place => {
    const id = hidden.get(place.id);
    return id ? { id, kind: 'home', lat: blur(place.lat), lon: blur(place.lon) } : place;
  };
  const places = travel.places.map(moved);
  if (travel.kind !== 'kept') return { ...travel, places };
  const drives = Object.entries(travel.drives).map(([key, drive]) => {
    const [from, to] = driveEnds(travel, Number(key));
    const metres = estimatedMetres(moved(from), moved(to), circuity);
    return [
      key,
      hidden.has(from.id) || hidden.has(to.id)
        ? [metres, drivingMinutes(metres, kmPerHour), drive[2]]
        : drive,
    ];
  });
  const offRoad = travel.offRoad && travel.offRoad.map((id) => hidden.get(id) ?? id);
  return { ...travel, places, offRoad, drives: Object.fromEntries(drives) };
}

function withRoughDistance(line: PriceLine): PriceLine {
  return line.term === 'distance' ? { ...line, quantity: toKilometre(line.quantity) } : line;
}

function toKilometre(distance: Metres): Metres {
  return 1000 * Math.round(distance / 1000);
}
