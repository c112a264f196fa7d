import {
  type Cents,
  type Metres,
  metresFromKm,
  type Minutes,
  MINUTES_PER_DAY,
} from '../../../shared/basics/units';
import type { Day, Request, RequestIndex } from '../../../shared/model/day';
import { directDistance } from '../../../shared/model/limits';
import type { Plan } from '../../../shared/model/plan';
import { unmetRidingRules } from '../../../shared/model/riding-rules';
import { cheapest, priceLines, totalOf } from '../../../shared/pricing/price';
import { judgePlan } from '../../../shared/rules/judge-plan';
import { VEHICLE_CLASSES } from '../../../shared/setup/setup';
import { metresBetween } from '../../../shared/travel/travel';
import { GroupScheduler } from '../scheduling/group-scheduler';
import { byMerit, type Placement, placementsOnAny, placementWith, takeOff } from '../scheduling/placements';
import { renumberedRuns } from '../scheduling/runs';
import { isFixed, WorkingPlan, type WorkingService } from '../scheduling/working-plan';

/** One appointment at another time, with the judged plan that then costs less. Each stands alone: two may not add up. */
export interface Opportunity {
  requisition: string;
  move: Minutes;
  saving: Cents;
  /** The numbers of the services that the patient is not in now, and would join. */
  joins: number[];
  day: Day;
  plan: Plan;
}

const STEP: Minutes = 5;
/** Less is not worth a call to the clinic. */
const LEAST_SAVING: Cents = 100;
/** A smaller move is preferred if it brings this part of the best one's saving. */
const NEARLY_ALL = 0.9;

/** Works on a day that has a copy of every request at every other time, so that one scheduler serves for all moves. */
export class Mover {
  private readonly moves: Minutes[] = [0];
  private readonly working: WorkingPlan;

  constructor(
    private readonly real: WorkingPlan,
    mostMove: Minutes,
  ) {
    for (let move = STEP; move <= mostMove; move += STEP) this.moves.push(-move, move);
    const requests = this.moves.flatMap((move) => real.day.requests.map((request) => movedBy(request, move)));
    this.working = new WorkingPlan(
      new GroupScheduler({ ...real.day, requests }, real.scheduler.matrix),
      real.lastNumber,
      real.availability,
    );
    for (const { service } of real.all) this.working.put(service);
    this.working.remember(real.all);
  }

  /** Each appointment's requests, with what the plan would save without them, the most first. */
  movable(): { own: RequestIndex[]; freed: Cents }[] {
    const { requests } = this.real.day;
    return [...Map.groupBy(requests.keys(), (index) => requests[index].requisition).values()]
      .filter((own) => own.some((request) => requests[request].journey !== 'return'))
      .filter((own) => !own.some((request) => isFixed(this.working.carrying(request))))
      .map((own) => ({ own, freed: this.real.cost - this.without(own).cost }))
      .sort((a, b) => b.freed - a.freed);
  }

  /** Null unless it saves more than `toBeat`. */
  bestFor(own: RequestIndex[], toBeat: Cents): Opportunity | null {
    const { requests } = this.real.day;
    const rest = this.without(own);
    const affordable = this.real.cost - rest.cost - toBeat;
    const near = own.map((request) =>
      rest.all.filter((entry) => leastToJoin(rest.day, request, entry) < affordable),
    );
    const isOnTheDay = (move: Minutes): boolean =>
      own.every(
        (request) =>
          requests[request].appointment + move >= 0 && requests[request].appointment + move < MINUTES_PER_DAY,
      );
    const tries = this.moves.flatMap((move, copy) => {
      const working =
        isOnTheDay(move) &&
        placed(
          rest,
          own.map((request) => request + copy * requests.length),
          near,
        );
      return working ? [{ move, working, saving: this.real.cost - working.cost }] : [];
    });
    // What the same change saves with no move at all is the search's to find, and no reason to call a clinic.
    const unmoved = Math.max(0, tries.find(({ move }) => move === 0)?.saving ?? 0);
    const enough = Math.max(
      unmoved + LEAST_SAVING,
      NEARLY_ALL * Math.max(...tries.map(({ saving }) => saving)),
    );
    for (const { move, working, saving } of tries) {
      const opportunity = saving >= enough && saving > toBeat && this.judged(own, move, working);
      if (opportunity) return opportunity;
    }
    return null;
  }

