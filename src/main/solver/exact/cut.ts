/**
 * A rank-1 Chvátal–Gomory cut. Each request rides at most once; add those rows over `requests`, scale by
 * `numerator / denominator` and round down. Three requests at 1/2 give a subset-row cut, and any set at (L - 1)/L
 * gives a rounded capacity cut for groups of up to L.
 */
export interface Cut {
  readonly requests: readonly number[];
  readonly numerator: number;
  readonly denominator: number;
}

/** The coefficient of a group with so many of the cut's requests. With all of them, it is the cut's limit. */
export function weightOf({ numerator, denominator }: Omit<Cut, 'requests'>, count: number): number {
  return Math.floor((count * numerator) / denominator);
}
