import { z } from 'zod';
import { minutesFromClock } from '../../../shared/basics/clock';
import type { Cents, IsoDate } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import type { Day } from '../../../shared/model/day';
import type { Plan } from '../../../shared/model/plan';
import { judgePlan } from '../../../shared/rules/judge-plan';
import type { Setup } from '../../../shared/setup/setup';
import { changesBetween } from '../../planning/repair/compare';
import { placeAll, repairPlan } from '../../planning/repair/repair-plan';
import { outlinesOn, type ServiceOutline } from '../../planning/repair/service-outline';
import { GroupScheduler } from '../../planning/scheduling/group-scheduler';
import { WorkingPlan } from '../../planning/scheduling/working-plan';
import { readJson } from '../../platform/table-files/read-json';

/** How a plan differs from the one that `--keep` named. */
export interface Kept {
  changedServices: number[];
  /** What the best plan found by planning afresh would save on top. */
  replanSavingCents: Cents;
}

const clock = z
  .string()
  .regex(/^-?\d{1,2}:[0-5]\d$/, { error: 'setup.fault.clock' })
  .transform(minutesFromClock);
const rides = z.array(z.object({ request: z.string(), pickup: clock, dropoff: clock })).default([]);
/** Other keys are let through, since the file is a whole `--json` output, perhaps of a later release. */
const earlierSchema = z.object({
  date: z.string().optional(),
  services: z.array(
    z.object({
      number: z.int().min(1).optional(),
      vehicle: z.string().nullable(),
      outward: rides,
      return: rides,
    }),
  ),
});

export function readEarlierPlan(bytes: Uint8Array, date: IsoDate): ServiceOutline[] {
  const earlier = readJson(bytes, earlierSchema);
  if (earlier.date && earlier.date !== date)
    throw new Refusal('cli.keep.otherDate', { earlier: earlier.date, date });
  const isNumbered =
    new Set(earlier.services.flatMap(({ number }) => number ?? [])).size === earlier.services.length;
  return earlier.services.map((service, index) => {
    const [outward, homeward] = [service.outward, service.return].map((run) =>
      run.map(({ request, pickup, dropoff }) => ({ requisition: request, pickup, dropoff })),
    );
    return {
      number: (isNumbered && service.number) || index + 1,
      vehicleId: service.vehicle,
      cost: 0,
      outward,
      return: homeward,
    };
  });
}

/** The earlier plan with the fewest changes. `search` plans afresh from it, for the bound and for comparison. */
export async function keepPlan(
  day: Day,
  setup: Setup,
  earlier: ServiceOutline[],
  search: (start: Plan) => Promise<Plan>,
): Promise<{ plan: Plan; kept: Kept }> {
  const working = new WorkingPlan(new GroupScheduler(day));
  placeAll(working, repairPlan(working, setup, earlier));
  const { violations } = judgePlan(day, working.plan);
  if (violations.length > 0) throw new Refusal('solver.illegal', { rule: violations[0].rule });
  const fresh = await search(working.plan);
  return {
    plan: { ...working.plan, lowerBound: fresh.lowerBound },
    kept: {
      changedServices: changesBetween(earlier, outlinesOn(working, setup)).map(({ number }) => number),
      replanSavingCents: Math.max(0, working.cost - judgePlan(day, fresh).cost),
    },
  };
}
