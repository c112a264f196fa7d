import type { Day, RequestIndex } from '../../shared/day';
import type { Plan, Service } from '../../shared/plan';
import { Refusal } from '../../shared/refusal';
import { type JudgedService, judgeService } from '../../shared/rules/judge';
import { judgePlan, type NumberedService } from '../../shared/rules/judge-plan';
import { type Minutes, sumOf } from '../../shared/units';
import type { Gap, Workbench } from './workbench';

/** A service on the board, with its verdict. */
export interface Entry extends JudgedService {
  number: number;
  service: Service;
  isUnderWay: boolean;
}

/** Not to be changed by anything but the coordinator's word about this very service. */
export function isFixed({ isLocked, isUnderWay }: Entry): boolean {
  return isLocked || isUnderWay;
}

/** A plan being worked on. Its services are known by number, and some requests may be in none. */
export class Board {
  private entries = new Map<number, Entry>();
  private duties: Map<number | null, Entry[]> | null = null;

  /** No service is set to start before `now`, except a hired one whose rules leave no later time. */
  constructor(
    readonly bench: Workbench,
    public lastNumber = 0,
    readonly now: Minutes = -Infinity,
  ) {}

  static of(
    bench: Workbench,
    plan: Plan,
    now = -Infinity,
    isUnderWay: (service: NumberedService) => boolean = () => false,
  ): Board {
    const board = new Board(bench, plan.lastNumber, now);
    for (const judged of judgePlan(bench.day, plan).services) {
      const { number, at } = judged;
      board.entries.set(number, {
        ...judged,
        service: { ...plan.services[at], number },
        isUnderWay: isUnderWay(judged),
      });
      board.lastNumber = Math.max(board.lastNumber, number);
    }
    return board;
  }

  get day(): Day {
    return this.bench.day;
  }

  get all(): Entry[] {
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

  copy(): Board {
    const copy = new Board(this.bench, this.lastNumber, this.now);
    copy.entries = new Map(this.entries);
    return copy;
  }

  with(service: Service): Board {
    const copy = this.copy();
    copy.put(service);
    return copy;
  }

  find(number: number | undefined): Entry | undefined {
    return this.entries.get(number ?? NaN);
  }

  get(number: number): Entry {
    const entry = this.find(number);
    if (!entry) throw new Refusal('edit.stale');
    return entry;
  }

  carrying(request: RequestIndex): Entry {
    return this.get(this.all.find(({ requests }) => requests.includes(request))?.number ?? NaN);
  }

  /** Replaces the service of the same number. One with none gets the next. */
  put(service: Service, isUnderWay = false): Entry {
    const number = service.number ?? this.lastNumber + 1;
    const entry = { ...judgeService(this.day, service), number, service: { ...service, number }, isUnderWay };
    this.lastNumber = Math.max(this.lastNumber, number);
    this.entries.set(number, entry);
    this.duties = null;
    return entry;
  }

  delete(number: number): void {
    this.entries.delete(number);
    this.duties = null;
  }

  /** In order of time. */
  dutyOf(vehicle: number): Entry[] {
    this.duties ??= Map.groupBy(
      this.all.sort((a, b) => a.start - b.start),
      (entry) => entry.vehicle,
    );
    return this.duties.get(vehicle) ?? [];
  }

  /** When a vehicle is free, counting only the services that `counts` accepts. */
  gaps(vehicle: number | null, counts: (entry: Entry) => boolean = () => true): Gap[] {
    if (vehicle === null) return [[this.now, Infinity]];
    const { turnaroundMinutes } = this.day.rules;
    const [opens, closes] = this.day.vehicles[vehicle].shift;
    const duty = this.dutyOf(vehicle).filter(counts);
    return [...duty, null]
      .map((next, at): Gap => [
        Math.max(opens, this.now, at > 0 ? duty[at - 1].end + turnaroundMinutes : -Infinity),
        Math.min(closes, next ? next.start - turnaroundMinutes : Infinity),
      ])
      .filter(([from, until]) => from < until);
  }

  /** Whether its vehicle has nothing else to do then, the service that it would replace apart. */
  hasRoomFor({ vehicle, start, end }: JudgedService, number: number | undefined): boolean {
    const { turnaroundMinutes } = this.day.rules;
    const isClear = (other: Entry): boolean =>
      other.number === number ||
      other.end + turnaroundMinutes <= start ||
      end + turnaroundMinutes <= other.start;
    return vehicle === null || this.dutyOf(vehicle).every(isClear);
  }
}
