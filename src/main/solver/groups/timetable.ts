import type { Minutes, Span } from '../../../shared/basics/units';
import type { Service } from '../../../shared/model/plan';
import type { VehicleSupply } from '../../../shared/model/provider';
import { withVisits } from '../../../shared/model/stops';
import { freeSpans } from '../../../shared/rules/physical-rules';
import type { Trip } from '../common/model';
import type { DayModel } from './day-model';
import { discomfortAt, ServicePlanner, type ServiceShape } from './service-planner';
import { timedVisits, type Timing } from './timed-service';

/** A trip's own stretch of time includes it. */
const NO_TURNAROUND = { turnaroundMinutes: 0 };
const NEVER: Span = [Infinity, -Infinity];

/** Turns the engine's trips into services: a vehicle each, and the gentlest stop order and times that fit. */
export class Timetable {
  private readonly gentlest: ServicePlanner;

  constructor(private readonly model: DayModel) {
    this.gentlest = new ServicePlanner(model.day, model.matrix, model.shortest, 'gentlest');
  }

  services(trips: readonly Trip[]): Service[] {
    const { hire, fallbacks } = this.model;
    const left = this.model.leftOutOf(trips);
    const all = [...trips, ...left.flatMap((request) => fallbacks[request] ?? [])];
    const hired = left.flatMap((request) =>
      hire
        ? this.serviceOn(
            hire,
            this.gentlestTiming([request], () => [-Infinity, Infinity]),
          )
        : [],
    );
    return [...[...this.dealOut(all)].flatMap(([vehicle, duty]) => this.timeDuty(vehicle, duty)), ...hired];
  }

  /** By start time, each trip takes the vehicle of its kind that has been idle longest. A carrier deals out its own. */
  private dealOut(trips: readonly Trip[]): Map<number, Trip[]> {
    const duties = new Map<number, Trip[]>();
    const freeAt = (vehicle: number): Minutes => duties.get(vehicle)?.at(-1)?.end ?? -1;
    for (const trip of trips.toSorted((a, b) => a.start - b.start)) {
      const vehicle = this.model.kinds[trip.kind].vehicles.reduce((a, b) => (freeAt(b) < freeAt(a) ? b : a));
      duties.set(vehicle, [...(duties.get(vehicle) ?? []), trip]);
    }
    return duties;
  }

  /** Each service may use the time that the others leave; two sweeps let it follow one that has moved. */
  private timeDuty(vehicle: number, duty: Trip[]): Service[] {
    const { opens, closes, reserved, sample } = this.model.kinds[duty[0].kind];
    const spans = duty.map(({ start, end }) => ({ start, end }));
    const timings: Timing[] = [];
    for (const index of [...duty.keys(), ...[...duty.keys()].reverse()]) {
      const others = [...spans.toSpliced(index, 1), ...reserved.map(([start, end]) => ({ start, end }))];
      const [free = NEVER] = freeSpans(NO_TURNAROUND, sample.source, others).filter(
        ([from, until]) => from <= spans[index].start && spans[index].end <= until,
      );
      const [from, until] = [Math.max(opens, free[0]), Math.min(closes, free[1])];
      const { shape, start } = (timings[index] = this.gentlestTiming(duty[index].members, (shape) => {
        const [before, after] = this.model.overheads(shape, sample.base);
        return [from + before, until - after - shape.duration];
      }));
      const [before, after] = this.model.overheads(shape, sample.base);
      spans[index] = { start: start - before, end: start + shape.duration + after };
    }
    return timings.map((timing) => this.serviceOn(this.model.day.vehicles[vehicle].source, timing));
  }

  private serviceOn({ id }: VehicleSupply, timing: Timing): Service {
    return withVisits(this.model.day.source, { vehicle: id }, timedVisits(this.gentlest, timing));
  }

  private gentlestTiming(
    members: readonly number[],
    startsAllowed: (shape: ServiceShape) => Minutes[],
  ): Timing {
    const shapes = [...this.gentlest.plan(members), ...this.model.planner.plan(members)];
    const timings = shapes.flatMap((shape): Timing[] => {
      const [from, until] = startsAllowed(shape);
      const [earliest, latest] = [Math.max(from, shape.earliest), Math.min(until, shape.latest)];
      return earliest > latest ? [] : [latest, earliest].map((start) => ({ shape, start }));
    });
    if (timings.length === 0) throw new Error('A trip does not fit the time that was kept for it.');
    return timings.reduce((a, b) =>
      discomfortAt(b.shape, b.start) < discomfortAt(a.shape, a.start) ? b : a,
    );
  }
}
