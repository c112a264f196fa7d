import type { Model } from '../engine/model';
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
    (first, trips) => [...new Set(trips.flatMap(({ trip }) => trip.members))].map((request) => riding(first, trips, request)),
    ...TRIP_TRAITS.map(
      (on) => (first: number, trips: Weighted[]) =>
        trips.map(({ trip: { [on]: value } }) => ({
          decision: { on, first, value, holds: true },
          weight: weightWhere(trips, (trip) => trip[on] <= value),
        })),
    ),
  ];
  const promise = ({ decision, weight }: Split): number =>
    weight * (1 - weight) * model.aloneCost[decision.on === 'leader' ? decision.request : decision.first];
  for (const stage of stages) {
    const splits = byLeader.flatMap(([first, trips]) => stage(first, trips)).filter(({ weight }) => weight > WHOLE && weight < 1 - WHOLE);
    if (splits.length > 0) return splits.sort((a, b) => promise(b) - promise(a));
  }
  return [];
}
