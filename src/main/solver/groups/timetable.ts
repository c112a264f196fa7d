import type { Minutes } from '../../../shared/basics/units';
import type { Service } from '../../../shared/model/plan';
import type { VehicleSupply } from '../../../shared/model/provider';
import { withVisits } from '../../../shared/model/stops';
import type { Trip } from '../common/model';
import type { DayModel } from './day-model';
import { discomfortAt, ServicePlanner, type ServiceShape } from './service-planner';
import { timedVisits, type Timing } from './timed-service';

/** Turns the engine's trips into services: a vehicle each, and the gentlest stop order and times that fit. */
export class Timetable {
  private readonly gentlest: ServicePlanner;

  constructor(private readonly model: DayModel) {
    this.gentlest = new ServicePlanner(model.day, model.matrix, model.shortest, 'gentlest');
  }

  services(trips: readonly Trip[]): Service[] {
    const inFleet = new Set(trips.flatMap((trip) => trip.members));
    const hired = [...this.model.day.requests.keys()].filter((request) => !inFleet.has(request));
    return [
      ...[...this.dealOut(trips)].flatMap(([vehicle, duty]) => this.timeDuty(vehicle, duty)),
      ...hired.map((request) =>
        this.serviceOn(
          this.model.day.fallback,
          this.gentlestTiming([request], () => [-Infinity, Infinity]),
        ),
      ),
    ];
  }

  /** By start time, each trip takes the vehicle of its kind that has been idle longest. */
  private dealOut(trips: readonly Trip[]): Map<number, Trip[]> {
    const duties = new Map<number, Trip[]>();
    const freeAt = (vehicle: number): Minutes => duties.get(vehicle)?.at(-1)?.end ?? -1;
    for (const trip of trips.toSorted((a, b) => a.start - b.start)) {
      const vehicle = this.model.kinds[trip.kind].vehicles.reduce((a, b) => (freeAt(b) < freeAt(a) ? b : a));
      duties.set(vehicle, [...(duties.get(vehicle) ?? []), trip]);
    }
    return duties;
  }

  /** Each service may use the time up to its neighbours; two sweeps let it follow one that has moved. */
  private timeDuty(vehicle: number, duty: Trip[]): Service[] {
    const { opens, closes, sample } = this.model.kinds[duty[0].kind];
    const spans = duty.map(({ start, end }) => ({ start, end }));
    const timings: Timing[] = [];
    for (const index of [...duty.keys(), ...[...duty.keys()].reverse()]) {
      const [from, until] = [spans[index - 1]?.end ?? opens, spans[index + 1]?.start ?? closes];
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
