import { isDeepStrictEqual } from 'node:util';
import { type Day, isSamePlace, namedPlace, type Request } from '../../../shared/model/day';
import type { Service } from '../../../shared/model/plan';
import { withRidingRules } from '../../../shared/model/riding-rules';
import { requestsIn } from '../../../shared/model/under-way';
import type { Base, Setup } from '../../../shared/setup/setup';
import type { Place } from '../../../shared/travel/travel';
import { GroupScheduler } from '../../planning/scheduling/group-scheduler';
import { renumberedRuns } from '../../planning/scheduling/runs';
import { WorkingPlan } from '../../planning/scheduling/working-plan';
import { requestsLeft } from '../plans/asked-requests';
import { availabilityOf, liveOf } from '../plans/day-state';
import { travelAfter } from '../plans/kept-drives';
import { zonedDay } from '../plans/measure-day';
import type { OpenPlan, PlanService } from '../plans/plan-service';

export interface RefreshedInputs {
  setup: Setup;
  /** It has the services that are under way, and no others. */
  working: WorkingPlan;
}

/**
 * A stored plan's day with today's prescriptions, sites and fleet, and its own rules, tariff and distances. Services under
 * way come along with their own requests, and with any site or base of theirs that has since moved or gone.
 */
export async function refreshInputs(
  { workspace: { distances } }: PlanService,
  open: OpenPlan,
): Promise<RefreshedInputs> {
  const { date, stored, records, ridingRules } = open;
  const underWay = stored.plan.services.filter(({ startedWith }) => startedWith);
  const setup = setupFor(open, underWay);
  const asked = zonedDay(setup, date, liveOf(records), distances);
  const points = [...asked.travel.points];
  const placeOf = placesIn(setup, stored.setup);
  const homes = Map.groupBy(asked.requests, ({ requisition }) => requisition);
  const indices = underWay.flatMap(requestsIn);
  const started = indices.map((index): Request => {
    const request = stored.day.requests[index];
    const point = stored.day.travel.points[request.home];
    const same = homes.get(request.requisition)?.find(({ home }) => isDeepStrictEqual(points[home], point));
    return { ...request, home: same?.home ?? points.push(point) - 1, site: placeOf(request.site) };
  });
  const left = open.isOver && stored.publishedAt ? [] : requestsLeft(asked.requests, started, stored.log);
  const day: Day = {
    ...asked,
    requests: [...started, ...left],
    bases: asked.bases.slice(0, open.setup.bases.length),
    travel: { ...asked.travel, points },
  };
  const travel = await travelAfter(stored, day, setup, records, distances);
  const scheduler = new GroupScheduler(withRidingRules({ ...day, travel }, setup, records, ridingRules));
  const working = new WorkingPlan(scheduler, open.working.lastNumber, availabilityOf(open, setup));
  for (const service of underWay) {
    const { vehicle, startedWith: terms } = service;
    const id = vehicle === null ? null : stored.setup.vehicles[vehicle].id;
    working.put({
      ...service,
      ...renumberedRuns(service, (request) => indices.indexOf(request), placeOf),
      vehicle: id === null ? null : setup.vehicles.findIndex((each) => each.id === id),
      startedWith: terms && {
        ...terms,
        vehicle: terms.vehicle && { ...terms.vehicle, base: placeOf(terms.vehicle.base) },
        bases: terms.bases.map(placeOf),
      },
    });
  }
  return { setup, working };
}

/** Today's sites, bases and vehicles, each followed by those that only a service under way still uses. */
function setupFor({ date, stored, setup: current }: OpenPlan, underWay: readonly Service[]): Setup {
  const { day, setup } = stored;
  const withFormer = <Item extends Base>(now: Item[], used: Item[]): Item[] => [
    ...now,
    ...new Set(used.filter((former) => !now.some((each) => isSamePlace(each, former)))),
  ];
  const sites = underWay.flatMap(requestsIn).map((index) => setup.sites[day.requests[index].site]);
  const bases = underWay
    .flatMap(({ startedWith }) => [...(startedWith?.bases ?? []), startedWith?.vehicle?.base ?? []].flat())
    .map((place) => namedPlace(setup, place));
  const gone = [
    ...new Set(underWay.flatMap(({ vehicle }) => (vehicle === null ? [] : setup.vehicles[vehicle]))),
  ]
    .filter(({ id }) => !current.vehicles.some((each) => each.id === id))
    .map((vehicle) => ({ ...vehicle, base: current.bases[0].id, datesOff: [date] }));
  return {
    ...setup,
    sites: withFormer(current.sites, sites),
    bases: withFormer(current.bases, bases),
    vehicles: [...current.vehicles, ...gone],
  };
}

/** From the place of a site or base under an earlier setup to its place under this one. */
function placesIn(setup: Setup, earlier: Setup): (place: Place) => Place {
  return (place) => {
    const isSame = (each: Base): boolean => isSamePlace(each, namedPlace(earlier, place));
    return place < earlier.sites.length
      ? setup.sites.findIndex(isSame)
      : setup.sites.length + setup.bases.findIndex(isSame);
  };
}
