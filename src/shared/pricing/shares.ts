import { type Cents, sumOf } from '../basics/units';

/** Divides a price in proportion to the weights, by largest remainder; the earlier wins a tie. */
export function divideInProportion(price: Cents, weights: readonly Cents[]): Cents[] {
  const total = sumOf(weights, (weight) => weight);
  if (total === 0 && weights.length > 0)
    return divideInProportion(
      price,
      weights.map(() => 1),
    );

  const shares = weights.map((weight) => Math.floor((price * weight) / total));
  const remainder = (index: number): number => (price * weights[index]) % total;
  const byRemainder = [...weights.keys()].sort((a, b) => remainder(b) - remainder(a));
  for (const index of byRemainder.slice(0, price - sumOf(shares, (share) => share))) shares[index]++;
  return shares;
}
