// Requests become legs, services become stops, and indices become ids. A published service gains the record of its price.
// A day and its plan are now kept compressed, since ids take more room than indices.
import {
  type Direction,
  drive,
  type IndexedDay,
  type IndexedRequest,
  type IndexedService,
  type IndexedVehicle,
  recordOf,
} from './008-indexed-plans';
import { convertPlans, type Migration } from './migration';

interface Before {
  setup: Record<'sites' | 'bases', { id: string; name: string }[]> & {
    vehicles: { id: string; plate: string }[];
  };
  day: IndexedDay;
  plan: { services: IndexedService[] };
  log: unknown;
  publishedAt: string | null;
}

interface Stop {
  kind: 'base' | 'home' | 'site';
  place: number;
  arrival: number;
  board?: string[];
  alight?: string[];
}

export const legsAndStops: Migration = (store, onProgress) => {
  store.exec(`
    ALTER TABLE plans RENAME TO plans_before;
    CREATE TABLE plans (
      date TEXT PRIMARY KEY,
      revision TEXT NOT NULL,
      published_at TEXT,
      setup TEXT NOT NULL,
      log TEXT NOT NULL,
      day BLOB NOT NULL,
      plan BLOB NOT NULL
    ) STRICT;
    INSERT INTO plans SELECT date, revision, published_at, '', '', x'', x'' FROM plans_before;
  `);
  convertPlans(store, onProgress, converted, 'plans_before');
  store.exec('DROP TABLE plans_before');
};

function converted(before: Before): Record<'setup' | 'day' | 'plan' | 'log', unknown> {
  const { setup, day, plan, log } = before;
  const { points, legs: drives, offRoad, ...travel } = day.travel;
  const places = placesOf(setup, points);
  const idsOf = (indices: number[]): string[] => indices.map((index) => places[index].id);
  const vehicleId = (index: number | null): string =>
    index === null ? 'hired' : `fleet ${setup.vehicles[index].id}`;
  const hired = (bases: number[]): object => ({ id: 'hired', provider: 'hire', billedFrom: idsOf(bases) });
  const inFleet = (
    { base, shift, ...vehicle }: IndexedVehicle,
    index: number,
    plate?: string | null,
  ): object => ({
    ...vehicle,
    id: vehicleId(index),
    provider: 'fleet',
    name: setup.vehicles[index].id,
    plate: plate ?? setup.vehicles[index].plate,
    shifts: shift[0] < shift[1] ? [shift] : [],
    atOnce: 1,
    base: places[base].id,
    billedFrom: idsOf([base]),
  });

  const services = plan.services.map((service) => {
    const { outward, return: homeward, vehicle: index, startedWith: terms, recorded, ...rest } = service;
    const vehicle = terms?.vehicle ?? (index === null ? null : day.vehicles[index]);
    const group = (outward?.homes ?? homeward?.homes.toReversed() ?? []).map(
      ({ request }) => day.requests[request],
    );
    const stops = stopsOf(day, service, vehicle);
    const path = stops.map(({ place }) => place);
    const published = before.publishedAt
      ? recordOf(day, group, path, vehicle, terms?.bases ?? day.bases)
      : undefined;
    return {
      ...rest,
      vehicle: vehicleId(index),
      stops: stops.map((stop) => ({ ...stop, place: places[stop.place].id })),
      startedWith: terms && {
        vehicle: vehicle && index !== null ? inFleet(vehicle, index, terms.plate) : hired(terms.bases),
        bases: idsOf(terms.bases),
      },
      record: recorded ? { ...recorded, start: undefined, end: undefined, isHomeHidden: true } : published,
    };
  });

  return {
    setup,
    log,
    plan: { ...plan, services },
    day: {
      ...day,
      requests: day.requests.map((request) => withLegs(request, idsOf([request.home, request.site]))),
      providers: [
        { id: 'fleet', contract: { tariff: day.tariff, allowsSharing: true } },
        { id: 'hire', contract: { tariff: day.tariff, allowsSharing: false } },
      ],
      vehicles: [...day.vehicles.map((vehicle, index) => inFleet(vehicle, index)), hired(day.bases)],
      travel: { ...travel, places, drives, offRoad: offRoad && idsOf(offRoad) },
      bases: idsOf(day.bases),
      ridingRules: day.ridingRules.map(({ kind, requests, vehicles }) => ({
        kind,
        requests: requests.map((index) => requestId(day.requests[index])),
        vehicle: vehicles && (vehicles.length > 0 ? vehicleId(vehicles[0]) : null),
      })),
    },
  };
}

