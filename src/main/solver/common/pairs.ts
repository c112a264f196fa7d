import type { Pairs } from './model';

export interface PairRules {
  mayShare(a: number, b: number): boolean;
  /** Asked only of pairs that may share. */
  mayFollow(first: number, other: number): boolean;
  /** Small for requests that are likely to ride together. */
  remoteness(a: number, b: number): number;
}

const SHARES = 1;
const FOLLOWS = 2;
const MOST_NEIGHBOURS = 64;

export function tabulatePairs(size: number, rules: PairRules): Pairs {
  const table = new Uint8Array(size * size);
  const followers = Array.from({ length: size }, (): number[] => []);
  const partners = Array.from({ length: size }, (): number[] => []);
  const link = (first: number, other: number): boolean => {
    const follows = rules.mayFollow(first, other);
    table[first * size + other] = follows ? SHARES | FOLLOWS : SHARES;
    if (follows) followers[first].push(other);
    return follows;
  };

  for (let a = 0; a < size; a++) {
    for (let b = a + 1; b < size; b++) {
      if (!rules.mayShare(a, b)) continue;
      const [aLeads, bLeads] = [link(a, b), link(b, a)];
      if (!aLeads && !bLeads) continue;
      partners[a].push(b);
      partners[b].push(a);
    }
  }

  const remoteness = new Float64Array(size);
  const neighbours = partners.map((others, request) => {
    for (const other of others) remoteness[other] = rules.remoteness(request, other);
    return Int32Array.from(others.sort((a, b) => remoteness[a] - remoteness[b]).slice(0, MOST_NEIGHBOURS));
  });
  return {
    mayShare: (a, b) => table[a * size + b] !== 0,
    mayFollow: (first, other) => table[first * size + other] > SHARES,
    followers: followers.map((list) => Int32Array.from(list)),
    neighbours,
  };
}

/** For each request, the first one with the same key. */
export function twinsBy(size: number, keyOf: (request: number) => string | number): Int32Array {
  const twin = new Int32Array(size);
  for (const alike of Map.groupBy(twin.keys(), keyOf).values())
    for (const request of alike) twin[request] = alike[0];
  return twin;
}