  private without(own: RequestIndex[]): WorkingPlan {
    const rest = this.working.copy();
    for (const request of own) takeOff(rest, request);
    return rest;
  }

  private judged(own: RequestIndex[], move: Minutes, working: WorkingPlan): Opportunity | null {
    const { real } = this;
    const { requests } = real.day;
    const day = {
      ...real.day,
      requests: requests.map((request, index) => (own.includes(index) ? movedBy(request, move) : request)),
    };
    const plan = {
      ...working.plan,
      services: working.plan.services.map((service) => ({
        ...service,
        ...renumberedRuns(service, (copy) => copy % requests.length),
      })),
    };
    const { violations, cost, unmet, services } = judgePlan(day, plan);
    const unmetBefore = unmetRidingRules(real.day, real.all);
    if (violations.length > 0 || unmet.some((ridingRule) => !unmetBefore.includes(ridingRule))) return null;
    const places = own.map((request) => ({
      request,
      service: services.find((each) => each.requests.includes(request)),
    }));
    if (places.some(({ service }) => !service || service.start < real.now)) return null;
    const joins = places.flatMap(({ request, service }) =>
      service && service.requests.length > 1 && service.number !== real.carrying(request).number
        ? [service.number]
        : [],
    );
    return { requisition: requests[own[0]].requisition, move, saving: real.cost - cost, joins, day, plan };
  }
}

/** Whatever the times, joining adds at least this. It cannot be done unless the first patient can pass the other's home. */
function leastToJoin(day: Day, request: RequestIndex, entry: WorkingService): Cents {
  const { requests, travel, rules } = day;
  const [joiner, leader, ...rest] = [request, ...entry.requests].map((each) => requests[each]);
  const pair = [joiner, leader].sort((a, b) => directDistance(day, b) - directDistance(day, a));
  if (isFixed(entry) || joiner.journey !== leader.journey || joiner.ridesAlone || leader.ridesAlone)
    return Infinity;
  const way = [pair[0].home, pair[1].home, pair[0].site];
  if (joiner.journey === 'return') way.reverse();
  const metres = (from: number, to: number): Metres => metresBetween(travel, way[from], way[to]);
  if (metres(0, 1) + metres(1, 2) - metres(0, 2) > metresFromKm(rules.maxDetourKm)) return Infinity;
  const origins =
    entry.vehicle === null
      ? day.bases.flatMap((base) => VEHICLE_CLASSES.map((each) => ({ class: each, base })))
      : [day.vehicles[entry.vehicle]];
  return (
    totalOf(cheapest(origins.map((origin) => priceLines(day, [...pair, ...rest], origin, 0)))) - entry.cost
  );
}

/** Each request in its cheapest place. Null where none of them can join anyone. */
function placed(rest: WorkingPlan, own: RequestIndex[], near: WorkingService[][]): WorkingPlan | null {
  const joinings = (working: WorkingPlan, index: number): Placement[] =>
    near[index].flatMap(({ number }) => placementWith(working, own[index], working.get(number)) ?? []);
  const first = joinings(rest, 0);
  if (first.length === 0 && (own.length === 1 || joinings(rest, 1).length === 0)) return null;
  return own.reduce<WorkingPlan | null>((working, request, index) => {
    if (!working) return null;
    const places = [
      ...(index === 0 ? first : joinings(working, index)),
      ...(own.length > 1 ? placementsOnAny(working, [request]) : []),
    ];
    return places.length > 0 ? working.with(places.sort(byMerit)[0].service) : null;
  }, rest);
}

function movedBy(request: Request, move: Minutes): Request {
  // An outward journey with no end time has zero there.
  return { ...request, appointment: request.appointment + move, end: request.end && request.end + move };
}
