import { ALWAYS, type Minutes, type Span, sumOf } from '../../../shared/basics/units';
import { type Day, groupOf } from '../../../shared/model/day';
import type { Service, Visit } from '../../../shared/model/plan';
import type { VehicleSupply } from '../../../shared/model/provider';
import type { RequestId } from '../../../shared/model/request';
import { legsAt, visitsOf, withVisits } from '../../../shared/model/stops';
import { ledByEach, mayEverShare, mayShare, suits } from '../../../shared/rules/judge';
import { MOST_PLACES } from '../../../shared/setup/load';
import { minutesBetween } from '../../../shared/travel/travel';
import { GroupDay } from '../../solver/groups/group-day';
import { discomfortAt, ServicePlanner, type ServiceShape } from '../../solver/groups/service-planner';
import { timedVisits, type Timing } from '../../solver/groups/timed-service';
import { type TravelMatrix, travelMatrixOf } from '../../solver/groups/travel-matrix';
import { minutesToCome } from './availability';

/** A minute's change to a time that a patient may have been told weighs this many minutes of comfort. */
const CHANGE_WEIGHT = 10;

/** Times single groups with the solver's own planner, and without its search. */
export class GroupScheduler {
  private readonly groups: GroupDay;
  private readonly quickest: ServicePlanner;
  private readonly gentlest: ServicePlanner;

  constructor(
    readonly day: Day,
    readonly matrix: TravelMatrix = travelMatrixOf(day.travel),
  ) {
    this.groups = new GroupDay(day);
    this.quickest = new ServicePlanner(this.groups, matrix, matrix, 'quickest');
    this.gentlest = new ServicePlanner(this.groups, matrix, matrix, 'gentlest');
  }

  /** The ways in which the rules let these patients share, whatever the vehicle. */
  shapes(members: readonly RequestId[]): ServiceShape[] {
    const { day } = this;
    const patients = groupOf(day, { requests: members });
    if (members.length > MOST_PLACES || !mayEverShare(patients)) return [];
    return ledByEach(day, patients).flatMap((group) => {
      if (!mayShare(day, group)) return [];
      const led = this.groups.indicesOf(group.map(({ id }) => id));
      const quickest = this.quickest.plan(led);
      return quickest.length > 0 && members.length > 2 ? [...this.gentlest.plan(led), ...quickest] : quickest;
    });
  }

  /** Whether the vehicle could take the group if it had nothing else to do. */
  couldTake(vehicle: VehicleSupply, members: readonly RequestId[], shapes: readonly ServiceShape[]): boolean {
    return (
      suits(this.day, vehicle, groupOf(this.day, { requests: members })) &&
      this.fit(shapes, vehicle, vehicle.shifts ?? [ALWAYS]) !== null
    );
  }

  /** The gentlest of the shapes that fits a gap, changing the times of `earlier` least. Null where none fits. */
  fit(
    shapes: readonly ServiceShape[],
    vehicle: VehicleSupply,
    gaps: readonly Span[],
    earlier?: Service,
    firstStopFrom: Minutes = -Infinity,
  ): Service | null {
    const { day, groups } = this;
    let best: { timing: Timing; score: number } | null = null;
    for (const shape of shapes) {
      const before = minutesToCome(day, vehicle.billedFrom, groups.placeAt(shape.firstPlace));
      const after = vehicle.base
        ? minutesBetween(day.travel, groups.placeAt(shape.lastPlace), vehicle.base)
        : 0;
      for (const [from, until] of gaps) {
        const earliest = Math.max(shape.earliest, from + before, firstStopFrom);
        const latest = Math.min(shape.latest, until - after - shape.duration);
        if (earliest > latest) continue;
        const unchanged = earlier
          ? startsKeeping(earlier, timedVisits(this.quickest, { shape, start: 0 }))
          : [];
        for (const wanted of [latest, earliest, ...unchanged]) {
          const start = Math.max(earliest, Math.min(latest, wanted));
          const score =
            discomfortAt(shape, start) + CHANGE_WEIGHT * sumOf(unchanged, (each) => Math.abs(start - each));
          if (!best || score < best.score) best = { timing: { shape, start }, score };
        }
      }
    }
    return best && withVisits(day, { vehicle: vehicle.id }, timedVisits(this.quickest, best.timing));
  }
}

/** For each home that both reach: the start at which the visits, which start at 0, reach it when `earlier` did. */
function startsKeeping(earlier: Service, visits: readonly Visit[]): Minutes[] {
  return visitsOf(earlier).flatMap((then) => {
    const now =
      then.kind === 'home' &&
      visits.find((visit) => visit.kind === 'home' && legsAt(visit)[0] === legsAt(then)[0]);
    return now ? then.arrival - now.arrival : [];
  });
}
