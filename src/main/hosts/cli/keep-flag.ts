import { z } from 'zod';
import { minutesFromClock } from '../../../shared/basics/clock';
import type { Cents, IsoDate } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import type { Day } from '../../../shared/model/day';
import type { Plan } from '../../../shared/model/plan';
import { carrierVehicleId, fleetVehicleId, HIRED, type VehicleId } from '../../../shared/model/provider';
import { DIRECTIONS, legId, requestId } from '../../../shared/model/request';
import { judgePlan } from '../../../shared/rules/judge-plan';
import { ridesOf } from '../../../shared/rules/rides';
import { changesBetween, withNumbersOf } from '../../planning/repair/compare';
import { placeAll, repairPlan } from '../../planning/repair/repair-plan';
import type { ServiceOutline } from '../../planning/repair/service-outline';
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
      carrier: z.string().optional(),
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
    const journey =
      service.outward.length === 0 ? 'return' : service.return.length === 0 ? 'outward' : 'round';
    const rides = DIRECTIONS.flatMap((direction) =>
      service[direction].map(({ request: requisition, pickup, dropoff }) => {
        const request = requestId(requisition, journey);
        return { leg: legId(request, direction), request, requisition, direction, pickup, dropoff };
      }),
    );
    return {
      number: (isNumbered && service.number) || index + 1,
      vehicle: vehicleIdOf(service),
      requests: (journey === 'return' ? rides.toReversed() : ridesOf({ rides }, 'outward')).map(
        ({ request }) => request,
      ),
      rides,
    };
  });
}

function vehicleIdOf({ carrier, vehicle }: { carrier?: string; vehicle: string | null }): VehicleId {
  if (vehicle === null) return HIRED;
  return carrier === undefined ? fleetVehicleId(vehicle) : carrierVehicleId(carrier, vehicle);
}

/** The earlier plan with the fewest changes. `search` plans afresh from it, for the bound and for comparison. */
export async function keepPlan(
  day: Day,
  earlier: ServiceOutline[],
  search: (start: Plan) => Promise<Plan>,
): Promise<{ plan: Plan; kept: Kept }> {
  const working = new WorkingPlan(new GroupScheduler(day));
  placeAll(working, repairPlan(working, earlier));
  const { violations } = judgePlan(day, working.plan);
  if (violations.length > 0) throw new Refusal('solver.illegal', { rule: violations[0].rule });
  const found = await search(working.plan);
  const fresh = judgePlan(day, found);
  // Nobody is left uncovered for the sake of fewer changes.
  if (fresh.uncovered.length < working.uncovered.length) {
    const plan = { ...withNumbersOf(working.all, day, found), lastNumber: working.lastNumber };
    const changes = changesBetween(earlier, judgePlan(day, plan).services);
    return { plan, kept: { changedServices: changes.map(({ number }) => number), replanSavingCents: 0 } };
  }
  return {
    plan: { ...working.plan, lowerBound: found.lowerBound },
    kept: {
      changedServices: changesBetween(earlier, working.all).map(({ number }) => number),
      replanSavingCents: Math.max(0, working.cost - fresh.cost),
    },
  };
}
