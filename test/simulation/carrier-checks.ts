// What must always hold of carriers. Each message begins with the number of its promise in docs/architecture.md.
import { holds } from './checks';
import { DATES, midnightOf, WAYS, weekdayOf } from './hospital';
import { carrierIdOf, isOutdated, isSamePoint, placeIn, ridesOf, vehicleIn } from './rides';

const minutesOf = (clock) => 60 * Number(clock.slice(0, 2)) + Number(clock.slice(3));

/** 2 and 5: a coming service is within its carrier's terms as the settings now have them, or the day says otherwise. */
export function checkCarriers(c, view) {
  if (!view.plan || isOutdated(view)) return;
  const coming = view.plan.services.filter(
    ({ isUnderWay, start }) => !isUnderWay && start >= c.minutesInto(view.date),
  );
  for (const service of coming) {
    const about = `5: service ${service.number} of ${view.date} is not on the list, and`;
    holds(service.vehicle !== 'hired' || c.setup.carriers.length === 0, `${about} is hired beside carriers`);
    if (!carrierIdOf(view, service)) continue;
    const carrier = c.setup.carriers.find(({ id }) => id === carrierIdOf(view, service));
    const kind = carrier?.vehicles.find(({ id }) => id === vehicleIn(view.plan, service.vehicle).name);
    holds(kind, `${about} its carrier has no such vehicle`);
    const onDate = kind.atOnceOn.find(({ date }) => date === view.date)?.atOnce;
    const isOff =
      carrier.datesOff.includes(view.date) || (!onDate && carrier.weekdaysOff.includes(weekdayOf(view.date)));
    holds(!isOff, `${about} its carrier is off`);
    holds(isSamePoint(placeIn(view.plan, service.stops[0].place), carrier), `${about} has another base`);

    const rides = ridesOf(view).filter((ride) => ride.service === service);
    const hasDeclined = ({ requisition, direction }) =>
      view.log.failures?.some(
        (each) =>
          each.carrier === carrier.id &&
          each.ways.some((way) => way.requisition === requisition && WAYS[way.journey].includes(direction)),
      );
    holds(!rides.some(hasDeclined), `${about} its carrier has refused it`);
    const riders = rides.flatMap(({ direction, needs }) => (direction === rides[0].direction ? needs : []));
    const count = (mobility) => riders.filter((each) => each.mobility === mobility).length;
    const fits = ({ seats, wheelchairs, stretchers }) =>
      count('walking') <= seats && count('wheelchair') <= wheelchairs && count('stretcher') <= stretchers;
    holds(kind.layouts.some(fits), `${about} has no room`);
    const [from, until] = kind.shift.map(minutesOf);
    const isWithin =
      from <= service.start && service.end <= until && (carrier.areas?.includes('Vila Verde') ?? true);
    holds(isWithin || !!service.overridden, `${about} is outside its carrier's shift or area`);

    const start = midnightOf(view.date) + service.start;
    const out = DATES.flatMap((date) =>
      (c.views[date].plan?.services ?? []).filter(
        (other) =>
          other.vehicle === service.vehicle &&
          midnightOf(date) + other.start <= start &&
          start < midnightOf(date) + other.end,
      ),
    );
    holds(
      out.length <= (onDate ?? kind.atOnce ?? Infinity),
      `2: ${carrier.id} has ${out.length} out at ${start}`,
    );
  }
}
