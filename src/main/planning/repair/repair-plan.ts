import type { Minutes } from '../../../shared/basics/units';
import { requestOf } from '../../../shared/model/day';
import { directDistance } from '../../../shared/model/limits';
import { plainService, type Service } from '../../../shared/model/plan';
import { isHired } from '../../../shared/model/provider';
import { legFor, type RequestId } from '../../../shared/model/request';
import { visitsOf } from '../../../shared/model/stops';
import { type JudgedService, judgeService } from '../../../shared/rules/judge';
import { returnsBeforeArrival } from '../../../shared/rules/judge-plan';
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
import { serviceFrom, type ServiceOutline } from './service-outline';

export interface Repair {
  /** The requests that are now in no service. */
  waiting: RequestId[];
  /** The numbers of the services that had to change. */
  touched: Set<number>;
}

/**
 * Puts an earlier plan's services in a working plan for the day as it now is, changing only those that must change.
 * The working plan starts with the services that are under way, and no others.
 */
export function repairPlan(working: WorkingPlan, earlier: readonly ServiceOutline[]): Repair {
  const { day } = working;
  const taken = new Set(working.all.flatMap(({ requests }) => requests));
  const unclaimed = new Set(day.requests.flatMap(({ id }) => (taken.has(id) ? [] : id)));
  const touched = new Set<number>();
  const carried = earlier
    .filter(({ number }) => !working.find(number))
    .flatMap((outline) => {
      const { number, requests, start = Infinity } = outline;
      const members = requests.filter((request) => unclaimed.has(request));
      for (const member of members) unclaimed.delete(member);
      working.lastNumber = Math.max(working.lastNumber, number);
      if (members.length < requests.length) touched.add(number);
      if (members.length === 0) return [];
      const service = judgeService(day, serviceFrom(day, outline, members));
      return {
        number,
        vehicle: service.vehicle,
        start,
        service,
        hasVehicle: service.vehicle === outline.vehicle,
      };
    });
  working.remember(carried);

  // Those that can stay go on first, so that repairing the others works around them.
  const broken: typeof carried = [];
  for (const each of carried.toSorted((a, b) => Number(!a.service.isLocked) - Number(!b.service.isLocked)))
    if (each.hasVehicle && isSound(working, each.service)) working.putJudged(each.service);
    else broken.push(each);

  const waiting = [...unclaimed];
  for (const { number, service, hasVehicle } of broken) {
    touched.add(number);
    const rest = repaired(working, service, hasVehicle);
    const staying = rest ? working.put(rest).requests : [];
    waiting.push(...service.requests.filter((member) => !staying.includes(member)));
  }
  return { waiting, touched };
}

/** As many of its patients as can still go together: on their own vehicle if possible, and else on another. */
function repaired(working: WorkingPlan, service: JudgedService, hasVehicle: boolean): Service | null {
  const members = service.requests;
  const onOwn = (group: RequestId[]): Service | null =>
    hasVehicle ? narrowedTo(working, service, group) : null;
  const onOther = (group: RequestId[]): Service | null => {
    const [best] = placementsOnAny(working, group, plainService(service));
    return best ? { ...best.service, isLocked: service.isLocked } : null;
  };
  // Whoever breaks a rule is the likeliest to have changed, and so the first to be left out.
  const faulty = service.violations.map(({ request }) => request);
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
  request: RequestId,
  touched: ReadonlySet<number>,
): Placement[] {
  const placements = placementsOf(working, request);
  if (placements.length === 0) return latePlacements(working, request);
  const hired = placements.find(({ service }) => isHired(service))?.costChange ?? Infinity;
  const isFree = ({ service, costChange }: Placement): boolean =>
    service.number !== undefined && touched.has(service.number) && costChange <= hired;
  // At equal cost the fleet comes first, and then the soonest way home.
  const isWayHome = !legFor(requestOf(working.day, request), 'outward');
  const leaves = ({ service }: Placement): Minutes => (isWayHome ? visitsOf(service)[0].arrival : 0);
  return placements.sort(
    (a, b) =>
      a.unmet.length - b.unmet.length ||
      Number(isFree(b)) - Number(isFree(a)) ||
      byMerit(a, b) ||
      Number(isHired(a.service)) - Number(isHired(b.service)) ||
      leaves(a) - leaves(b),
  );
}

/** The farthest first, since the nearer can then join them. */
export function placeAll(working: WorkingPlan, { waiting, touched }: Repair): void {
  const distanceOf = (request: RequestId): number =>
    directDistance(working.day, requestOf(working.day, request));
  const changed = new Set(touched);
  const place = (request: RequestId): unknown =>
    changed.add(working.put(rankedPlacements(working, request, changed)[0].service).number);
  for (const request of waiting.toSorted((a, b) => distanceOf(b) - distanceOf(a))) place(request);
  // A way in that has become later takes the way home with it.
  const tooSoon = returnsBeforeArrival(working.day, working.all, ({ isUnderWay }) => !isUnderWay);
  for (const request of tooSoon.flatMap((violation) => violation.request ?? [])) {
    const service = working.carrying(request);
    const { number, requests } = service;
    const rest = requests.filter((member) => member !== request);
    const narrowed = rest.length > 0 ? narrowedTo(working, service, rest) : null;
    if (narrowed) working.put(narrowed);
    else working.delete(number);
    for (const each of narrowed ? [request] : requests) place(each);
  }
}
