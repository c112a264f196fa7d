import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { today } from '../../shared/calendar';
import { buildDay, type Day, isOff } from '../../shared/day';
import type { Outdating } from '../../shared/plan-view';
import type { Prescription } from '../../shared/prescription';
import type { Setup, Vehicle } from '../../shared/setup';
import type { IsoDate } from '../../shared/units';
import type { StoredPlan } from '../store/plans';
import { basisOf, type Distances } from './measure-day';

/** The gravest of the changes since a plan was made, if any would make it differently. */
export function whatChanged(
  date: IsoDate,
  stored: StoredPlan,
  setup: Setup,
  prescriptions: Prescription[],
  distances: Distances,
): Outdating | null {
  if (!prescriptions.every(({ siteId }) => stored.setup.sites.some(({ id }) => id === siteId)))
    return 'prescriptions';
  const asThen = buildDay(stored.setup, date, prescriptions);
  if (demandOf(asThen) !== (stored.demand ?? demandOf(stored.day))) return 'prescriptions';

  const hasSameSetup = isDeepStrictEqual(setup, stored.setup);
  if (!hasSameSetup && hasLostVehicle(date, stored, setup)) return 'fleet';
  // A published day keeps its rules, its tariff and its distances.
  if (stored.publishedAt) return null;
  if (
    !hasSameSetup &&
    !isDeepStrictEqual(
      [buildDay(setup, date, prescriptions), namesIn(setup)],
      [asThen, namesIn(stored.setup)],
    )
  )
    return 'setup';
  const { travel } = stored.day;
  return basisOf(setup, distances) === (travel.kind === 'estimate' ? null : travel.basis || null)
    ? null
    : 'distances';
}

/** A digest of what the prescriptions ask for. Homes count by their points, since agreed distances change how places are numbered. */
export function demandOf({ requests, travel }: Day): string {
  const asked = requests.map((request) => ({ ...request, home: travel.points[request.home] }));
  return createHash('sha256').update(JSON.stringify(asked)).digest('base64url');
}

/** Once a coming day is published, any change to one of its vehicles counts, since the drivers' sheets name them. */
function hasLostVehicle(date: IsoDate, stored: StoredPlan, setup: Setup): boolean {
  if (stored.publishedAt && date < today()) return false;
  const onTheDay = (vehicle: Vehicle): object => ({ ...vehicle, weekdaysOff: null, datesOff: null });
  return stored.plan.services.some(({ vehicle }) => {
    const then = vehicle === null ? null : stored.setup.vehicles[vehicle];
    if (!then || isOff(then, date)) return false;
    const now = setup.vehicles.find(({ id }) => id === then.id);
    return (
      !now ||
      isOff(now, date) ||
      (stored.publishedAt !== null && !isDeepStrictEqual(onTheDay(now), onTheDay(then)))
    );
  });
}

function namesIn({ sites, bases, vehicles }: Setup): string[] {
  return [
    ...[...sites, ...bases].map(({ name }) => name),
    ...vehicles.flatMap(({ id, plate }) => [id, plate]),
  ];
}
