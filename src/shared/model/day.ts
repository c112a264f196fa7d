import { fold } from '../basics/folding';
import { hasId, oncePer, withId } from '../basics/ids';
import type { IsoDate } from '../basics/units';
import { municipalityOf, type Prescription } from '../records/prescription';
import { areaKey } from '../setup/municipalities';
import type { Rules, Setup } from '../setup/setup';
import { type Tariff, tariffOn } from '../setup/tariff';
import { homeAt, type NamedPlace, type Place, placeFor, type PlaceId } from '../travel/place';
import type { Travel } from '../travel/travel';
import { baseOfCarrier, HIRED, isOnDuty, type Provider, providersOn, type VehicleSupply } from './provider';
import {
  endsOf,
  type Leg,
  type LegId,
  type Needs,
  type Request,
  type RequestId,
  withOwnIds,
} from './request';
import type { DayRidingRule } from './riding-rules';

/** All that the rules and the solver need to know about one date, and no patient's name. It is never changed in place. */
export interface Day {
  requests: readonly Request[];
  providers: readonly Provider[];
  vehicles: readonly VehicleSupply[];
  travel: Travel;
  rules: Rules;
  /** The hospital's tariff and every base, carriers' too, for the individual cost of whoever no carrier may take alone. */
  tariff: Tariff;
  bases: PlaceId[];
  ridingRules: DayRidingRule[];
}

/** With every drive estimated. */
export function buildDay(
  setup: Setup,
  date: IsoDate,
  prescriptions: readonly Prescription[],
  homeOf: (prescription: Prescription) => Place = (prescription) => homeAt(prescription),
): Day {
  const sites = setup.sites.map((site) => placeFor('site', site));
  const bases = [...setup.bases.map((base) => placeFor('base', base)), ...setup.carriers.map(baseOfCarrier)];
  const homes = new Map<PlaceId, Place>();
  // Sorted, so that the order of an export's rows cannot change the plan.
  const requests = prescriptions
    .toSorted((a, b) => Number(a.requisition > b.requisition) - Number(a.requisition < b.requisition))
    .flatMap((prescription) => {
      const home = homeOf(prescription);
      const site = setup.sites.findIndex(({ id }) => id === prescription.siteId);
      const legs = legsOf(prescription, home.id, sites[site].id);
      homes.set(home.id, home);
      return (setup.rules.returns === 'separate' ? legs.map((leg) => [leg]) : [legs]).map((together) =>
        withOwnIds({
          requisition: prescription.requisition,
          legs: together,
          needs: needsFor(prescription),
          livesInSiteMunicipality: mayLiveIn(setup.sites[site].municipality, prescription),
          ...areaFields(setup, prescription),
        }),
      );
    });
  const { circuity, kmPerHour } = setup.travel;
  return {
    requests,
    ...providersOn(setup, date),
    travel: { kind: 'estimate', places: [...sites, ...bases, ...homes.values()], circuity, kmPerHour },
    rules: setup.rules,
    tariff: tariffOn(setup, date),
    bases: bases.map(({ id }) => id),
    ridingRules: [],
  };
}

/** A day with no carriers does not keep where its patients live. */
export function areaFields({ carriers }: Setup, prescription: Prescription): Pick<Request, 'municipality'> {
  const municipality = carriers.length > 0 && areaKey(municipalityOf(prescription));
  return municipality ? { municipality } : {};
}

const legsIn = oncePer((requests: readonly Request[]) =>
  requests.flatMap((request) => request.legs.map((leg) => ({ id: leg.id, leg, request }))),
);

export function requestOf({ requests }: Day, id: RequestId): Request {
  return withId(requests, id);
}

export function groupOf(day: Day, { requests }: { requests: readonly RequestId[] }): Request[] {
  return requests.map((id) => requestOf(day, id));
}

export function hasLeg({ requests }: Day, id: LegId): boolean {
  return hasId(legsIn(requests), id);
}

export function legOf({ requests }: Day, id: LegId): Leg {
  return withId(legsIn(requests), id).leg;
}

export function requestWithLeg({ requests }: Day, id: LegId): Request {
  return withId(legsIn(requests), id).request;
}

export function placeOf({ travel }: Day, id: PlaceId): Place {
  return withId(travel.places, id);
}

export function namedPlace(day: Day, id: PlaceId): NamedPlace {
  const place = placeOf(day, id);
  if (place.kind === 'home') throw new RangeError('A home has no name.');
  return place;
}

export function siteName(day: Day, { legs }: Request): string {
  return namedPlace(day, endsOf(legs[0]).site).name;
}

export function providerOf({ providers }: Day, { provider }: VehicleSupply): Provider {
  return withId(providers, provider);
}

/** As people know it: a carrier's by the carrier and then its own name. Hired transport has none. */
export function labelOf(day: Day, vehicle: VehicleSupply): string | undefined {
  const { carrier } = providerOf(day, vehicle);
  return carrier ? `${carrier.name} · ${vehicle.name}` : vehicle.name;
}

export function contractOf(day: Day, vehicle: VehicleSupply): Provider['contract'] {
  return providerOf(day, vehicle).contract;
}

/** Individual hire takes anyone at any time. Without it, a request may be left uncovered. */
export function hireOn({ vehicles }: Day): VehicleSupply | null {
  return hasId(vehicles, HIRED) && isOnDuty(withId(vehicles, HIRED)) ? withId(vehicles, HIRED) : null;
}

/** Those that may take more than one patient. */
export function sharedVehicles(day: Day): VehicleSupply[] {
  return day.vehicles.filter((vehicle) => contractOf(day, vehicle).allowsSharing);
}

function legsOf(
  { journey, appointment, end }: Prescription,
  home: PlaceId,
  site: PlaceId,
): Omit<Leg, 'id'>[] {
  const legs: Omit<Leg, 'id'>[] = [];
  if (journey !== 'return' && appointment !== null)
    legs.push({ direction: 'outward', from: home, to: site, time: appointment });
  if (journey !== 'outward' && end !== null)
    legs.push({ direction: 'return', from: site, to: home, time: end });
  return legs;
}

function needsFor(prescription: Prescription): Needs {
  const { mobility, companions, isolation, oxygen, ventilator } = prescription;
  const ambulance = prescription.ambulance || mobility === 'stretcher' || isolation || oxygen || ventilator;
  return {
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
