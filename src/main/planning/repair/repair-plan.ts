import type { Minutes } from '../../../shared/basics/units';
import { hireOn, requestOf } from '../../../shared/model/day';
import { directDistance } from '../../../shared/model/limits';
import { plainService, type Service, vehicleOf } from '../../../shared/model/plan';
import { FLEET, isHired } from '../../../shared/model/provider';
import { legFor, type RequestId } from '../../../shared/model/request';
import { visitsOf } from '../../../shared/model/stops';
import { type JudgedService, judgeService } from '../../../shared/rules/judge';
import { returnsBeforeArrival } from '../../../shared/rules/judge-plan';
import { isTooLate } from '../scheduling/availability';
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
 * The working plan starts with the services that are under way, and no others. With `regroups`, a service that its own
 * vehicle can no longer take is broken up, where it would otherwise go whole to another.
 */
export function repairPlan(
  working: WorkingPlan,
  earlier: readonly ServiceOutline[],
  { regroups = false } = {},
): Repair {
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
    const rest = repaired(working, service, hasVehicle, regroups);
    const staying = rest ? working.put(rest).requests : [];
    waiting.push(...service.requests.filter((member) => !staying.includes(member)));
  }
  return { waiting, touched };
}

/** As many of its patients as can still go together: on their own vehicle if possible, and else on another. */
function repaired(
  working: WorkingPlan,
  service: JudgedService,
  hasVehicle: boolean,
  regroups: boolean,
): Service | null {
  const members = service.requests;
  const onOwn = (group: RequestId[]): Service | null =>
    hasVehicle ? narrowedTo(working, service, group) : null;
  const onOther = (group: RequestId[]): Service | null => {
    const [best] = regroups ? [] : placementsOnAny(working, group, plainService(service));
    return best ? { ...best.service, isLocked: service.isLocked } : null;
  };
  // Whoever breaks a rule is the likeliest to have changed, and so the first to be left out.
  const faulty = service.violations.flatMap(({ rule, request }) =>
    rule === 'area' && !hasVehicle ? [] : request,
  );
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
  if (placements.length === 0) return mustBeLate(working, request) ? latePlacements(working, request) : [];
  const isBoughtAlone = ({ service }: Placement): boolean =>
    service.number === undefined && vehicleOf(working.day, service).provider !== FLEET;
  const alone = placements.find(isBoughtAlone)?.costChange ?? Infinity;
  const isFree = ({ service, costChange }: Placement): boolean =>
    service.number !== undefined && touched.has(service.number) && costChange <= alone;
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

/** Lateness that only a lack of vehicles would cause is for the coordinator to choose, so that request is left uncovered. */
function mustBeLate(working: WorkingPlan, id: RequestId): boolean {
  const request = requestOf(working.day, id);
  return (
    !!hireOn(working.day) ||
    isTooLate(working.day, request, working.now) ||
    working.lastArrivalOf([id]) > request.legs[0].time
  );
}

/** The farthest first, since the nearer can then join them. Whoever has no place is left uncovered. */
export function placeAll(working: WorkingPlan, { waiting, touched }: Repair): void {
  const distanceOf = (request: RequestId): number =>
    directDistance(working.day, requestOf(working.day, request));
  const changed = new Set(touched);
  const place = (request: RequestId): void => {
    const best = rankedPlacements(working, request, changed).at(0);
    if (best) changed.add(working.put(best.service).number);
  };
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

/** Gives those who were uncovered already any legal place that has come free. */
export function coverWhereFree(working: WorkingPlan, requests: readonly RequestId[]): void {
  for (const request of requests) {
    const best = working.findCarrying(request) ? undefined : placementsOf(working, request).at(0);
    if (best) working.put(best.service);
  }
}
