import { isDeepStrictEqual } from 'node:util';
import { hasId } from '../../../shared/basics/ids';
import { buildDay, type Day, groupOf, placeOf } from '../../../shared/model/day';
import { withRefusals } from '../../../shared/model/orders';
import type { Service } from '../../../shared/model/plan';
import { fleetVehicleId } from '../../../shared/model/provider';
import { endsOf } from '../../../shared/model/request';
import { withRidingRules } from '../../../shared/model/riding-rules';
import type { Prescription } from '../../../shared/records/prescription';
import type { Setup } from '../../../shared/setup/setup';
import { type Place, pointOf } from '../../../shared/travel/place';
import { GroupScheduler } from '../../planning/scheduling/group-scheduler';
import { WorkingPlan } from '../../planning/scheduling/working-plan';
import { requestsLeft, withReadyTimes } from '../plans/asked-requests';
import { availabilityOf, liveOf } from '../plans/day-state';
import { travelAfter } from '../plans/kept-drives';
import { type Distances, homesUnder } from '../plans/measure-day';
import { type OpenPlan, PlanService } from '../plans/plan-service';

export interface RefreshedInputs {
  setup: Setup;
  /** It has the services that are under way, and no others. */
  working: WorkingPlan;
}

/**
 * A stored plan's day with today's prescriptions, sites, fleet and carriers, and its own rules, tariffs and distances. Services under
 * way come along with their own requests, and with any place or vehicle of theirs that has since moved or gone.
 */
export async function refreshInputs(
  { workspace: { distances } }: PlanService,
  open: OpenPlan,
): Promise<RefreshedInputs> {
  const { date, stored, records, ridingRules } = open;
  const underWay = open.working.all.filter(({ isUnderWay }) => isUnderWay);
  const started = underWay.flatMap((service) => groupOf(stored.day, service));
  const setup = setupFor(open, underWay);
  const asked = buildDay(
    setup,
    date,
    withReadyTimes(liveOf(records), stored.log),
    homesAfter(stored.day, distances),
  );
  const used = underWay.flatMap(({ stops, startedWith }) => [
    ...stops.map(({ place }) => place),
    ...(startedWith?.bases ?? []),
  ]);
  const former = [...new Set(used)]
    .filter((id) => !hasId(asked.travel.places, id))
    .map((id) => placeOf(stored.day, id));
  const left = open.isOver && stored.publishedAt ? [] : requestsLeft(asked.requests, started, stored.log);
  const day: Day = {
    ...asked,
    ...withSuppliesUnderWay(asked, stored.day, underWay),
    requests: [...started, ...withRefusals(left, stored.log)],
    travel: { ...asked.travel, places: [...asked.travel.places, ...former] },
  };
  const travel = await travelAfter(stored.day, day, setup, records, distances);
  const scheduler = new GroupScheduler(withRidingRules({ ...day, travel }, records, ridingRules));
  const working = new WorkingPlan(scheduler, open.working.lastNumber, availabilityOf(open));
  for (const service of underWay) working.put(service);
  return { setup, working };
}

/** A vehicle that has left the fleet while under way stays, with the day off, since its driver's sheet names it. */
function setupFor({ date, stored, setup: current }: OpenPlan, underWay: readonly Service[]): Setup {
  const { sites, vehicles } = current;
  const carriers = current.carriers.map((carrier) => {
    const { tariff, laterTariffs } = stored.setup.carriers.find(({ id }) => id === carrier.id) ?? carrier;
    return { ...carrier, tariff, laterTariffs };
  });
  const gone = stored.setup.vehicles
    .filter(({ id }) => underWay.some(({ vehicle }) => vehicle === fleetVehicleId(id)))
    .filter(({ id }) => !vehicles.some((each) => each.id === id));
  const bases = gone.length > 0 && current.bases.length === 0 ? stored.setup.bases : current.bases;
  const off = gone.map((vehicle) => ({ ...vehicle, base: bases[0].id, datesOff: [date] }));
  return { ...stored.setup, sites, bases, carriers, vehicles: [...vehicles, ...off] };
}

/** A carrier's vehicle, or hired transport, that has gone while under way stays too, and takes nobody else. */
function withSuppliesUnderWay(
  asked: Day,
  earlier: Day,
  underWay: readonly Service[],
): Pick<Day, 'providers' | 'vehicles'> {
  const vehicles = earlier.vehicles.filter(
    ({ id }) => !hasId(asked.vehicles, id) && underWay.some(({ vehicle }) => vehicle === id),
  );
  const providers = earlier.providers.filter(
    ({ id }) => !hasId(asked.providers, id) && vehicles.some(({ provider }) => provider === id),
  );
  return {
    providers: [...asked.providers, ...providers],
    vehicles: [...asked.vehicles, ...vehicles.map((vehicle) => ({ ...vehicle, shifts: [], layouts: [] }))],
  };
}

/** A home that has not moved stays the same place, and so keeps its distances, whatever table is agreed now. */
function homesAfter(earlier: Day, distances: Distances): (prescription: Prescription) => Place {
  const homes = new Map(
    earlier.requests.map(({ requisition, legs }) => [requisition, placeOf(earlier, endsOf(legs[0]).home)]),
  );
  const homeOf = homesUnder(distances);
  return (prescription) => {
    const home = homes.get(prescription.requisition);
    return home && isDeepStrictEqual(pointOf(home), pointOf(prescription)) ? home : homeOf(prescription);
  };
}
