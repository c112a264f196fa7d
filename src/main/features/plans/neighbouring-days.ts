// A vehicle that works past midnight is in two days' plans.
import { addDays } from '../../../shared/basics/calendar';
import { type IsoDate, MINUTES_PER_DAY } from '../../../shared/basics/units';
import { judgeService } from '../../../shared/rules/judge';
import type { Setup } from '../../../shared/setup/setup';
import type { Gap } from '../../planning/scheduling/group-scheduler';
import type { Store } from '../../platform/store/database';
import { readPlan } from '../../platform/store/plans';

/** By vehicle id, for those that the day before or the day after uses: the stretch that is left for this day. */
export function freeBetweenDays(store: Store, date: IsoDate, { rules }: Setup): Map<string, Gap> {
  const free = new Map<string, Gap>();
  for (const days of [-1, 1]) {
    const stored = readPlan(store, addDays(date, days));
    for (const service of stored?.plan.services ?? []) {
      if (!stored || service.vehicle === null) continue;
      const { id } = stored.setup.vehicles[service.vehicle];
      const [from, until] = free.get(id) ?? [-Infinity, Infinity];
      const { start, end } = judgeService(stored.day, service);
      free.set(
        id,
        days < 0
          ? [Math.max(from, end - MINUTES_PER_DAY + rules.turnaroundMinutes), until]
          : [from, Math.min(until, start + MINUTES_PER_DAY - rules.turnaroundMinutes)],
      );
    }
  }
  return free;
}
