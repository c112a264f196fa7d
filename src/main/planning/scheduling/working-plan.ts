import { hasId, withId } from '../../../shared/basics/ids';
import { ALWAYS, type Cents, type Minutes, type Span, sumOf } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import { type Day, groupOf } from '../../../shared/model/day';
import { plainService, type Plan, type Service } from '../../../shared/model/plan';
import { isOnDuty, type VehicleId, type VehicleSupply } from '../../../shared/model/provider';
import { legFor, type RequestId } from '../../../shared/model/request';
import { type JudgedService, judgeService } from '../../../shared/rules/judge';
import {
  arrivalsAtSite,
  judgePlan,
  notCarried,
  type NumberedService,
} from '../../../shared/rules/judge-plan';
import { fitsBetween, freeSpans, type Timed } from '../../../shared/rules/physical-rules';
import { ANY_TIME, type Availability, faultsOfVehicle, NOTICE_MINUTES } from './availability';
import type { GroupScheduler } from './group-scheduler';

/** Not to be changed by anything but the coordinator's word about this very service. */
export function isFixed({ isLocked, isUnderWay }: JudgedService): boolean {
  return isLocked || isUnderWay;
}

/** A plan being worked on. Its services are known by number, and some requests may be in none. */
export class WorkingPlan {
  private services = new Map<number, NumberedService>();
  private duties: Map<VehicleId, NumberedService[]> | null = null;
  private arrivals: Map<string, Minutes> | null = null;
  /** By number: the vehicle and start that a service had in the plan being changed. */
  private earlier: ReadonlyMap<number | undefined, Pick<JudgedService, 'vehicle' | 'start'>> = new Map();

  constructor(
    readonly scheduler: GroupScheduler,
    public lastNumber = 0,
    readonly availability: Availability = ANY_TIME,
  ) {}

  static of(scheduler: GroupScheduler, plan: Plan, availability = ANY_TIME): WorkingPlan {
    const working = new WorkingPlan(scheduler, plan.lastNumber, availability);
    for (const service of judgePlan(scheduler.day, plan).services) working.putJudged(service);
    working.remember(working.all);
    return working;
  }

  get now(): Minutes {
    return this.availability.now;
  }

  get day(): Day {
    return this.scheduler.day;
  }

  get all(): NumberedService[] {
    return [...this.services.values()];
  }

  get cost(): Cents {
    return sumOf(this.all, ({ cost }) => cost);
  }

  /** The requests that are in no service. */
  get uncovered(): RequestId[] {
    return notCarried(this.day, this.all);
  }

  get plan(): Plan {
    return { services: this.all.map(plainService), lowerBound: null, lastNumber: this.lastNumber };
  }

  /** A `scheduler` that is given must judge the services alike. */
  copy(scheduler = this.scheduler): WorkingPlan {
    const copy = new WorkingPlan(scheduler, this.lastNumber, this.availability);
    copy.earlier = this.earlier;
    copy.services = new Map(this.services);
    return copy;
  }

  /** A service that keeps its vehicle may keep its start too, however soon that is. */
  remember(services: readonly Pick<NumberedService, 'number' | 'vehicle' | 'start'>[]): void {
    this.earlier = new Map(services.map((service) => [service.number, service]));
  }

  with(service: Service): WorkingPlan {
    const copy = this.copy();
    copy.put(service);
    return copy;
  }

  find(number: number): NumberedService | undefined {
    return this.services.get(number);
  }

  get(number: number): NumberedService {
    return this.find(number) ?? refuseAsStale();
  }

  /** None for a request that is uncovered. */
  findCarrying(request: RequestId): NumberedService | undefined {
    if (!hasId(this.day.requests, request)) refuseAsStale();
    return this.all.find(({ requests }) => requests.includes(request));
  }

  carrying(request: RequestId): NumberedService {
    return this.findCarrying(request) ?? refuseAsStale();
  }

  /** Replaces the service of the same number. One with none gets the next. */
  put(service: Service): NumberedService {
    return this.putJudged(judgeService(this.day, service));
  }

