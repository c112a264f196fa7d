// The law refuses an invoice on which one plate or one driver is in two groups at once.
import { addDays } from '../../../shared/basics/calendar';
import { fold } from '../../../shared/basics/folding';
import { type IsoDate, type Minutes, MINUTES_PER_DAY } from '../../../shared/basics/units';
import { actualsOf, type DayLog, logInForce } from '../../../shared/model/day-log';
import { acceptanceOf } from '../../../shared/model/orders';
import { carrierOf, vehicleOf } from '../../../shared/model/plan';
import { fleetVehicleId } from '../../../shared/model/provider';
import type { PlanView } from '../../../shared/views/plan-view';
import type { Store } from '../../platform/store/database';
import { readPlan } from '../../platform/store/plans';
import { readRecordsOn } from '../../platform/store/prescriptions';
import { viewPlan } from '../plans/view-plan';

export interface DoubleBooking {
  what: 'plate' | 'driver';
  /** As it was entered. */
  name: string;
  service: number;
  /** It is of another date where one of the two runs across midnight. */
  other: { date: IsoDate; service: number };
}

interface Use extends Pick<DoubleBooking, 'what' | 'name' | 'service'> {
  date: IsoDate;
  isCarriers: boolean;
  start: Minutes;
  end: Minutes;
}

/** Two services of the hospital's own are left to the judge. `log` is the one in force. */
export function doubleBookings(store: Store, plan: PlanView, log: DayLog): DoubleBooking[] {
  if (plan.setup.carriers.length === 0) return [];
  const own = usesIn(plan, log, 0);
  const around = [
    ...(own.some(({ start }) => start < 0) ? usesOn(store, plan.date, -1) : []),
    ...(own.some(({ end }) => end > MINUTES_PER_DAY) ? usesOn(store, plan.date, 1) : []),
  ];
  const alike = Map.groupBy([...own, ...around], ({ what, name }) => `${what} ${fold(name)}`);
  return [...alike.values()].flatMap((uses) =>
    uses.flatMap((use, index) =>
      uses
        .slice(index + 1)
        .filter((other) => use.date === plan.date && (use.isCarriers || other.isCarriers))
        .filter((other) => use.start < other.end && other.start < use.end)
        .map(({ date, service }) => ({
          what: use.what,
          name: use.name,
          service: use.service,
          other: { date, service },
        })),
    ),
  );
}

function usesOn(store: Store, from: IsoDate, days: number): Use[] {
  const date = addDays(from, days);
  const [stored, records] = [readPlan(store, date), readRecordsOn(store, date)];
  if (!stored?.publishedAt) return [];
  const log = logInForce(stored.day, stored.log, records);
  return usesIn(viewPlan(date, stored, records), log, days * MINUTES_PER_DAY);
}

/** At the real times, where those were recorded. */
function usesIn({ date, setup, day, services }: PlanView, log: DayLog, offset: Minutes): Use[] {
  const driven = services.filter(({ rides }) => rides.some(({ leg }) => log.rides[leg] !== 'cancelled'));
  return driven.flatMap((service) => {
    const [acceptance, actuals] = [acceptanceOf(day, log, service), actualsOf(log, service)];
    const drivers = setup.vehicles.find(({ id }) => fleetVehicleId(id) === service.vehicle)?.drivers;
    const names = {
      plate: [acceptance?.plate ?? vehicleOf(day, service).plate ?? ''],
      driver: drivers ?? [acceptance?.driver ?? ''],
    };
    return (['plate', 'driver'] as const).flatMap((what) =>
      names[what].filter(fold).map((name) => ({
        ...{ what, name, date, service: service.number },
        isCarriers: !!carrierOf(day, service),
        start: offset + (actuals?.start ?? service.start),
        end: offset + (actuals?.end ?? service.end),
      })),
    );
  });
}