function placesOf(
  { sites, bases }: Before['setup'],
  points: IndexedDay['travel']['points'],
): { id: string }[] {
  const named = [...sites, ...bases];
  const homes = new Set<string>();
  return points.map(({ lat, lon }, index) => {
    const kind = index < sites.length ? 'site' : index < named.length ? 'base' : 'home';
    const id = `${kind} ${lat},${lon}`;
    if (kind !== 'home')
      return {
        id: `${id} ${named[index].id}`,
        kind,
        key: named[index].id,
        name: named[index].name,
        lat,
        lon,
      };
    // Homes at one point were several places where their agreed distances differed, or where they had been erased.
    const isRepeated = homes.has(id);
    homes.add(id);
    return { id: isRepeated ? `${id} #${index}` : id, kind, lat, lon };
  });
}

function requestId({ journey, attempt, requisition }: IndexedRequest): string {
  return `${journey}${attempt ? `#${attempt}` : ''} ${requisition}`;
}

function withLegs(request: IndexedRequest, [home, site]: string[]): object {
  const { requisition, attempt, journey, livesInSiteMunicipality } = request;
  const { mobility, companions, classNeeded, ridesAlone, oxygen, ventilator } = request;
  const id = requestId(request);
  const leg = (direction: Direction, from: string, to: string, time: number): object[] =>
    journey === 'round' || journey === direction
      ? [
          {
            id: `${direction} ${id}`,
            direction,
            from,
            to,
            time,
            isGivenUp: request.givenUp?.includes(direction) || undefined,
          },
        ]
      : [];
  return {
    ...{ id, requisition, attempt, livesInSiteMunicipality },
    legs: [...leg('outward', home, site, request.appointment), ...leg('return', site, home, request.end)],
    needs: { mobility, companions, classNeeded, ridesAlone, oxygen, ventilator },
  };
}

function stopsOf(day: IndexedDay, service: IndexedService, vehicle: IndexedVehicle | null): Stop[] {
  const visits = (['outward', 'return'] as const).flatMap((direction): Stop[] => {
    const { homes = [], sites = [] } = service[direction] ?? {};
    const visit = (kind: Stop['kind'], place: number, arrival: number, riders: IndexedRequest[]): Stop => {
      const legs = riders.map((request) => `${direction} ${requestId(request)}`);
      const boards = (kind === 'home') === (direction === 'outward');
      return { kind, place, arrival, board: boards ? legs : [], alight: boards ? [] : legs };
    };
    const riders = homes.map(({ request }) => day.requests[request]);
    const atHomes = riders.map((request, index) =>
      visit('home', request.home, homes[index].arrival, [request]),
    );
    const atSites = sites.map(({ site, arrival }) =>
      visit(
        'site',
        site,
        arrival,
        riders.filter((request) => request.site === site),
      ),
    );
    return direction === 'outward' ? [...atHomes, ...atSites] : [...atSites, ...atHomes];
  });
  if (!vehicle) return visits;

  const [{ base }, first, last] = [vehicle, visits[0], visits[visits.length - 1]];
  const lastHome = service.return?.homes.at(-1);
  const stay = lastHome
    ? day.rules.handlingMinutes[day.requests[lastHome.request].mobility]
    : day.rules.siteMinutes;
  const { start, end } = service.recorded ?? {
    start: first.arrival - drive(day, base, first.place)[1],
    end: last.arrival + stay + drive(day, last.place, base)[1],
  };
  return [
    { kind: 'base', place: base, arrival: start },
    ...visits,
    { kind: 'base', place: base, arrival: end },
  ];
}
