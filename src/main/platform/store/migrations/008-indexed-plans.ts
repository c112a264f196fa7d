// Plans as formats 1 to 7 stored them, with the distances and prices that those releases gave them.

export type Direction = 'outward' | 'return';
type VehicleClass = 'vdtd' | 'ambulance';

export interface IndexedRequest {
  requisition: string;
  journey: Direction | 'round';
  home: number;
  site: number;
  livesInSiteMunicipality: boolean;
  appointment: number;
  end: number;
  mobility: string;
  companions: number;
  classNeeded: VehicleClass;
  ridesAlone: boolean;
  oxygen: boolean;
  ventilator: boolean;
  givenUp?: Direction[];
  attempt?: number;
}

export interface IndexedVehicle {
  class: VehicleClass;
  base: number;
  shift: [number, number];
  layouts: unknown;
}

export interface IndexedService extends Record<
  Direction,
  { homes: { request: number; arrival: number }[]; sites: { site: number; arrival: number }[] } | null
> {
  vehicle: number | null;
  startedWith?: { vehicle: IndexedVehicle | null; plate: string | null; bases: number[] };
  recorded?: { start: number; end: number };
}

export interface IndexedDay {
  requests: IndexedRequest[];
  vehicles: IndexedVehicle[];
  bases: number[];
  /** The places are the sites, then the bases, then the homes. Without `legs`, every drive is estimated. */
  travel: {
    points: { lat: number; lon: number }[];
    circuity: number;
    kmPerHour: number;
    offRoad?: number[] | null;
    legs?: Record<number, [metres: number, minutes: number]>;
  };
  rules: { siteMinutes: number; handlingMinutes: Record<string, number> };
  tariff: Record<
    'flatUpToKm' | 'companionPercent' | 'freeWaitMinutes' | 'oxygenCents' | 'ventilatorCents',
    number
  > &
    Record<
      VehicleClass,
      Record<'kmCents' | 'flatCents' | 'waitHourCents' | 'fullRateWaitMinutes', number>
    > & {
      extraPatient: { upToKm?: number; percent: number }[];
    };
  ridingRules: { kind: string; requests: number[]; vehicles?: number[] }[];
}

interface Line {
  term: string;
  quantity: number;
  cents: number;
}

const RADIANS = Math.PI / 180;
const sum = (amounts: number[]): number => amounts.reduce((total, amount) => total + amount, 0);
const totalOf = (lines: Line[]): number => sum(lines.map(({ cents }) => cents));
const halfUp = (dividend: number, divisor: number): number =>
  Math.floor((2 * dividend + divisor) / (2 * divisor));
const percentOf = (amount: number, percent: number): number =>
  halfUp(amount * Math.round(percent * 100), 10_000);

export function drive({ travel }: IndexedDay, from: number, to: number): [metres: number, minutes: number] {
  if (travel.legs) return travel.legs[from * travel.points.length + to];
  const [a, b] = [travel.points[from], travel.points[to]];
  const [northing, easting] = [
    Math.sin(((b.lat - a.lat) * RADIANS) / 2),
    Math.sin(((b.lon - a.lon) * RADIANS) / 2),
  ];
  const haversine = northing ** 2 + Math.cos(a.lat * RADIANS) * Math.cos(b.lat * RADIANS) * easting ** 2;
  const metres = Math.ceil(2 * 6_371_000 * Math.asin(Math.sqrt(haversine)) * travel.circuity);
  return [metres, Math.ceil((metres * 60) / (travel.kmPerHour * 1000))];
}

/** Of a group, its first patient first, driven through `places`. A hired service has no vehicle. */
export function recordOf(
  day: IndexedDay,
  group: IndexedRequest[],
  places: number[],
  vehicle: IndexedVehicle | null,
  bases: number[],
): object {
  const alone = group.map((request) =>
    bases
      .map((base) => priceOf(day, [request], request.classNeeded, base))
      .reduce((best, lines) => (totalOf(lines) < totalOf(best) ? lines : best)),
  );
  const price = vehicle ? priceOf(day, group, vehicle.class, vehicle.base) : alone[0];
  const [cost, costs] = [totalOf(price), alone.map(totalOf)];
  const weights = sum(costs) > 0 ? costs : costs.map(() => 1);
  const shares = weights.map((weight) => Math.floor((cost * weight) / sum(weights)));
  const remainder = (index: number): number => (cost * weights[index]) % sum(weights);
  const byRemainder = [...weights.keys()].sort((a, b) => remainder(b) - remainder(a));
  for (const index of byRemainder.slice(0, cost - sum(shares))) shares[index]++;
  return {
    distance: metresThrough(day, places),
    price,
    shares: shares.map((share, index) => ({
      individualCost: group[index].attempt ? 0 : costs[index],
      share,
    })),
  };
}

function metresThrough(day: IndexedDay, places: number[]): number {
  return sum(places.slice(1).map((to, index) => drive(day, places[index], to)[0]));
}

function priceOf(day: IndexedDay, group: IndexedRequest[], vehicleClass: VehicleClass, base: number): Line[] {
  const { tariff } = day;
  const rate = tariff[vehicleClass];
  const billedFor = ({ journey, home, site }: IndexedRequest): number =>
    metresThrough(day, [
      base,
      ...{ round: [home, site, home], outward: [home, site], return: [site, home] }[journey],
      base,
    ]);
  const valueOf = (billed: number): number => halfUp(billed * rate.kmCents, 1000);
  const each = (term: string, quantity: number, cents: number): Line => ({
    term,
    quantity,
    cents: quantity * cents,
  });
  const billed = billedFor(group[0]);
  const isWithin = (km = Infinity): boolean => billed <= Math.round(km * 1000);
  const accompanied = group.filter(({ companions }) => companions > 0);
  const companions = sum(accompanied.map((request) => request.companions));
  const stay =
    Math.max(...group.map(({ end }) => end)) - Math.max(...group.map(({ appointment }) => appointment));
  const paid = group[0].journey === 'round' ? Math.max(0, stay - tariff.freeWaitMinutes) : 0;
  const extraPercent = tariff.extraPatient.find(({ upToKm }) => isWithin(upToKm))?.percent ?? 0;
  const companionCents = accompanied.map(
    (request) => request.companions * percentOf(valueOf(billedFor(request)), tariff.companionPercent),
  );
  const waitingCents = halfUp((paid + Math.min(paid, rate.fullRateWaitMinutes)) * rate.waitHourCents, 120);
  return [
    ...(isWithin(tariff.flatUpToKm)
      ? [each('flat', group.length + companions, rate.flatCents)]
      : [
          { term: 'distance', quantity: billed, cents: valueOf(billed) },
          each('extraPatients', group.length - 1, percentOf(valueOf(billed), extraPercent)),
          { term: 'companions', quantity: companions, cents: sum(companionCents) },
          { term: 'waiting', quantity: paid, cents: waitingCents },
        ]),
    each('oxygen', group.filter(({ oxygen }) => oxygen).length, tariff.oxygenCents),
    each('ventilator', group.filter(({ ventilator }) => ventilator).length, tariff.ventilatorCents),
  ].filter(({ quantity }) => quantity > 0);
}
