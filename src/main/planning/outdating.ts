import { isDeepStrictEqual } from 'node:util';
import { buildDay, type Day, isOff } from '../../shared/day';
import type { Outdating } from '../../shared/plan-view';
import type { Prescription } from '../../shared/prescription';
import type { Setup } from '../../shared/setup';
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
  if (!isDeepStrictEqual(demandOf(asThen), demandOf(stored.day))) return 'prescriptions';

  if (!isDeepStrictEqual(setup, stored.setup)) {
    const used = stored.plan.services.flatMap(({ vehicle }) =>
      vehicle === null ? [] : [stored.setup.vehicles[vehicle]],
    );
    if (!used.every(({ id }) => setup.vehicles.some((vehicle) => vehicle.id === id && !isOff(vehicle, date))))
      return 'fleet';
    if (
      !isDeepStrictEqual(
        [buildDay(setup, date, prescriptions), namesIn(setup)],
        [asThen, namesIn(stored.setup)],
      )
    )
      return 'setup';
  }
  const { travel } = stored.day;
  return basisOf(setup, distances) === (travel.kind === 'estimate' ? null : travel.basis)
    ? null
    : 'distances';
}

/** With each home as its point, since how places are numbered depends on the agreed distances. */
function demandOf({ requests, travel }: Day): unknown[] {
  return requests.map((request) => ({ ...request, home: travel.points[request.home] }));
}

function namesIn({ sites, bases, vehicles }: Setup): string[] {
  return [
    ...[...sites, ...bases].map(({ name }) => name),
    ...vehicles.flatMap(({ id, plate }) => [id, plate]),
  ];
}
