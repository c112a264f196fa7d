// Reads a day as the window gets it, into plain lists of rides.

/** Every ride of the plan. One that was given up stays on its service as a record. */
export function ridesOf({ plan, log }) {
  return (plan?.services ?? []).flatMap((service) =>
    service.rides.map((ride) => {
      const { legs, needs } = plan.day.requests.find(({ id }) => id === ride.request);
      const { time, isGivenUp = false } = legs.find(({ id }) => id === ride.leg);
      const pointAt = (kind) => {
        const stop = service.stops.find(
          (each) => each.kind === kind && [...each.board, ...each.alight].includes(ride.leg),
        );
        const { lat, lon } = placeIn(plan, stop.place);
        return { lat, lon };
      };
      return {
        ...ride,
        service,
        needs,
        time,
        isGivenUp,
        home: pointAt('home'),
        site: pointAt('site'),
        mark: log.rides[ride.leg],
      };
    }),
  );
}

export const placeIn = ({ day }, place) => day.travel.places.find(({ id }) => id === place);
export const vehicleIn = ({ day }, vehicle) => day.vehicles.find(({ id }) => id === vehicle);

/** Its id in the setup, where a carrier drives. */
export const carrierIdOf = ({ plan }, { vehicle }) =>
  plan.day.providers.find(({ id }) => id === vehicleIn(plan, vehicle).provider).carrier?.key;

/** Of one of the fleet. The empty id is hired transport's, and a carrier's service has none. */
export const vehicleIdOf = (view, service) =>
  carrierIdOf(view, service) ? undefined : (vehicleIn(view.plan, service.vehicle).name ?? '');

/** The ways of the trips that the day shows as having no transport. */
export function uncoveredWays({ plan }) {
  return (plan?.uncovered ?? []).flatMap((request) => {
    const { requisition, legs } = plan.day.requests.find(({ id }) => id === request);
    return legs.map(({ direction }) => ({ request, requisition, direction }));
  });
}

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

/** A refusal has an item of its own, until its service's start has passed. */
export const isOutdated = ({ todo }) =>
  todo.some(({ kind, service }) => kind === 'outdated' || (kind === 'refused' && !service));
