import type { Model } from '../common/model';
import { type Cut, weightOf } from './cut';
import type { Weighted } from './master';

interface Violated {
  cut: Cut;
  excess: number;
}

const LEAST_EXCESS = 0.05;
const LARGEST_SET = 48;
const NEW_CUTS_PER_REQUEST = 2;

/** Cuts that a fractional solution violates, the worst first, spread so that no request is in too many. */
export function violatedCuts(model: Model, support: readonly Weighted[]): Cut[] {
  const fractional = support.filter(({ weight }) => weight < 1 - 1e-6);
  const groupsOf = Array.from({ length: model.size }, (): number[] => []);
  fractional.forEach(({ trip }, index) => trip.members.forEach((request) => groupsOf[request].push(index)));

  return [grownSets(model, fractional, groupsOf), triples(model, fractional, groupsOf)].flatMap((found) => {
    const uses = new Int32Array(model.size);
    const seen = new Set<string>();
    return found
      .sort((a, b) => b.excess - a.excess)
      .map(({ cut }) => cut)
      .filter(({ requests, denominator }) => {
        const key = `${requests.toSorted()} ${denominator}`;
        const crowded = requests.filter((request) => uses[request] >= NEW_CUTS_PER_REQUEST).length;
        if (seen.has(key) || crowded > requests.length / 4) return false;
        seen.add(key);
        for (const request of requests) uses[request]++;
        return true;
      });
  });
}

/** Subset-row cuts: at most one group can hold two of any three requests. */
function triples(model: Model, support: readonly Weighted[], groupsOf: number[][]): Violated[] {
  const found: Violated[] = [];
  const [withA, withB, withBoth] = [0, 1, 2].map(() => new Float64Array(model.size));
  const spread = (groups: number[], totals: Float64Array, sign: number): void => {
    for (const index of groups)
      for (const other of support[index].trip.members) totals[other] += sign * support[index].weight;
  };
  groupsOf.forEach((groups, a) => {
    const partners = [...new Set(groups.flatMap((index) => support[index].trip.members))].filter(
      (other) => other > a,
    );
    spread(groups, withA, 1);
    for (const b of partners) {
      const both = groupsOf[b].filter((index) => groups.includes(index));
      spread(groupsOf[b], withB, 1);
      spread(both, withBoth, 1);
      for (const c of partners) {
        const excess = withA[b] + withA[c] + withB[c] - 2 * withBoth[c] - 1;
        if (c > b && excess > LEAST_EXCESS)
          found.push({ cut: { requests: [a, b, c], numerator: 1, denominator: 2 }, excess });
      }
      spread(groupsOf[b], withB, -1);
      spread(both, withBoth, -1);
    }
    spread(groups, withA, -1);
  });
  return found;
}

/** Capacity cuts: from each request, grow a set by whoever is most tied to it, and keep its most violated stage. */
function grownSets(model: Model, support: readonly Weighted[], groupsOf: number[][]): Violated[] {
  const ratios = Array.from({ length: Math.min(model.largestGroup, 12) - 1 }, (_, index) => ({
    numerator: index + 1,
    denominator: index + 2,
  }));
  return groupsOf.flatMap((seedGroups, seed) => {
    if (seedGroups.length === 0) return [];
    const counts = new Map<number, number>();
    const ties = new Map([[seed, 1]]);
    const totals = ratios.map(() => 0);
    const requests: number[] = [];
    let best: Violated | null = null;
    while (ties.size > 0 && requests.length < LARGEST_SET) {
      let [next, strongest] = [seed, -1];
      for (const [request, tie] of ties) if (tie > strongest) [next, strongest] = [request, tie];
      ties.delete(next);
      requests.push(next);
      for (const index of groupsOf[next]) {
        const { trip, weight } = support[index];
        const count = counts.get(index) ?? 0;
        counts.set(index, count + 1);
        ratios.forEach(
          (ratio, r) => (totals[r] += weight * (weightOf(ratio, count + 1) - weightOf(ratio, count))),
        );
        if (count > 0) continue;
        for (const other of trip.members)
          if (other !== next) ties.set(other, (ties.get(other) ?? 0) + weight);
      }
      for (const [r, ratio] of ratios.entries()) {
        const excess = totals[r] - weightOf(ratio, requests.length);
        if (excess > (best?.excess ?? LEAST_EXCESS) + 1e-6)
          best = { cut: { requests: [...requests], ...ratio }, excess };
      }
    }
    return best ? [best] : [];
  });
}
