import type { Id } from '../../../shared/basics/ids';
import { type Cents, type Minutes, MINUTES_PER_DAY } from '../../../shared/basics/units';
import { type Day, groupOf, sharedVehicles } from '../../../shared/model/day';
import { directDistance, limitsOf } from '../../../shared/model/limits';
import { type Plan, takesGroups, vehicleOf } from '../../../shared/model/plan';
import type { VehicleSupply } from '../../../shared/model/provider';
import { endsOf, type Request, type RequestId, timesOf } from '../../../shared/model/request';
import { unmetRidingRules } from '../../../shared/model/riding-rules';
import { withOtherIds } from '../../../shared/model/stops';
import { priceOn, totalOf } from '../../../shared/pricing/price';
import { mayEverShare } from '../../../shared/rules/judge';
import { judgePlan, type NumberedService } from '../../../shared/rules/judge-plan';
import { metresBetween } from '../../../shared/travel/travel';
import { GroupScheduler } from '../scheduling/group-scheduler';
import { byMerit, type Placement, placementsOnAny, placementWith, takeOff } from '../scheduling/placements';
import { isFixed, WorkingPlan } from '../scheduling/working-plan';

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
  /** One for each way of billing a group. */
  private readonly groupVehicles: VehicleSupply[];

  constructor(
    private readonly real: WorkingPlan,
    mostMove: Minutes,
  ) {
    for (let move = STEP; move <= mostMove; move += STEP) this.moves.push(-move, move);
    const requests = this.moves.flatMap((move) => real.day.requests.map((request) => copyAt(request, move)));
    this.working = real.copy(new GroupScheduler({ ...real.day, requests }, real.scheduler.matrix));
    const billedAlike = Map.groupBy(
      sharedVehicles(real.day),
      (each) => `${each.provider} ${each.class} ${each.base}`,
    );
    this.groupVehicles = [...billedAlike.values()].map(([vehicle]) => vehicle);
  }

  /** Each appointment's requests, with what the plan would save without them, the most first. */
  movable(): { own: Request[]; freed: Cents }[] {
    const isOpen = (service?: NumberedService): boolean => !!service && !isFixed(service);
    return [...Map.groupBy(this.real.day.requests, ({ requisition }) => requisition).values()]
      .filter((own) => timesOf(own, 'outward').length > 0)
      .filter((own) => own.every(({ id }) => isOpen(this.working.findCarrying(id))))
      .map((own) => ({ own, freed: this.real.cost - this.without(own).cost }))
      .sort((a, b) => b.freed - a.freed);
  }

  /** Null unless it saves more than `toBeat`. */
  bestFor(own: Request[], toBeat: Cents): Opportunity | null {
    const rest = this.without(own);
    const affordable = this.real.cost - rest.cost - toBeat;
    const near = own.map((request) =>
      rest.all.filter((entry) => this.leastToJoin(request, entry) < affordable),
    );
    const [appointment] = timesOf(own, 'outward');
    const tries = this.moves.flatMap((move) => {
      const isOnTheDay = appointment + move >= 0 && appointment + move < MINUTES_PER_DAY;
      const working =
        isOnTheDay &&
        placed(
          rest,
          own.map(({ id }) => idAt(id, move)),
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

  private without(own: Request[]): WorkingPlan {
    const rest = this.working.copy();
    for (const { id } of own) takeOff(rest, id);
    return rest;
  }

  /** Whatever the times, joining adds at least this. It cannot be done unless the first patient can pass the other's home. */
  private leastToJoin(joiner: Request, entry: NumberedService): Cents {
    const { day } = this.real;
    const [leader, ...rest] = groupOf(day, entry);
    if (isFixed(entry) || !mayEverShare([joiner, leader])) return Infinity;
    const pair = [joiner, leader].sort((a, b) => directDistance(day, b) - directDistance(day, a));
    const [[leg], { home }] = [pair[0].legs, endsOf(pair[1].legs[0])];
    const pastHome = metresBetween(day.travel, leg.from, home) + metresBetween(day.travel, home, leg.to);
    if (pastHome > limitsOf(day, leg).maxMetres) return Infinity;
    const vehicles = takesGroups(day, entry) ? [vehicleOf(day, entry)] : this.groupVehicles;
    return (
      Math.min(...vehicles.map((vehicle) => totalOf(priceOn(day, vehicle, [...pair, ...rest], 0)))) -
      entry.cost
    );
  }

  private judged(own: Request[], move: Minutes, working: WorkingPlan): Opportunity | null {
    const { real } = this;
    const requests = real.day.requests.map((request) =>
      own.includes(request) ? movedBy(request, move) : request,
    );
    const day = { ...real.day, requests };
    const legs = new Map(own.flatMap((request) => request.legs.map(({ id }) => [idAt(id, move), id])));
    const plan = {
      ...working.plan,
      services: working.plan.services.map((service) => withOtherIds(service, { legs })),
    };
    const { violations, cost, unmet } = judgePlan(day, plan);
    const unmetBefore = unmetRidingRules(real.day, real.all);
    if (violations.length > 0 || unmet.some((ridingRule) => !unmetBefore.includes(ridingRule))) return null;
    const services = own.map(({ id }) => working.carrying(idAt(id, move)));
    if (services.some(({ start }) => start < real.now)) return null;
    const joins = services.flatMap(({ number, requests }, index) =>
      requests.length > 1 && number !== real.carrying(own[index].id).number ? number : [],
    );
    return { requisition: own[0].requisition, move, saving: real.cost - cost, joins, day, plan };
  }
}

/** Each request in its cheapest place. Null where none of them can join anyone. */
function placed(rest: WorkingPlan, own: RequestId[], near: NumberedService[][]): WorkingPlan | null {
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
  return { ...request, legs: request.legs.map((leg) => ({ ...leg, time: leg.time + move })) };
}

function copyAt(request: Request, move: Minutes): Request {
  const legs = movedBy(request, move).legs.map((leg) => ({ ...leg, id: idAt(leg.id, move) }));
  return { ...request, id: idAt(request.id, move), legs };
}

function idAt<Kind extends string>(id: Id<Kind>, move: Minutes): Id<Kind> {
  return move === 0 ? id : (`${move} ${id}` as Id<Kind>);
}
