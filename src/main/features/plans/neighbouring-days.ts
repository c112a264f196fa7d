// A vehicle that works past midnight is in two days' plans.
import { addDays } from '../../../shared/basics/calendar';
import { withId } from '../../../shared/basics/ids';
import { ALWAYS, type IsoDate, MINUTES_PER_DAY, type Span } from '../../../shared/basics/units';
import { providerOf } from '../../../shared/model/day';
import type { VehicleId } from '../../../shared/model/provider';
import { spanOf } from '../../../shared/model/stops';
import { freeSpans, type Timed } from '../../../shared/rules/physical-rules';
import type { Setup } from '../../../shared/setup/setup';
import type { Store } from '../../platform/store/database';
import { readPlan } from '../../platform/store/plans';

export interface OtherDays {
  /** The span that one of the fleet has left for this day. */
  free: Span;
  /** A carrier may have several alike, and so no such span. These are their services, by this day's clock. */
  busy: Timed[];
}

/** For each vehicle that the day before or the day after uses. */
export function useOnOtherDays(store: Store, date: IsoDate, { rules }: Setup): Map<VehicleId, OtherDays> {
  const uses = new Map<VehicleId, OtherDays>();
  for (const days of [-1, 1]) {
    const stored = readPlan(store, addDays(date, days));
    if (!stored) continue;
    const { day, plan } = stored;
    for (const [id, duty] of Map.groupBy(plan.services, ({ vehicle }) => vehicle)) {
      const vehicle = withId(day.vehicles, id);
      if (!vehicle.base) continue;
      const times = duty
        .map((service) => spanOf(day, service))
        .map(({ start, end }) => ({
          start: start + days * MINUTES_PER_DAY,
          end: end + days * MINUTES_PER_DAY,
        }));
      const { free, busy } = uses.get(id) ?? { free: ALWAYS, busy: [] };
      if (providerOf(day, vehicle).carrier) uses.set(id, { free, busy: [...busy, ...times] });
      else {
        const spans = freeSpans(rules, vehicle, times);
        uses.set(id, {
          busy,
          free: days < 0 ? [spans[spans.length - 1][0], free[1]] : [free[0], spans[0][1]],
        });
      }
    }
  }
  return uses;
}
