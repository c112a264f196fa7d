import type { Minutes } from '../../../shared/basics/units';
import { GroupDay } from './group-day';
import type { Aim } from './home-order';
import { RunConstraints } from './run-constraints';
import { RunPlanner, type RunShape } from './run-planner';
import type { PlaceIndex, TravelMatrix } from './travel-matrix';

/** A legal service without its vehicle. It reaches its first stop at any time in [earliest, latest]. */
export interface ServiceShape {
  earliest: Minutes;
  latest: Minutes;
  /** Until it leaves its last stop. */
  duration: Minutes;
  firstPlace: PlaceIndex;
  lastPlace: PlaceIndex;
  outward: RunShape | null;
  /** In backward time. */
  return: RunShape | null;
}

export class ServicePlanner {
  readonly outward: RunPlanner;
  readonly return: RunPlanner;

  constructor(
    readonly day: GroupDay,
    matrix: TravelMatrix,
    shortest: TravelMatrix,
    aim: Aim,
  ) {
    this.outward = new RunPlanner(
      new RunConstraints(day, matrix, 'outward'),
      new RunConstraints(day, shortest, 'outward'),
      aim,
    );
    this.return = new RunPlanner(
      new RunConstraints(day, matrix, 'return'),
      new RunConstraints(day, shortest, 'return'),
      aim,
    );
  }

  /** Every worthwhile way to time a group whose first patient is `members[0]`. */
  plan(members: readonly number[]): ServiceShape[] {
    const { journey, home } = this.day.requests[members[0]];
    if (journey === 'outward') return this.outward.plan(members).map((run) => outwardOnly(run, home));
    const returns = this.return.plan(members);
    if (journey === 'return' || returns.length === 0) return returns.map((run) => returnOnly(run, home));

    const shapes: ServiceShape[] = [];
    for (const run of this.outward.plan(members)) {
      for (const back of returns) {
        const shape = this.joined(outwardOnly(run, home), returnOnly(back, home));
        if (shape) shapes.push(shape);
      }
    }
    return shapes;
  }

  /** Out as late and back as early as can be; where those two would overlap, the runs slide as one. */
  private joined(out: ServiceShape, back: ServiceShape): ServiceShape | null {
    const leastLead = out.duration + this.outward.constraints.minutes(out.lastPlace, back.firstPlace);
    const lead = Math.max(leastLead, back.earliest - out.latest);
    const earliest = Math.max(out.earliest, back.earliest - lead);
    const latest = Math.min(out.latest, back.latest - lead);
    if (earliest > latest) return null;
    const { firstPlace, outward } = out;
    const { lastPlace, return: homeward } = back;
    return {
      earliest,
      latest,
      duration: lead + back.duration,
      firstPlace,
      lastPlace,
      outward,
      return: homeward,
    };
  }
}

/** Minutes aboard and of avoidable waiting, over all patients, when the service starts at `start`. */
export function discomfortAt(shape: ServiceShape, start: Minutes): Minutes {
  const of = (run: RunShape | null, runStart: Minutes): Minutes =>
    run ? run.discomfort + run.homes.length * (run.latest - runStart) : 0;
  return of(shape.outward, start) + of(shape.return, -(start + shape.duration));
}

function outwardOnly(run: RunShape, home: PlaceIndex): ServiceShape {
  const { earliest, latest, duration, sites } = run;
  return {
    earliest,
    latest,
    duration,
    firstPlace: home,
    lastPlace: sites[sites.length - 1],
    outward: run,
    return: null,
  };
}

function returnOnly(run: RunShape, home: PlaceIndex): ServiceShape {
  const { duration, sites } = run;
  return {
    earliest: -run.latest - duration,
    latest: -run.earliest - duration,
    duration,
    firstPlace: sites[sites.length - 1],
    lastPlace: home,
    outward: null,
    return: run,
  };
}
