import type { Minutes } from '../../../shared/basics/units';
import type { Run, Service } from '../../../shared/model/plan';
import type { Course } from './run-constraints';
import type { RunShape } from './run-planner';
import type { ServicePlanner, ServiceShape } from './service-planner';

export interface Timing {
  shape: ServiceShape;
  /** The arrival at the first stop. */
  start: Minutes;
}

export function timedService(
  { outward, return: homeward }: ServicePlanner,
  vehicle: number | null,
  { shape, start }: Timing,
): Service {
  return {
    vehicle,
    outward: shape.outward && runFrom(outward.course, shape.outward, start),
    return:
      shape.return &&
      playedBackwards(homeward.course, runFrom(homeward.course, shape.return, -(start + shape.duration))),
  };
}

function runFrom(course: Course, shape: RunShape, start: Minutes): Run {
  let arrival = start;
  return {
    homes: shape.homes.map((request, at) => {
      const before = shape.homes[at - 1];
      if (at > 0)
        arrival += course.handling[before] + course.minutes(course.home[before], course.home[request]);
      return { request, arrival };
    }),
    sites: shape.sites.map((site, at) => ({ site, arrival: start + shape.siteOffsets[at] })),
  };
}

function playedBackwards(course: Course, { homes, sites }: Run): Run {
  return {
    homes: homes
      .map(({ request, arrival }) => ({ request, arrival: 0 - arrival - course.handling[request] }))
      .reverse(),
    sites: sites.map(({ site, arrival }) => ({ site, arrival: 0 - arrival - course.siteMinutes })).reverse(),
  };
}
