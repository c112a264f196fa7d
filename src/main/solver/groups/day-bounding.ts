// What a day promises the proof, so that it can rule groups out unseen.
import type { Rules } from '../../../shared/setup/setup';
import type { Bounding } from '../common/model';
import { twinsBy } from '../common/pairs';
import type { GroupDay } from './group-day';
import type { RateCard } from './rate-card';
import type { RidingRuleList } from './riding-rule-list';

interface Priced {
  day: GroupDay;
  cards: readonly RateCard[];
  cardsLed: readonly number[][];
  ridingRules: RidingRuleList;
}

/** `offers` are the optimistic ones. */
export function dayBounding(
  { day, cards, cardsLed, ridingRules }: Priced,
  offers: Bounding['offers'],
): Bounding {
  const { requests } = day;
  const waitHourCents = Math.max(0, ...cards.map(({ origin }) => origin.tariff[origin.class].waitHourCents));
  return {
    offers,
    leastJoinCost: (first, other) => {
      let least = Infinity;
      for (const index of cardsLed[first]) {
        const card = cards[index];
        if (card.mayJoin[other]) least = Math.min(least, card.joinCost(first, other));
      }
      return least - ridingRules.mostEarnedBy(other);
    },
    // Waiting is billed from the latest appointment, so a later one can shorten it.
    rank: Int32Array.from(day.requests, ({ journey, appointment }) =>
      journey === 'round' ? appointment : 0,
    ),
    mostRebate: (first, other) =>
      Math.ceil(((requests[other].appointment - requests[first].appointment) * waitHourCents) / 60) + 1,
    twin: twinsBy(requests.length, (index) => {
      const { source, ...placesAndTimes } = requests[index];
      return ridingRules.has(index)
        ? index
        : JSON.stringify([
            placesAndTimes,
            source.needs,
            source.livesInSiteMunicipality,
            source.municipality,
            source.refusedBy,
          ]);
    }),
  };
}

/** A service that took no time at all would still be given a minute, and a bound would then be too cautious to be true. */
export function takesTime({ siteMinutes, turnaroundMinutes, handlingMinutes }: Rules): boolean {
  return siteMinutes + turnaroundMinutes + Math.min(...Object.values(handlingMinutes)) > 0;
}
