import type { Minutes } from '../../../shared/basics/units';
import type { Day, RequestIndex } from '../../../shared/model/day';
import { directDistance } from '../../../shared/model/limits';
import { DIRECTIONS, type Service } from '../../../shared/model/plan';
import { mayShare } from '../../../shared/rules/judge';
import { vehicleViolations } from '../../../shared/rules/physical-rules';
import { MOST_PLACES } from '../../../shared/setup/load';
import { minutesBetween } from '../../../shared/travel/travel';
import { discomfortAt, ServicePlanner, type ServiceShape } from '../../solver/groups/service-planner';
import { timedService, type Timing } from '../../solver/groups/timed-service';
import { type TravelMatrix, travelMatrixOf } from '../../solver/groups/travel-matrix';
import { hireLead } from './availability';

/** A service may leave its base at the first, and must be back by the second. */
export type Gap = [from: Minutes, until: Minutes];

/** A minute's change to a time that a patient may have been told weighs this many minutes of comfort. */
const CHANGE_WEIGHT = 10;

/** Times single groups with the solver's own planner, and without its search. */
export class GroupScheduler {
  private readonly quickest: ServicePlanner;
  private readonly gentlest: ServicePlanner;

  constructor(
    readonly day: Day,
    readonly matrix: TravelMatrix = travelMatrixOf(day.travel),
  ) {
    this.quickest = new ServicePlanner(day, matrix, matrix, 'quickest');
    this.gentlest = new ServicePlanner(day, matrix, matrix, 'gentlest');
  }

  /** The ways in which the rules let these patients share, whatever the vehicle. */
  shapes(members: readonly RequestIndex[]): ServiceShape[] {
    const { day } = this;
    if (members.length > MOST_PLACES) return [];
    return leadersOf(day, members).flatMap((first) => {
      const led = [first, ...members.filter((member) => member !== first)];
      if (!mayShare(day, led)) return [];
      const quickest = this.quickest.plan(led);
      return quickest.length > 0 && members.length > 2 ? [...this.gentlest.plan(led), ...quickest] : quickest;
    });
  }

  suits(vehicle: number | null, members: readonly RequestIndex[]): boolean {
    return (
      vehicleViolations(this.day, members, vehicle === null ? null : this.day.vehicles[vehicle]).length === 0
    );
  }

  /** Whether the vehicle could take the group if it had nothing else to do. */
  couldTake(vehicle: number, members: readonly RequestIndex[], shapes: readonly ServiceShape[]): boolean {
    return (
      this.suits(vehicle, members) && this.fit(shapes, vehicle, [this.day.vehicles[vehicle].shift]) !== null
    );
  }

  /** The gentlest of the shapes that fits a gap, changing the times of `earlier` least. Null where none fits. */
  fit(
    shapes: readonly ServiceShape[],
    vehicle: number | null,
    gaps: readonly Gap[],
    earlier?: Service,
    firstStopFrom: Minutes = -Infinity,
  ): Service | null {
    const { travel, vehicles } = this.day;
    let best: { service: Service; score: number } | null = null;
    for (const shape of shapes) {
      const base = vehicle === null ? null : vehicles[vehicle].base;
      const before =
        base === null ? hireLead(this.day, shape.firstPlace) : minutesBetween(travel, base, shape.firstPlace);
      const after = base === null ? 0 : minutesBetween(travel, shape.lastPlace, base);
      for (const [from, until] of gaps) {
        const [earliest, latest] = [
          Math.max(shape.earliest, from + before, firstStopFrom),
          Math.min(shape.latest, until - after - shape.duration),
        ];
        if (earliest > latest) continue;
        const timed = (start: Timing['start']): Service =>
          timedService(this.quickest, vehicle, { shape, start });
        const unchanged = changesFrom(earlier, timed(latest)).map((change) =>
          Math.max(earliest, Math.min(latest, latest - change)),
        );
        for (const start of new Set([latest, earliest, ...unchanged])) {
          const service = timed(start);
          const score = changesFrom(earlier, service).reduce(
            (total, change) => total + CHANGE_WEIGHT * Math.abs(change),
            discomfortAt(shape, start),
          );
          if (!best || score < best.score) best = { service, score };
        }
      }
    }
    return best?.service ?? null;
  }
}

export function withLeaderFirst(day: Day, members: readonly RequestIndex[]): RequestIndex[] {
  const [first] = leadersOf(day, members);
  return [first, ...members.filter((member) => member !== first)];
}

/** Those who may be the group's first patient. */
function leadersOf(day: Day, members: readonly RequestIndex[]): RequestIndex[] {
  const distances = members.map((member) => directDistance(day, day.requests[member]));
  return members.filter((_, index) => distances[index] === Math.max(...distances));
}

/** How much later each home that both services visit is now reached. */
function changesFrom(earlier: Service | undefined, service: Service): Minutes[] {
  return DIRECTIONS.flatMap((direction) =>
    (earlier?.[direction]?.homes ?? []).flatMap(({ request, arrival }) => {
      const now = service[direction]?.homes.find((home) => home.request === request);
      return now ? [now.arrival - arrival] : [];
    }),
  );
}
