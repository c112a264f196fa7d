import type { Minutes } from '../../../shared/basics/units';
import type { Visit } from '../../../shared/model/plan';
import { type Direction, legFor } from '../../../shared/model/request';
import { runOf } from '../../../shared/model/stops';
import type { RunShape } from './run-planner';
import { ServicePlanner, type ServiceShape } from './service-planner';

export interface Timing {
  shape: ServiceShape;
  /** The arrival at the first stop. */
  start: Minutes;
}

export function timedVisits(planner: ServicePlanner, { shape, start }: Timing): Visit[] {
  return [
    ...(shape.outward ? runFrom(planner, 'outward', shape.outward, start) : []),
    ...(shape.return ? runFrom(planner, 'return', shape.return, -(start + shape.duration)) : []),
  ];
}

/** The way home was planned backwards, so its departures are its arrivals, and its order is reversed. */
function runFrom(planner: ServicePlanner, direction: Direction, shape: RunShape, start: Minutes): Visit[] {
  const { constraints } = planner[direction];
  const isBackwards = direction === 'return';
  const arrivalAt = (time: Minutes, stay: Minutes): Minutes => (isBackwards ? 0 - time - stay : time);
  let time = start;
  const homes = shape.homes.flatMap((request, index) => {
    const before = shape.homes[index - 1];
    if (index > 0)
      time +=
        constraints.handling[before] +
        constraints.minutes(constraints.home[before], constraints.home[request]);
    const leg = legFor(planner.day.requests[request].source, direction);
    return leg ? { leg, arrival: arrivalAt(time, constraints.handling[request]) } : [];
  });
  const sites = shape.sites.map((site, index) => ({
    place: planner.day.placeAt(site),
    arrival: arrivalAt(start + shape.siteOffsets[index], constraints.siteMinutes),
  }));
  return isBackwards ? runOf(homes.reverse(), sites.reverse()) : runOf(homes, sites);
}
