import type { IsoDate } from '../basics/units';
import type { PriceLine } from '../model/price-lines';
import { extraPatientPercent } from '../pricing/price';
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
      return t('rate.noShow');
  }
}

export function tariffName(setup: Setup, date: IsoDate, vehicleClass: VehicleClass, words: Wording): string {
  const from = setup.laterTariffs
    .map((tariff) => tariff.from)
    .filter((start) => start <= date)
    .sort()
    .at(-1);
  const name = words.t(`class.${vehicleClass}`);
  return from
    ? words.t('rate.laterTariff', { name, from: words.shortDate(from) })
    : words.t(setup.laterTariffs.length > 0 ? 'rate.firstTariff' : 'rate.onlyTariff', { name });
}
