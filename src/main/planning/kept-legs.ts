import type { Day } from '../../shared/day';
import type { Plan } from '../../shared/plan';
import { judgeService, legsOf } from '../../shared/rules/judge';
import { type KeptTravel, legIndex, type Place } from '../../shared/travel';

/** The day with only the legs that judging and pricing this plan read: those driven, and those that anyone is billed by. */
export function keptFor(day: Day, plan: Plan): Day {
  const { travel } = day;
  if (travel.kind !== 'table') return day;
  const legs: KeptTravel['legs'] = {};
  const keep = (from: Place, to: Place): void => {
    const at = legIndex(travel, from, to);
    legs[at] = [travel.metres[at], travel.minutes[at], travel.sources[at]];
  };
  const keepBothWays = (one: Place, other: Place): void => {
    keep(one, other);
    keep(other, one);
  };
  for (const service of plan.services)
    for (const leg of legsOf(day, judgeService(day, service))) keep(...leg);
  for (const { home, site } of day.requests) {
    keepBothWays(home, site);
    for (const base of day.bases) for (const place of [home, site]) keepBothWays(base, place);
  }
  const { points, basis, offRoad } = travel;
  return { ...day, travel: { kind: 'kept', points, basis, offRoad, legs } };
}
