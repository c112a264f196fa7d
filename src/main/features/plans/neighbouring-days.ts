// A vehicle that works past midnight is in two days' plans.
import { addDays } from '../../../shared/basics/calendar';
import { withId } from '../../../shared/basics/ids';
import { ALWAYS, type IsoDate, MINUTES_PER_DAY, type Span } from '../../../shared/basics/units';
import type { VehicleId } from '../../../shared/model/provider';
import { spanOf } from '../../../shared/model/stops';
import { freeSpans } from '../../../shared/rules/physical-rules';
import type { Setup } from '../../../shared/setup/setup';
import type { Store } from '../../platform/store/database';
import { readPlan } from '../../platform/store/plans';

/** For each vehicle that the day before or the day after uses: the span that is left for this day. */
export function freeBetweenDays(store: Store, date: IsoDate, { rules }: Setup): Map<VehicleId, Span> {
  const free = new Map<VehicleId, Span>();
  for (const days of [-1, 1]) {
    const stored = readPlan(store, addDays(date, days));
    if (!stored) continue;
    const { day, plan } = stored;
    for (const [id, duty] of Map.groupBy(plan.services, ({ vehicle }) => vehicle)) {
      const vehicle = withId(day.vehicles, id);
      if (!vehicle.atOnce) continue;
      const spans = freeSpans(
        rules,
        vehicle,
        duty.map((service) => spanOf(day, service)),
      );
      const [from, until] = free.get(id) ?? ALWAYS;
      const [first, last] = [spans[0], spans[spans.length - 1]];
      free.set(id, days < 0 ? [last[0] - MINUTES_PER_DAY, until] : [from, first[1] + MINUTES_PER_DAY]);
    }
  }
  return free;
}
