import type { Model } from '../common/model';
import { type Decision, TRIP_TRAITS } from './branch';
import type { Weighted } from './master';

export interface Split {
  /** The side that holds. */
  decision: Decision;
  /** How much of the solution is on that side. */
  weight: number;
}

const WHOLE = 1e-4;

/**
 * Ways to split a fractional solution, the most promising first: on who leads, failing that on who follows whom,
 * and last on vehicles and times. Where there is none, the solution is whole.
 */
export function splitsOf(model: Model, support: readonly Weighted[]): Split[] {
  const byLeader = [...Map.groupBy(support, ({ trip }) => trip.members[0])];
  const weightWhere = (trips: Weighted[], holds: (trip: Weighted['trip']) => boolean): number =>
    trips.reduce((total, { trip, weight }) => total + (holds(trip) ? weight : 0), 0);
  const riding = (first: number, trips: Weighted[], request: number): Split => ({
    decision: { on: 'leader', first, request, holds: true },
    weight: weightWhere(trips, ({ members }) => members.includes(request)),
  });

  const stages: ((first: number, trips: Weighted[]) => Split[])[] = [
    (first, trips) => [riding(first, trips, first)],
    (first, trips) =>
      [...new Set(trips.flatMap(({ trip }) => trip.members))].map((request) => riding(first, trips, request)),
    ...TRIP_TRAITS.map(
      (on) => (first: number, trips: Weighted[]) =>
        trips.map(({ trip: { [on]: value } }) => ({
          decision: { on, first, value, holds: true },
          weight: weightWhere(trips, (trip) => trip[on] <= value),
        })),
    ),
  ];
  const promise = ({ decision, weight }: Split): number =>
    weight * (1 - weight) * (decision.on === 'leader' ? model.usualCost[decision.request] : 1);
  for (const stage of stages) {
    const splits = byLeader
      .flatMap(([first, trips]) => stage(first, trips))
      .filter(({ weight }) => weight > WHOLE && weight < 1 - WHOLE);
    if (splits.length > 0) return splits.sort((a, b) => promise(b) - promise(a));
  }
  return [];
}

const AREA_SIZES = [6, 12, 24, 48];
const MOST_AREAS = 8;

/** Splits on the number of trips led from the neighbourhoods of some leaders, the most evenly split first. */
export function areaSplits(model: Model, support: readonly Weighted[]): Split[] {
  const leading = new Float64Array(model.size);
  for (const { trip, weight } of support) leading[trip.members[0]] += weight;
  const leaders = [...leading.keys()].filter(
    (request) => leading[request] > WHOLE && leading[request] < 1 - WHOLE,
  );
  const found = new Map<string, Split & { score: number }>();
  for (const leader of leaders) {
    for (const size of AREA_SIZES) {
      const requests = [leader, ...model.pairs.neighbours[leader].subarray(0, size - 1)];
      const trips = requests.reduce((total, request) => total + leading[request], 0);
      const weight = Math.ceil(trips) - trips;
      if (weight < 0.1 || weight > 0.9) continue;
      const cost =
        requests.reduce((total, request) => total + leading[request] * model.usualCost[request], 0) / trips;
      const key = requests
        .filter((request) => leading[request] > WHOLE)
        .sort()
        .join();
      found.set(key, {
        decision: { on: 'area', area: { type: 'area', requests }, value: Math.floor(trips), holds: true },
        weight,
        score: weight * (1 - weight) * cost,
      });
    }
  }
  return [...found.values()].sort((a, b) => b.score - a.score).slice(0, MOST_AREAS);
}
