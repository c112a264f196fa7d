import { type Minutes, sumOf } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import type { Day, RequestIndex } from '../../../shared/model/day';
import type { Plan, Service } from '../../../shared/model/plan';
import { type JudgedService, judgeService } from '../../../shared/rules/judge';
import { arrivalsAtSite, judgePlan } from '../../../shared/rules/judge-plan';
import { ANY_TIME, type Availability, faultsOfVehicle, freeStretch, NOTICE_MINUTES } from './availability';
import type { Gap, GroupScheduler } from './group-scheduler';

/** A service in the working plan, with its verdict. */
export interface WorkingService extends JudgedService {
  number: number;
  service: Service;
}

/** Not to be changed by anything but the coordinator's word about this very service. */
export function isFixed({ isLocked, isUnderWay }: WorkingService): boolean {
  return isLocked || isUnderWay;
}

/** A plan being worked on. Its services are known by number, and some requests may be in none. */
export class WorkingPlan {
  private entries = new Map<number, WorkingService>();
  private duties: Map<number | null, WorkingService[]> | null = null;

  private arrivals: Map<string, Minutes> | null = null;
  /** By number: the vehicle and start that a service had in the plan being changed. */
  private earlier: ReadonlyMap<number, Pick<JudgedService, 'vehicle' | 'start'>> = new Map();

  constructor(
    readonly scheduler: GroupScheduler,
    public lastNumber = 0,
    readonly availability: Availability = ANY_TIME,
  ) {}

  static of(scheduler: GroupScheduler, plan: Plan, availability = ANY_TIME): WorkingPlan {
    const working = new WorkingPlan(scheduler, plan.lastNumber, availability);
    for (const judged of judgePlan(scheduler.day, plan).services) {
      const { number, index } = judged;
      working.entries.set(number, { ...judged, service: { ...plan.services[index], number } });
      working.lastNumber = Math.max(working.lastNumber, number);
    }
    working.remember(working.all);
    return working;
  }

  get now(): Minutes {
    return this.availability.now;
  }

  get day(): Day {
    return this.scheduler.day;
  }

  get all(): WorkingService[] {
    return [...this.entries.values()];
  }

  get cost(): number {
    return sumOf(this.all, ({ cost }) => cost);
  }

  get plan(): Plan {
    return {
      services: this.all.map(({ service }) => service),
      lowerBound: null,
      lastNumber: this.lastNumber,
    };
  }

  copy(): WorkingPlan {
    const copy = new WorkingPlan(this.scheduler, this.lastNumber, this.availability);
    copy.earlier = this.earlier;
    copy.entries = new Map(this.entries);
    return copy;
  }

  /** A service that keeps its vehicle may keep its start too, however soon that is. */
  remember(services: readonly Pick<WorkingService, 'number' | 'vehicle' | 'start'>[]): void {
    this.earlier = new Map(services.map((service) => [service.number, service]));
  }

  with(service: Service): WorkingPlan {
    const copy = this.copy();
    copy.put(service);
    return copy;
  }

  find(number: number | undefined): WorkingService | undefined {
    return this.entries.get(number ?? NaN);
  }

  get(number: number): WorkingService {
    const entry = this.find(number);
    if (!entry) throw new Refusal('edit.stale');
    return entry;
  }

  carrying(request: RequestIndex): WorkingService {
    return this.get(this.all.find(({ requests }) => requests.includes(request))?.number ?? NaN);
  }

  /** Replaces the service of the same number. One with none gets the next. */
  put(service: Service): WorkingService {
    const number = service.number ?? this.lastNumber + 1;
    const entry = { ...judgeService(this.day, service), number, service: { ...service, number } };
    this.lastNumber = Math.max(this.lastNumber, number);
    this.entries.set(number, entry);
    this.duties = this.arrivals = null;
    return entry;
  }

  delete(number: number): void {
    this.entries.delete(number);
    this.duties = this.arrivals = null;
  }

  /** In order of time. */
  dutyOf(vehicle: number): WorkingService[] {
    this.duties ??= Map.groupBy(
      this.all.sort((a, b) => a.start - b.start),
      (entry) => entry.vehicle,
    );
    return this.duties.get(vehicle) ?? [];
  }

  /** The soonest that these patients can be collected to go home: once the last of them has arrived. */
  lastArrivalOf(members: readonly RequestIndex[]): Minutes {
    if (this.day.requests[members[0]].journey !== 'return') return -Infinity;
    const arrivals = (this.arrivals ??= arrivalsAtSite(this.day, this.all));
    return Math.max(
      ...members.map((index) => arrivals.get(this.day.requests[index].requisition) ?? -Infinity),
    );
  }

  /** When a vehicle is free to take a service in place of `replaced`, counting only those that `counts` accepts. */
  gaps(
    vehicle: number | null,
    replaced?: number,
    counts = (entry: WorkingService): boolean => entry.number !== replaced,
  ): Gap[] {
    const soonest = Math.max(
      this.now,
      Math.min(this.now + NOTICE_MINUTES, this.earlierStart(replaced, vehicle)),
    );
    if (vehicle === null) return [[soonest, Infinity]];
    const { turnaroundMinutes } = this.day.rules;
    const free = freeStretch(this.availability, vehicle);
    if (!free) return [];
    const { shift } = this.day.vehicles[vehicle];
    const [opens, closes] = [Math.max(shift[0], free[0]), Math.min(shift[1], free[1])];
    const duty = this.dutyOf(vehicle).filter(counts);
    return [...duty, null]
      .map((next, index): Gap => [
        Math.max(opens, soonest, index > 0 ? duty[index - 1].end + turnaroundMinutes : -Infinity),
        Math.min(closes, next ? next.start - turnaroundMinutes : Infinity),
      ])
      .filter(([from, until]) => from < until);
  }

  /** Whether its vehicle has nothing else to do then, the service that it would replace apart. */
  hasRoomFor(service: JudgedService, number: number | undefined): boolean {
    const { vehicle, start, end } = service;
    const { turnaroundMinutes } = this.day.rules;
    const isClear = (other: WorkingService): boolean =>
      other.number === number ||
      other.end + turnaroundMinutes <= start ||
      end + turnaroundMinutes <= other.start;
    return (
      vehicle === null ||
      (this.dutyOf(vehicle).every(isClear) && faultsOfVehicle(this.availability, service).length === 0)
    );
  }

  /** How long ago it would have had to set out, unless it was always going to. */
  minutesInPast({ vehicle, start }: JudgedService, number: number | undefined): Minutes {
    const earlier = this.earlier.get(number ?? NaN);
    const wasPast = earlier?.vehicle === vehicle && earlier.start < this.now;
    return wasPast ? 0 : Math.max(0, this.now - start);
  }

  private earlierStart(number: number | undefined, vehicle: number | null): Minutes {
    const earlier = this.earlier.get(number ?? NaN);
    return earlier && earlier.vehicle === vehicle && earlier.start >= this.now ? earlier.start : Infinity;
  }
}