  /** For one that has been judged on this very day. */
  putJudged(judged: JudgedService): NumberedService {
    const service = { ...judged, number: judged.number ?? this.lastNumber + 1 };
    this.lastNumber = Math.max(this.lastNumber, service.number);
    this.services.set(service.number, service);
    const duty = this.duties?.get(service.vehicle) ?? [];
    duty.push(service);
    this.duties?.set(service.vehicle, duty);
    this.arrivals = null;
    return service;
  }

  delete(number: number): void {
    this.services.delete(number);
    this.arrivals = null;
  }

  /** In no particular order. */
  dutyOf(vehicle: VehicleId): NumberedService[] {
    this.duties ??= Map.groupBy(this.services.values(), (service) => service.vehicle);
    // Those that have been replaced or deleted are still listed, which spares grouping them all after each change.
    return (this.duties.get(vehicle) ?? []).filter((service) => this.find(service.number) === service);
  }

  /** The soonest that these patients can be collected to go home: once the last of them has arrived. */
  lastArrivalOf(members: readonly RequestId[]): Minutes {
    const group = groupOf(this.day, { requests: members });
    if (legFor(group[0], 'outward')) return -Infinity;
    const arrivals = (this.arrivals ??= arrivalsAtSite(this.day, this.all));
    return Math.max(...group.map(({ requisition }) => arrivals.get(requisition) ?? -Infinity));
  }

  /** When a vehicle is free to leave and be back with a service in place of `replaced`, counting only those that `counts` accepts. */
  gaps(
    vehicle: VehicleSupply,
    replaced?: number,
    counts = (service: NumberedService): boolean => service.number !== replaced,
  ): Span[] {
    const free = this.availability.freeSpanOf(vehicle.id);
    if (!free) return [];
    const earlier = this.earlier.get(replaced);
    const kept = earlier?.vehicle === vehicle.id && earlier.start >= this.now ? earlier.start : Infinity;
    const soonest = Math.min(this.now + NOTICE_MINUTES, kept);
    const between = freeSpans(this.day.rules, vehicle, vehicle.atOnce ? this.busyTimes(vehicle, counts) : []);
    return (vehicle.shifts ?? [ALWAYS])
      .flatMap(([opens, closes]) =>
        between.map(([from, until]): Span => [
          Math.max(from, opens, free[0], soonest),
          Math.min(until, closes, free[1]),
        ]),
      )
      .filter(([from, until]) => from < until);
  }

  isWorking(vehicle: VehicleSupply): boolean {
    return isOnDuty(vehicle) && this.availability.freeSpanOf(vehicle.id) !== null;
  }

  /** Whether its vehicle has nothing else to do then, the service that it would replace apart. */
  hasRoomFor(service: JudgedService): boolean {
    const vehicle = withId(this.day.vehicles, service.vehicle);
    const others = vehicle.atOnce ? this.busyTimes(vehicle, ({ number }) => number !== service.number) : [];
    return (
      fitsBetween(this.day.rules, vehicle, others, service) &&
      faultsOfVehicle(this.availability, service).length === 0
    );
  }

  /** How long ago it would have had to set out, unless it was always going to. */
  minutesInPast({ number, vehicle, start }: JudgedService): Minutes {
    const earlier = this.earlier.get(number);
    const wasPast = earlier?.vehicle === vehicle && earlier.start < this.now;
    return wasPast ? 0 : Math.max(0, this.now - start);
  }

  /** What else the vehicle does, on this day and those around it, counting only the services that `counts` accepts. */
  busyTimes({ id }: VehicleSupply, counts: (service: NumberedService) => boolean): Timed[] {
    return [...this.dutyOf(id).filter(counts), ...this.availability.otherDaysOf(id)];
  }

  /** A quick test that a single vehicle is plainly out: a service other than `replaced` has it within the span. */
  isBusyWithin({ id, atOnce }: VehicleSupply, [from, until]: Span, replaced?: number): boolean {
    const isInTheWay = ({ number, start, end }: NumberedService): boolean =>
      number !== replaced && start < until && from < end;
    return atOnce === 1 && this.dutyOf(id).some(isInTheWay);
  }
}

function refuseAsStale(): never {
  throw new Refusal('edit.stale');
}
