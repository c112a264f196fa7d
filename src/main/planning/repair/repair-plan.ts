import type { Minutes } from '../../../shared/basics/units';
import type { RequestIndex } from '../../../shared/model/day';
import { requestKey } from '../../../shared/model/day-log';
import { directDistance } from '../../../shared/model/limits';
import type { Service } from '../../../shared/model/plan';
import { judgeService } from '../../../shared/rules/judge';
import { returnsBeforeArrival } from '../../../shared/rules/judge-plan';
import type { Setup } from '../../../shared/setup/setup';
import { latePlacements } from '../scheduling/late-placements';
import {
  byMerit,
  isSound,
  narrowedTo,
  type Placement,
  placementsOf,
  placementsOnAny,
} from '../scheduling/placements';
import type { WorkingPlan } from '../scheduling/working-plan';
import { keysIn, serviceFrom, type ServiceOutline } from './service-outline';

export interface Repair {
  /** The requests that are now in no service. */
  waiting: RequestIndex[];
  /** The numbers of the services that had to change. */
  touched: Set<number>;
}

interface Carried {
  outline: ServiceOutline;
  members: RequestIndex[];
  /** Hired, where its vehicle has left the fleet. */
  service: Service;
  hasVehicle: boolean;
}

/**
 * Puts an earlier plan's services in a working plan for the day as it now is, changing only those that must change.
 * The working plan starts with the services that are under way, and no others.
 */
export function repairPlan(working: WorkingPlan, setup: Setup, earlier: readonly ServiceOutline[]): Repair {
  const { day } = working;
  const taken = new Set(working.all.flatMap(({ requests }) => requests));
  const unclaimed = new Map(
    day.requests.flatMap((request, index) =>
      taken.has(index) ? [] : [[requestKey(request), index] as const],
    ),
  );
  const outlines = earlier.filter(({ number }) => !working.find(number));
  const touched = new Set<number>();
  const carried = outlines.flatMap((outline): Carried[] => {
    const members = keysIn(outline).flatMap((key) => {
      const request = unclaimed.get(key);
      return unclaimed.delete(key) && request !== undefined ? [request] : [];
    });
    working.lastNumber = Math.max(working.lastNumber, outline.number);
    if (members.length < keysIn(outline).length) touched.add(outline.number);
    const vehicle = setup.vehicles.findIndex(({ id }) => id === outline.vehicleId);
    const service = serviceFrom(day, outline, members, vehicle < 0 ? null : vehicle);
    return members.length > 0
      ? [{ outline, members, service, hasVehicle: vehicle >= 0 || outline.vehicleId === null }]
      : [];
  });

  working.remember(
    carried.map(({ outline: { number, start = Infinity }, service: { vehicle } }) => ({
      number,
      vehicle,
      start,
    })),
  );

  // Those that can stay go on first, so that repairing the others works around them.
  const broken: Carried[] = [];
  for (const each of carried.toSorted((a, b) => Number(!a.outline.isLocked) - Number(!b.outline.isLocked)))
    if (each.hasVehicle && isSound(working, each.service)) working.put(each.service);
    else broken.push(each);
  const waiting = [...unclaimed.values()];
  for (const each of broken) {
    touched.add(each.outline.number);
    const service = repaired(working, each);
    const staying = service ? working.put(service).requests : [];
    waiting.push(...each.members.filter((member) => !staying.includes(member)));
  }
  return { waiting, touched };
}

/** As many of its patients as can still go together: on their own vehicle if possible, and else on another. */
function repaired(working: WorkingPlan, { members, service, hasVehicle }: Carried): Service | null {
  const onOwn = (group: RequestIndex[]): Service | null =>
    hasVehicle ? narrowedTo(working, service, group) : null;
  const onOther = (group: RequestIndex[]): Service | null => {
    const [best] = placementsOnAny(working, group, { service, cost: 0 });
    return best ? { ...best.service, isLocked: service.isLocked } : null;
  };
  // Whoever breaks a rule is the likeliest to have changed, and so the first to be left out.
  const faulty = judgeService(working.day, service).violations.map(({ request }) => request);
  const suspects = members.toSorted((a, b) => Number(faulty.includes(b)) - Number(faulty.includes(a)));
  const lessOne =
    members.length > 1 ? suspects.map((left) => members.filter((member) => member !== left)) : [];
  const sound = members.filter((member) => !faulty.includes(member));
  for (const groups of [[members], lessOne, sound.length > 0 ? [sound] : []]) {
    for (const attempt of [onOwn, onOther]) {
      for (const group of groups) {
        const found = attempt(group);
        if (found) return found;
      }
    }
  }
  return null;
}

/** The places for a waiting request, the best first. Joining a service that has changed anyway comes before changing one more. */
export function rankedPlacements(
  working: WorkingPlan,
  request: RequestIndex,
  touched: ReadonlySet<number>,
): Placement[] {
  const placements = placementsOf(working, request);
  if (placements.length === 0) return latePlacements(working, request);
  const hired = placements.find(({ service }) => service.vehicle === null)?.costChange ?? Infinity;
  const isFree = ({ service, costChange }: Placement): boolean =>
    touched.has(service.number ?? NaN) && costChange <= hired;
  // At equal cost the fleet comes first, and then the soonest way home.
  const isHired = ({ service }: Placement): number => Number(service.vehicle === null);
  const leaves = ({ service }: Placement): Minutes =>
    service.outward ? 0 : (service.return?.sites[0].arrival ?? 0);
  return placements.sort(
    (a, b) =>
      a.unmet.length - b.unmet.length ||
      Number(isFree(b)) - Number(isFree(a)) ||
      byMerit(a, b) ||
      isHired(a) - isHired(b) ||
      leaves(a) - leaves(b),
  );
}

/** The farthest first, since the nearer can then join them. */
export function placeAll(working: WorkingPlan, { waiting, touched }: Repair): void {
  const distanceOf = (request: RequestIndex): number =>
    directDistance(working.day, working.day.requests[request]);
  const changed = new Set(touched);
  const place = (request: RequestIndex): unknown =>
    changed.add(working.put(rankedPlacements(working, request, changed)[0].service).number);
  for (const request of waiting.toSorted((a, b) => distanceOf(b) - distanceOf(a))) place(request);
  // A way in that has become later takes the way home with it.
  for (const { request = 0 } of returnsBeforeArrival(
    working.day,
    working.all,
    ({ isUnderWay }) => !isUnderWay,
  )) {
    const { number, requests, service } = working.carrying(request);
    const rest = requests.filter((member) => member !== request);
    const narrowed = rest.length > 0 ? narrowedTo(working, service, rest) : null;
    if (narrowed) working.put(narrowed);
    else working.delete(number);
    for (const each of narrowed ? [request] : requests) place(each);
  }
}
