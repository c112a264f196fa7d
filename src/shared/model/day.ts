import { weekday } from '../basics/calendar';
import { minutesFromClock } from '../basics/clock';
import { fold } from '../basics/folding';
import type { IsoDate, Minutes, Point } from '../basics/units';
import type { Journey, Mobility, Prescription } from '../records/prescription';
import {
  type Base,
  type Layout,
  type Rules,
  type Setup,
  type Tariff,
  tariffOn,
  type Vehicle,
  type VehicleClass,
} from '../setup/setup';
import type { EstimatedTravel, Place, Travel } from '../travel/travel';
import type { Direction } from './plan';
import type { DayRidingRule } from './riding-rules';

/** An index into a day's requests. */
export type RequestIndex = number;

export interface Request {
  requisition: string;
  journey: Journey;
  home: Place;
  site: Place;
  livesInSiteMunicipality: boolean;
  /** No rule reads it on a return-only journey. */
  appointment: Minutes;
  /** No rule reads it on an outward-only journey. */
  end: Minutes;
  mobility: Mobility;
  companions: number;
  classNeeded: VehicleClass;
  ridesAlone: boolean;
  oxygen: boolean;
  ventilator: boolean;
  /** The ways that its service, being under way, no longer makes. A later request makes them instead. */
  givenUp?: Direction[];
  /** How many earlier requests gave up one of its ways. The prescription's individual cost is counted on the first. */
  attempt?: number;
}

export interface FleetVehicle {
  class: VehicleClass;
  base: Place;
  /** Empty on a day off. */
  shift: [from: Minutes, until: Minutes];
  layouts: Layout[];
}

/** All that the rules and the solver need to know about one date, and no names. */
export interface Day {
  requests: Request[];
  /** In the order of the setup's vehicles. */
  vehicles: FleetVehicle[];
  bases: Place[];
  travel: Travel;
  rules: Rules;
  tariff: Tariff;
  ridingRules: DayRidingRule[];
}

/** With every drive estimated. Homes at one point are one place, unless `zoneOf` tells them apart. */
export function buildDay(
  setup: Setup,
  date: IsoDate,
  prescriptions: Prescription[],
  zoneOf: (home: Prescription) => string = () => '',
): Day & { travel: EstimatedTravel } {
  const points: Point[] = [...setup.sites, ...setup.bases].map(({ lat, lon }) => ({ lat, lon }));
  const homes = new Map<string, Place>();
  const homeAt = (home: Prescription): Place => {
    const { lat, lon } = home;
    const key = `${lat} ${lon} ${zoneOf(home)}`;
    const place = homes.get(key) ?? points.push({ lat, lon }) - 1;
    homes.set(key, place);
    return place;
  };

  // Sorted, so that the order of an export's rows cannot change the plan.
  const requests = prescriptions
    .toSorted((a, b) => Number(a.requisition > b.requisition) - Number(a.requisition < b.requisition))
    .map((prescription) => requestFor(setup, prescription, homeAt(prescription)))
    .flatMap((request): Request[] =>
      request.journey === 'round' && setup.rules.returns === 'separate'
        ? [
            { ...request, journey: 'outward' },
            { ...request, journey: 'return' },
          ]
        : [request],
    );

  const bases = setup.bases.map((_, index) => setup.sites.length + index);
  const vehicles = setup.vehicles.map((vehicle): FleetVehicle => ({
    class: vehicle.class,
    base: bases[setup.bases.findIndex((base) => base.id === vehicle.base)],
    shift: isOff(vehicle, date)
      ? [0, 0]
      : [minutesFromClock(vehicle.shift[0]), minutesFromClock(vehicle.shift[1])],
    layouts: vehicle.layouts,
  }));
  const { circuity, kmPerHour } = setup.travel;
  const travel: EstimatedTravel = { kind: 'estimate', points, circuity, kmPerHour };
  return {
    requests,
    vehicles,
    bases,
    travel,
    rules: setup.rules,
    tariff: tariffOn(setup, date),
    ridingRules: [],
  };
}

export function isOff({ weekdaysOff, datesOff }: Vehicle, date: IsoDate): boolean {
  return weekdaysOff.includes(weekday(date)) || datesOff.includes(date);
}

export function isOnDuty({ shift }: FleetVehicle): boolean {
  return shift[0] < shift[1];
}

/** The site or base at a place that is not a home. */
export function namedPlace(setup: Setup, place: Place): Base {
  return setup.sites[place] ?? setup.bases[place - setup.sites.length];
}

export function isSamePlace(a: Base, b: Base): boolean {
  return a.id === b.id && a.lat === b.lat && a.lon === b.lon;
}

function requestFor(setup: Setup, prescription: Prescription, home: Place): Request {
  const { requisition, journey, mobility, companions, isolation, oxygen, ventilator } = prescription;
  const site = setup.sites.findIndex(({ id }) => id === prescription.siteId);
  const ambulance = prescription.ambulance || mobility === 'stretcher' || isolation || oxygen || ventilator;
  return {
    requisition,
    journey,
    home,
    site,
    livesInSiteMunicipality: mayLiveIn(setup.sites[site].municipality, prescription),
    appointment: prescription.appointment ?? 0,
    end: prescription.end ?? 0,
    mobility,
    companions,
    classNeeded: ambulance ? 'ambulance' : 'vdtd',
    ridesAlone: prescription.individual || isolation,
    oxygen,
    ventilator,
  };
}

/** Living there narrows the spread of appointments, so where the export and the map differ, or neither knows, it counts. */
function mayLiveIn(municipality: string, home: Prescription): boolean {
  const known = [home.municipality, home.mappedMunicipality ?? ''].filter(Boolean);
  return known.length === 0 || known.some((name) => fold(name) === fold(municipality));
}
