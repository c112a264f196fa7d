// One stored day under today's tariffs for its date. Only prices change: every time and distance stays as it is.
import { isDeepStrictEqual } from 'node:util';
import { hasId, withId } from '../../../shared/basics/ids';
import type { IsoDate } from '../../../shared/basics/units';
import { contractOf, type Day } from '../../../shared/model/day';
import { logInForce } from '../../../shared/model/day-log';
import { type Service, vehicleOf } from '../../../shared/model/plan';
import { providersOn } from '../../../shared/model/provider';
import { recordWithActual } from '../../../shared/pricing/actual-price';
import { totalOf } from '../../../shared/pricing/price';
import { divideInProportion } from '../../../shared/pricing/shares';
import type { Prescription } from '../../../shared/records/prescription';
import { judgeService } from '../../../shared/rules/judge';
import { type Carrier, ownTariffOn } from '../../../shared/setup/carrier';
import type { Setup } from '../../../shared/setup/setup';
import { tariffOn } from '../../../shared/setup/tariff';
import type { StoredPlan } from '../../platform/store/plans';

export interface RepricedDay {
  stored: StoredPlan;
  /** How many services would have changed, and cannot since an erased patient's home is hidden. */
  hidden: number;
}

/** Null where the day has those tariffs already. With a `carrier`, nobody else's tariff changes. */
export function repriceDay(
  date: IsoDate,
  stored: StoredPlan,
  prescriptions: readonly Prescription[],
  current: Setup,
  carrier: string | null,
): RepricedDay | null {
  const setup = withTariffs(stored.setup, current, date, carrier);
  const day = underTariffs(stored.day, setup, date);
  if (isDeepStrictEqual([day.tariff, day.providers], [stored.day.tariff, stored.day.providers])) return null;
  const log = logInForce(day, stored.log, prescriptions);
  const hasNewTariff = (service: Service): boolean =>
    !isDeepStrictEqual(
      contractOf(day, vehicleOf(day, service)),
      contractOf(stored.day, vehicleOf(day, service)),
    );

  const services = stored.plan.services.map((service): Service => {
    const { record, ...plain } = service;
    if (!record || record.isHomeHidden) return service;
    const judged = judgeService(day, plain);
    if (hasNewTariff(service))
      return { ...plain, record: { ...recordWithActual(day, log, judged), distance: record.distance } };
    // Its price stands, but its patients' least price alone may be that of a carrier whose tariff has changed.
    const alone = judged.shares.map(({ individualCost }) => individualCost);
    if (alone.every((cost, index) => cost === record.shares[index].individualCost)) return service;
    const parts = divideInProportion(
      totalOf(record.price),
      judged.shares.map(({ share }) => share),
    );
    const shares = alone.map((individualCost, index) => ({ individualCost, share: parts[index] }));
    return { ...plain, record: { ...record, shares } };
  });
  return {
    stored: { ...stored, setup, day, plan: { ...stored.plan, services, lowerBound: null } },
    hidden: services.filter((service) => service.record?.isHomeHidden && hasNewTariff(service)).length,
  };
}

/** A carrier that has since been removed keeps the tariffs that the day has for it. */
function withTariffs(setup: Setup, current: Setup, date: IsoDate, only: string | null): Setup {
  const carriers = setup.carriers.map((carrier): Carrier => {
    const now = current.carriers.find(({ id }) => id === carrier.id);
    if (!now || (only !== null && only !== carrier.id)) return carrier;
    // By itself, a carrier that goes by the hospital's tariff is given it as its own, since the day keeps the old one.
    return only !== null && !ownTariffOn(now, date)
      ? { ...carrier, tariff: tariffOn(current, date), laterTariffs: [] }
      : { ...carrier, tariff: now.tariff, laterTariffs: now.laterTariffs };
  });
  const { tariff, laterTariffs } = only === null ? current : setup;
  return { ...setup, carriers, tariff, laterTariffs };
}

function underTariffs(day: Day, setup: Setup, date: IsoDate): Day {
  const { providers: priced } = providersOn(setup, date);
  const tariff = tariffOn(setup, date);
  const providers = day.providers.map((provider) => {
    const { id, carrier, contract } = provider;
    if (hasId(priced, id)) return { ...provider, contract: withId(priced, id).contract };
    const hasOwnTariff = carrier && !isDeepStrictEqual(contract.tariff, day.tariff);
    return hasOwnTariff ? provider : { ...provider, contract: { ...contract, tariff } };
  });
  return { ...day, tariff, providers };
}
