// A vehicle that works past midnight is in two days' plans.
import { addDays } from '../../shared/calendar';
import { judgeService } from '../../shared/rules/judge';
import type { Setup } from '../../shared/setup';
import { type IsoDate, MINUTES_PER_DAY } from '../../shared/units';
import type { Gap } from '../editing/workbench';
import type { Store } from '../store/database';
import { readPlan } from '../store/plans';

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
