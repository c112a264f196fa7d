import type { Minutes } from '../../../shared/basics/units';
import type { Run, Service } from '../../../shared/model/plan';
import type { RunConstraints } from './run-constraints';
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
    outward: shape.outward && runFrom(outward.constraints, shape.outward, start),
    return:
      shape.return &&
      playedBackwards(
        homeward.constraints,
        runFrom(homeward.constraints, shape.return, -(start + shape.duration)),
      ),
  };
}

function runFrom(constraints: RunConstraints, shape: RunShape, start: Minutes): Run {
  let arrival = start;
  return {
    homes: shape.homes.map((request, index) => {
      const before = shape.homes[index - 1];
      if (index > 0)
        arrival +=
          constraints.handling[before] +
          constraints.minutes(constraints.home[before], constraints.home[request]);
      return { request, arrival };
    }),
    sites: shape.sites.map((site, index) => ({ site, arrival: start + shape.siteOffsets[index] })),
  };
}

function playedBackwards(constraints: RunConstraints, { homes, sites }: Run): Run {
  return {
    homes: homes
      .map(({ request, arrival }) => ({ request, arrival: 0 - arrival - constraints.handling[request] }))
      .reverse(),
    sites: sites
      .map(({ site, arrival }) => ({ site, arrival: 0 - arrival - constraints.siteMinutes }))
      .reverse(),
  };
}
