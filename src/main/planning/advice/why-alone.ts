import type { Cents } from '../../../shared/basics/units';
import { groupOf, requestOf, sharedVehicles } from '../../../shared/model/day';
import { isClassEnough } from '../../../shared/model/limits';
import { FLEET, isHired, type VehicleSupply } from '../../../shared/model/provider';
import type { RequestId } from '../../../shared/model/request';
import { priceOn, totalOf } from '../../../shared/pricing/price';
import { ledByEach, suits } from '../../../shared/rules/judge';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import { placementOn, placementsOnAny, takeOff, unmetIn } from '../scheduling/placements';
import { isFixed, WorkingPlan } from '../scheduling/working-plan';
import { lastObstacle, type VehicleTest } from './last-obstacle';
import { type Miss, nearestMisses } from './nearest-misses';

/** In the order in which each is looked for: the first that holds is what stands between the patient and a saving. */
const CAUSES = [
  'couldShare',
  'fixed',
  'fleetBusy',
  'cheaperAlone',
  'noVehicle',
  'noCarrier',
  'ridingRule',
] as const;
export type Cause = (typeof CAUSES)[number] | 'prescribed' | 'nobodyNear';

/** Why no vehicle of the fleet takes a hired patient, in the order in which a vehicle is ruled out. */
export type HireCause =
  'noFleet' | 'noAmbulance' | 'noRoom' | 'dearer' | 'dayOff' | 'noShift' | 'busy' | 'free';

export interface WhyAlone {
  /** Null for a patient in the fleet. */
  hiredBecause: HireCause | null;
  cause: Cause;
  /** Someone with whom the patient could share, were it not for the cause. */
  partner: RequestId | null;
  misses: Miss[];
}

/** A group with the patient that the rules on place and time allow. */
interface Chance {
  cause: (typeof CAUSES)[number];
  partner: RequestId;
}

/** Tries the patient with every other service, and with every other patient taken out of theirs. */
export function whyAlone(current: WorkingPlan, request: RequestId): WhyAlone {
  const own = current.carrying(request);
  // For a service that has set out, the question is why it was planned so, when there was still time.
  const before =
    own.start < current.now
      ? WorkingPlan.of(current.scheduler, current.plan, { ...current.availability, now: -Infinity })
      : current;
  const hiredBecause = isHired(own) ? whyHired(before, own) : null;
  if (requestOf(before.day, request).needs.ridesAlone)
    return { hiredBecause, cause: 'prescribed', partner: null, misses: [] };
  const working = before.copy();
  takeOff(working, request);
  const freed = before.cost - working.cost;

  const chances = working.all.flatMap((entry): Chance[] => {
    const groups = [
      entry.requests,
      ...(entry.requests.length > 1 ? entry.requests.map((partner) => [partner]) : []),
    ];
    return groups.flatMap((partners) => {
      const cause = obstacleTo(working, [...partners, request], entry, freed);
      if (!cause) return [];
      const isHeld = cause === 'couldShare' && (isFixed(entry) || isFixed(own));
      return { cause: isHeld ? 'fixed' : cause, partner: partners[0] };
    });
  });
  const [chance] = chances.sort((a, b) => CAUSES.indexOf(a.cause) - CAUSES.indexOf(b.cause));
  return {
    hiredBecause,
    cause: chance?.cause ?? 'nobodyNear',
    partner: chance?.partner ?? null,
    misses: nearestMisses(working, request, freed),
  };
}

function whyHired(working: WorkingPlan, own: NumberedService): HireCause {
  const { day, scheduler } = working;
  const group = groupOf(day, own);
  const shapes = scheduler.shapes(own.requests);
  const tests: VehicleTest<HireCause>[] = [
    ['noFleet', () => true],
    ['noAmbulance', (vehicle) => isClassEnough(vehicle, group[0].needs)],
    ['noRoom', (vehicle) => suits(day, vehicle, group)],
    ['dearer', (vehicle) => totalOf(priceOn(day, vehicle, group)) <= own.cost],
    ['dayOff', (vehicle) => working.isWorking(vehicle)],
    ['noShift', (vehicle) => scheduler.couldTake(vehicle, own.requests, shapes)],
    ['busy', (vehicle) => placementOn(working, own.requests, vehicle, own, shapes) !== null],
  ];
  return lastObstacle(sharedVehicles(day), tests) ?? 'free';
}

/** Why the group is not a service. Its other members come from `entry`. Null where the rules on place and time forbid it. */
function obstacleTo(
  before: WorkingPlan,
  members: RequestId[],
  entry: NumberedService,
  freed: Cents,
): Chance['cause'] | null {
  const { scheduler, day } = before;
  const shapes = scheduler.shapes(members);
  if (shapes.length === 0) return null;
  const able = day.vehicles.filter((vehicle) => scheduler.couldTake(vehicle, members, shapes));
  const butForArea = (vehicle: VehicleSupply): boolean =>
    scheduler.couldTake({ ...vehicle, provider: FLEET }, members, shapes);
  if (able.length === 0) return sharedVehicles(day).some(butForArea) ? 'noCarrier' : 'noVehicle';

  const working = before.copy();
  for (const partner of members.slice(0, -1)) takeOff(working, partner);
  const keepsRidingRules = ({ id }: VehicleSupply): boolean => unmetIn(working, members, id).length === 0;
  if (!able.some(keepsRidingRules)) return 'ridingRule';
  const worth = freed + entry.cost - (working.find(entry.number)?.cost ?? 0);
  if (
    placementsOnAny(working, members).some(
      ({ costChange, unmet }) => unmet.length === 0 && costChange < worth,
    )
  )
    return 'couldShare';

  const [group] = ledByEach(day, groupOf(day, { requests: members }));
  const wouldSave = able.some(
    (vehicle) => keepsRidingRules(vehicle) && totalOf(priceOn(day, vehicle, group)) < worth,
  );
  return wouldSave ? 'fleetBusy' : 'cheaperAlone';
}
