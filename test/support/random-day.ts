import { Random } from '../../src/shared/basics/random';
import { DEFAULT_SETTINGS } from '../../src/shared/setup/setup-defaults';
import { smallDay } from './small-day';

/**
 * A small, awkward day: shared homes, ties, short appointments, tight shifts, few vehicles and odd settings.
 * With `crooked`, its tables are asymmetric and break the triangle inequality.
 */
export function randomDay(seed: number, size: number, crooked: boolean) {
  const random = new Random(seed);
  const { rules, tariff } = structuredClone(DEFAULT_SETTINGS);
  Object.assign(rules, {
    maxDetourKm: random.pick([4, 10, 20]),
    maxDetourMinutes: random.pick([15, 30, 60]),
    maxEarlyMinutes: random.pick([15, 45, 90]),
    maxReturnWaitMinutes: random.pick([5, 30, 90]),
    siteMinutes: random.pick([0, 5, 15]),
    turnaroundMinutes: random.pick([0, 10]),
  });
  tariff.freeWaitMinutes = random.pick([0, 60]);
  if (random.chance(0.15)) tariff.ambulance.kmCents = 50;

  const near = (spread: number, north = 0) => ({
    lat: 41.5 + north + random.fraction() * spread,
    lon: -8.4 + random.fraction() * spread,
  });
  const [sites, bases] = [
    ['P0', 'P1', 'P2'],
    ['P3', 'P4'],
  ];
  const homes = Array.from({ length: Math.max(1, size - random.below(3)) }, () =>
    near(0.08, random.pick([0, 0.1, 0.12])),
  );
  const points = [...sites.map(() => near(0.03)), near(0.03), near(0.2), ...homes];
  const places = points.map((point, index) => ({ id: `P${index}`, ...point }));
  const journeys = random.pick([
    ['round'],
    ['outward'],
    ['return'],
    ['outward', 'return'],
    ['round', 'round', 'outward', 'return'],
  ]);
  const waves = random.pick([[0], [0, 60], [0, 100, 200]]);

  const patients = Array.from({ length: size }, (_, index) => {
    const appointment = 540 + random.pick(waves) + 15 * random.below(4);
    const mobility = random.pick(['walking', 'walking', 'walking', 'walking', 'wheelchair', 'stretcher']);
    const oxygen = random.chance(0.05);
    return {
      journey: random.pick(journeys),
      home: `P${5 + (index % homes.length)}`,
      site: sites[random.pick([0, 0, 0, 1, 2])],
      livesInSiteMunicipality: random.chance(0.3),
      appointment,
      end: appointment + random.pick([0, 15, 60, 75, 120]),
      mobility,
      companions: Number(random.chance(0.2)),
      classNeeded: mobility === 'stretcher' || oxygen ? 'ambulance' : 'vdtd',
      ridesAlone: random.chance(0.05),
      oxygen,
      ventilator: false,
    };
  });

  const vehicle = () => {
    const isAmbulance = random.chance(0.4);
    return {
      class: isAmbulance ? 'ambulance' : 'vdtd',
      base: random.pick(bases),
      shifts: [[random.pick([360, 500]), random.pick([700, 1200, 1200])]],
      layouts: [
        { seats: random.pick([2, 4, 6]), wheelchairs: 0, stretchers: Number(isAmbulance) },
        { seats: 2, wheelchairs: 2, stretchers: 0 },
      ],
    };
  };
  const vehicles = Array.from({ length: 1 + random.below(2) }, vehicle);
  if (random.chance(0.3)) vehicles.push(vehicles[0]);

  let travel = { kind: 'estimate', places, circuity: 1.3, kmPerHour: 50 };
  if (crooked) {
    const straight = points.flatMap((a) =>
      points.map((b) => 120_000 * Math.hypot(a.lat - b.lat, a.lon - b.lon)),
    );
    const bend = () => random.pick([0.3, 1, 1, 1.3, 3]);
    const metres = straight.map((length) => Math.ceil(length * bend()));
    travel = {
      kind: 'table',
      places,
      metres,
      minutes: straight.map((length) => Math.ceil((length * bend()) / 800)),
    };
  }
  return smallDay({ patients, fleet: vehicles, bases, travel, rules, tariff });
}

/** The same day with carriers in place of hire, and often with no fleet. Some requests can be covered by nobody. */
export function randomCarrierDay(seed: number, size: number, crooked: boolean) {
  const day = randomDay(seed, size, crooked);
  const random = new Random(~seed);
  const towns = ['north', 'south', 'east'];
  const providers = Array.from({ length: 1 + random.below(3) }, (_, index) => {
    const tariff = structuredClone(day.tariff);
    tariff.vdtd.kmCents += random.pick([0, 0, -10, 25]);
    tariff.flatUpToKm = random.pick([15, 15, 40]);
    const municipalities = [towns[index], ...towns.filter(() => random.chance(0.25))];
    return {
      id: `C${index}`,
      carrier: { key: `C${index}`, name: `Carrier ${index}` },
      ...(random.chance(0.75) && { area: { municipalities, isForEveryPatient: random.chance(0.3) } }),
      contract: { tariff, allowsSharing: true },
    };
  });
  const supplies = providers.flatMap(({ id }) => {
    const base = random.pick(day.bases);
    return random
      .pick([['vdtd'], ['ambulance'], ['vdtd', 'ambulance'], ['vdtd', 'vdtd']])
      .map((kind, at) => ({
        ...{ id: `${id}.${at}`, provider: id, name: `${at}`, class: kind, base, billedFrom: [base] },
        layouts: [
          { seats: random.pick([2, 4]), wheelchairs: 0, stretchers: Number(kind === 'ambulance') },
          { seats: 1, wheelchairs: random.pick([0, 2]), stretchers: 0 },
        ],
        shifts: random.chance(0.05) ? [] : [[random.pick([360, 360, 520]), random.pick([720, 1200, 1200])]],
        atOnce: random.pick([1, 1, 2, 2, 3, undefined]),
      }));
  });
  const fleet = random.chance(0.35) ? day.vehicles.slice(0, 1) : [];
  const requests = day.requests.map((request) => ({
    ...request,
    ...(random.chance(0.95) && { municipality: random.pick(towns) }),
    ...(random.chance(0.1) && { refusedBy: [random.pick(providers).id] }),
  }));
  return { ...day, requests, providers: [day.providers[0], ...providers], vehicles: [...fleet, ...supplies] };
}
