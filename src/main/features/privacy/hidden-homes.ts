// Distances to a home from two known places give it away, so an erased patient's go with their coordinates.
import type { Metres } from '../../../shared/basics/units';
import type { RequestIndex } from '../../../shared/model/day';
import { logInForce } from '../../../shared/model/day-log';
import type { PriceLine } from '../../../shared/model/price-lines';
import { actualPrice, loggedOf } from '../../../shared/pricing/actual-price';
import { isAnonymous, type Prescription } from '../../../shared/records/prescription';
import { judgePlan } from '../../../shared/rules/judge-plan';
import type { Setup } from '../../../shared/setup/setup';
import { metresBetween, minutesBetween, type Place, type Travel } from '../../../shared/travel/travel';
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
  const isErased = (index: RequestIndex): boolean => isAnonymous(day.requests[index].requisition);
  const staying = new Set(day.requests.flatMap(({ home }, index) => (isErased(index) ? [] : home)));
  const isHidden = (place: Place): boolean =>
    place >= setup.sites.length + setup.bases.length && !staying.has(place);
  const services = [...plan.services];
  for (const judged of judgePlan(day, plan).services.filter(({ requests }) => requests.some(isErased))) {
    const { start, end, distance, price, shares } = judged;
    const actual = actualPrice(day, log, judged);
    services[judged.index] = {
      ...services[judged.index],
      recorded: {
        ...{ start, end, price: price.map(withRoughDistance) },
        distance: keepsDistances ? distance : toKilometre(distance),
        shares: shares.map(({ individualCost, share }) => ({ individualCost, share })),
        actual: {
          logged: loggedOf(day, log, judged),
          price: { ...actual, lines: actual.lines.map(withRoughDistance) },
        },
      },
    };
  }
  return {
    ...stored,
    day: { ...day, travel: blurred(day.travel, setup, isHidden) },
    plan: { ...plan, services },
  };
}

function blurred(travel: Travel, setup: Setup, isHidden: (place: Place) => boolean): Travel {
  const blur = (degrees: number): number => Math.round(degrees * CELLS_PER_DEGREE) / CELLS_PER_DEGREE;
  const points = travel.points.map((point, place) =>
    isHidden(place) ? { lat: blur(point.lat), lon: blur(point.lon) } : point,
  );
  if (travel.kind !== 'kept') return { ...travel, points };
  const estimate: Travel = { ...setup.travel, kind: 'estimate', points };
  const drives = Object.entries(travel.legs).map(([key, drive]) => {
    const ends = [Math.floor(Number(key) / points.length), Number(key) % points.length] as const;
    return [
      key,
      ends.some(isHidden)
        ? [metresBetween(estimate, ...ends), minutesBetween(estimate, ...ends), drive[2]]
        : drive,
    ];
  });
  return { ...travel, points, legs: Object.fromEntries(drives) };
}

function withRoughDistance(line: PriceLine): PriceLine {
  return line.term === 'distance' ? { ...line, quantity: toKilometre(line.quantity) } : line;
}

function toKilometre(distance: Metres): Metres {
  return 1000 * Math.round(distance / 1000);
}
