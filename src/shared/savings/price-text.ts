import type { IsoDate } from '../basics/units';
import type { PriceLine } from '../model/price-lines';
import { extraPatientPercent } from '../pricing/price';
import { ownTariffOn } from '../setup/carrier';
import type { Setup, VehicleClass } from '../setup/setup';
import type { Tariff } from '../setup/tariff';
import type { Wording } from '../text/wording';

/** The part of the tariff that a line of a price comes from. */
export function ruleBehind(
  line: PriceLine,
  lines: readonly PriceLine[],
  tariff: Tariff,
  vehicleClass: VehicleClass,
  words: Wording,
): string {
  const { t } = words;
  const rate = tariff[vehicleClass];
  switch (line.term) {
    case 'flat':
      return t('rate.flat', { amount: words.money(rate.flatCents), km: tariff.flatUpToKm });
    case 'distance':
      return t('rate.distance', { amount: words.money(rate.kmCents) });
    case 'extraPatients': {
      const billed = lines.find(({ term }) => term === 'distance')?.quantity ?? 0;
      return t('rate.extraPatients', { percent: extraPatientPercent(tariff, billed) });
    }
    case 'companions':
      return t('rate.companions', { percent: tariff.companionPercent });
    case 'waiting':
      return t(line.quantity > rate.fullRateWaitMinutes ? 'rate.longWaiting' : 'rate.waiting', {
        amount: words.money(rate.waitHourCents),
        free: tariff.freeWaitMinutes,
        full: rate.fullRateWaitMinutes,
      });
    case 'oxygen':
    case 'ventilator':
      return t('rate.each', { amount: words.money(tariff[`${line.term}Cents`]) });
    case 'noShow':
    case 'missed':
      return t(`rate.${line.term}`);
  }
}

/** `carrier` is the key of the one that drives. Its own tariff is named where it has one on that date. */
export function tariffName(
  setup: Setup,
  date: IsoDate,
  vehicleClass: VehicleClass,
  words: Wording,
  carrier?: string,
): string {
  const own = setup.carriers.find((each) => each.id === carrier && ownTariffOn(each, date));
  const { laterTariffs } = own ?? setup;
  const from = laterTariffs
    .map((tariff) => tariff.from)
    .filter((start) => start <= date)
    .sort()
    .at(-1);
  const className = words.t(`class.${vehicleClass}`);
  const name = own ? `${own.name}, ${className}` : className;
  return from
    ? words.t('rate.laterTariff', { name, from: words.shortDate(from) })
    : words.t(laterTariffs.length > 0 ? 'rate.firstTariff' : 'rate.onlyTariff', { name });
}
