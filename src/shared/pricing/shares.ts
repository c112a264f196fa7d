import { sumOf } from '../basics/units';

/** Divides an amount in proportion to the weights, by largest remainder; the earlier wins a tie. */
export function divideInProportion(amount: number, weights: readonly number[]): number[] {
  const total = sumOf(weights, (weight) => weight);
  if (total === 0 && weights.length > 0)
    return divideInProportion(
      amount,
      weights.map(() => 1),
    );

  const shares = weights.map((weight) => Math.floor((amount * weight) / total));
  const remainder = (index: number): number => (amount * weights[index]) % total;
  const byRemainder = [...weights.keys()].sort((a, b) => remainder(b) - remainder(a));
  for (const index of byRemainder.slice(0, amount - sumOf(shares, (share) => share))) shares[index]++;
  return shares;
}
