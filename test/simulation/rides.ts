// Reads a day as the window gets it, into plain lists of rides.
import { WAYS } from './hospital';

/** Every ride of the plan. One that was given up stays on its service as a record. */
export function ridesOf({ plan, log }) {
  return (plan?.services ?? []).flatMap((service) =>
    WAYS.round.flatMap((direction) =>
      (service[direction]?.rides ?? []).map(({ request: index, pickup, dropoff }) => {
        const request = plan.day.requests[index];
        const { requisition, journey, attempt } = request;
        const markKey = `${direction} ${journey}${attempt ? `#${attempt}` : ''} ${requisition}`;
        const pointAt = (placeKind) => {
          const stop = service[direction].stops.find(
            (each) => each.placeKind === placeKind && each.requests.includes(index),
          );
          return plan.day.travel.points[stop.place];
        };
        return {
          ...{ requisition, direction, service, request, index, pickup, dropoff, markKey },
          home: pointAt('home'),
          site: pointAt('site'),
          mark: log.rides[markKey],
          isGivenUp: request.givenUp?.includes(direction) ?? false,
        };
      }),
    ),
  );
}

/** The empty id is hired transport's. */
export const vehicleIdOf = ({ plan }, { vehicle }) =>
  vehicle === null ? '' : plan.setup.vehicles[vehicle].id;

export const isErased = ({ requisition }) => requisition.startsWith('*');

export const isSamePoint = (a, b) => a.lat === b.lat && a.lon === b.lon;

/** Whether the to-do list names the trip. */
export function isOnList({ todo }, requisition) {
  return todo.some((item) =>
    [item, ...['ways', 'unplaced', 'cancelled', 'changed'].flatMap((list) => item[list] ?? [])].some(
      (each) => each.requisition === requisition,
    ),
  );
}

export const hasTodo = ({ todo }, ...kinds) => todo.some(({ kind }) => kinds.includes(kind));
