// A day's money, distances and times, cut loose from its plan so that a year can be added up without judging it again.
import { type Cents, type IsoDate, type Metres, metresFromKm, type Minutes, sumOf } from '../basics/units';
import { type Day, legOf, namedPlace, requestOf, siteName } from '../model/day';
import { type Actuals, type DayLog, type Failure, logInForce } from '../model/day-log';
import { missOf, recordedPlate } from '../model/orders';
import { carrierOf, type Plan, vehicleOf } from '../model/plan';
import type { Attendance } from '../model/price-lines';
import type { Provider } from '../model/provider';
import { actualPrice } from '../pricing/actual-price';
import { divideInProportion } from '../pricing/shares';
import { ANONYMOUS, type Prescription } from '../records/prescription';
import type { Share } from '../rules/judge';
import { judgePlan, type NumberedService } from '../rules/judge-plan';
import { minutesBetween } from '../travel/travel';
import { plannedAtSite } from '../views/planned-rides';

/** Null for a ride that did not happen. */
export interface RideMinutes {
  aboardOut: Minutes | null;
  aboardHome: Minutes | null;
  /** Over the direct way, on both rides. */
  extraAboard: Minutes;
  early: Minutes | null;
  waitHome: Minutes | null;
}

export interface LedgerRider extends RideMinutes {
  requisition: string;
  patientNumber: string;
  site: string;
  municipality: string;
  attendance: Attendance;
  individual: Cents;
  planned: Cents;
  actual: Cents;
  /** An equal part of the service's planned distance, and of the recorded one where there is one. */
  metres: Metres;
  actualMetres: Metres;
}

/** With its name on the day, which is all that is left of a carrier once it is removed. */
export type LedgerCarrier = NonNullable<Provider['carrier']>;

export interface LedgerService {
  number: number;
  carrier?: LedgerCarrier;
  /** Both are empty when hired. A carrier's service has the plate that it gave, if any, and no base. */
  plate: string;
  base: string;
  /** Its carrier did not turn up. */
  isMissed?: true;
  /** Against the plan, where a time was recorded. Negative when early. */
  lateBy?: Minutes;
  start: Minutes;
  end: Minutes;
  riders: LedgerRider[];
}

export interface LedgerDay {
  date: IsoDate;
  isPublished: boolean;
  services: LedgerService[];
  /** The name is empty where the day no longer knows it. */
  failures?: { kind: Failure['kind']; carrier: LedgerCarrier }[];
}

export function dueFor({ riders }: LedgerService): Cents {
  return sumOf(riders, ({ actual }) => actual);
}

/** Patients are only numbered within their day and municipality, so that no two days can be linked. */
export function anonymised(day: LedgerDay): LedgerDay {
  const riders = day.services.flatMap((service) => service.riders);
  const neighbours = Map.groupBy(riders, ({ municipality }) => municipality);
  const pseudonymOf = ({ municipality, patientNumber }: LedgerRider): string =>
    ANONYMOUS +
    [...new Set(neighbours.get(municipality)?.map((each) => each.patientNumber))].indexOf(patientNumber);
  return {
    ...day,
    services: day.services.map((service) => ({
      ...service,
      riders: service.riders.map((rider) => ({
        ...rider,
        requisition: '',
        patientNumber: pseudonymOf(rider),
      })),
    })),
  };
}

export function ledgerOf(
  { day, plan, log: marked }: { day: Day; plan: Plan; log: DayLog },
  prescriptions: readonly Prescription[],
): Pick<LedgerDay, 'services' | 'failures'> {
  const log = logInForce(day, marked, prescriptions);
  const identities = new Map(prescriptions.map((each) => [each.requisition, each]));
  const services = judgePlan(day, plan).services.map((service): LedgerService => {
    const { number, shares } = service;
    const { plate = '', base } = vehicleOf(day, service);
    const carrier = carrierOf(day, service);
    const actuals = log.actuals[number];
    const lateBy = actuals && lateness(day, service, actuals);
    const { riders } = actualPrice(day, log, service);
    const inEqualParts = (distance: Metres): Metres[] =>
      divideInProportion(
        distance,
        shares.map(() => 1),
      );
    const metres = inEqualParts(service.distance);
    const hasGone = riders.some(({ attendance }) => attendance !== 'cancelled');
    const recordedKm = actuals?.km ?? null;
    const actualMetres = inEqualParts(
      recordedKm === null ? (hasGone ? service.distance : 0) : metresFromKm(recordedKm),
    );
    return {
      number,
      ...(carrier
        ? { carrier, plate: recordedPlate(day, log, service) ?? '', base: '' }
        : { plate, base: base ? namedPlace(day, base).name : '' }),
      ...(missOf(log, service) && { isMissed: true }),
      ...(lateBy !== undefined && { lateBy }),
      start: actuals?.start ?? service.start,
      end: actuals?.end ?? service.end,
      riders: shares.map((share, index): LedgerRider => {
        const request = requestOf(day, share.request);
        const { requisition } = request;
        const identity = identities.get(requisition);
        return {
          requisition,
          patientNumber: identity?.patientNumber ?? '',
          site: siteName(day, request),
          municipality: identity?.municipality || identity?.mappedMunicipality || '',
          attendance: riders[index].attendance,
          individual: share.individualCost,
          planned: share.share,
          actual: riders[index].share,
          metres: metres[index],
          actualMetres: actualMetres[index],
          ...rideMinutes(day, log, service, share),
        };
      }),
    };
  });
  const failures = log.failures?.map(({ kind, carrier: key }) => ({
    kind,
    carrier: day.providers.find(({ carrier }) => carrier?.key === key)?.carrier ?? { key, name: '' },
  }));
  return { services, ...(failures && { failures }) };
}

/** At the first site, or else in setting out. */
function lateness(day: Day, service: NumberedService, { entry, start }: Actuals): Minutes | undefined {
  const planned = plannedAtSite(day, service).entry;
  if (entry !== null && planned !== undefined) return entry - planned;
  return start === null ? undefined : start - service.start;
}

function rideMinutes(day: Day, log: DayLog, service: NumberedService, { request }: Share): RideMinutes {
  const minutes: RideMinutes = {
    aboardOut: null,
    aboardHome: null,
    extraAboard: 0,
    early: null,
    waitHome: null,
  };
  for (const ride of service.rides) {
    if (ride.request !== request || (log.rides[ride.leg] ?? 'done') !== 'done') continue;
    const { from, to } = legOf(day, ride.leg);
    const isOutward = ride.direction === 'outward';
    const direct = minutesBetween(day.travel, from, to);
    minutes[isOutward ? 'aboardOut' : 'aboardHome'] = ride.minutesAboard;
    minutes.extraAboard += Math.max(0, ride.minutesAboard - direct);
    minutes[isOutward ? 'early' : 'waitHome'] = Math.max(0, ride.minutesWaiting);
  }
  return minutes;
}
