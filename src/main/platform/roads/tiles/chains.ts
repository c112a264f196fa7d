/** Joins lines of nodes end to end. Unless `keepsDirection`, a line may be turned round to fit. */
export function joinChains(lines: readonly Int32Array[], keepsDirection: boolean): number[][] {
  const byEnd = new Map<number, Int32Array[]>();
  for (const line of lines)
    for (const end of [line[0], line[line.length - 1]]) byEnd.set(end, [...(byEnd.get(end) ?? []), line]);
  const unused = new Set(lines);

  /** `side` is the end by which a line that keeps its direction must meet the chain. */
  const grow = (chain: number[], side: 0 | -1): number[] => {
    for (let tip = chain[chain.length - 1]; tip !== chain[0]; tip = chain[chain.length - 1]) {
      const next = byEnd
        .get(tip)
        ?.find((line) => unused.has(line) && (!keepsDirection || line.at(side) === tip));
      if (!next) break;
      unused.delete(next);
      for (const node of (next[0] === tip ? next : next.toReversed()).subarray(1)) chain.push(node);
    }
    return chain;
  };
  return lines.flatMap((line) =>
    unused.delete(line) ? [grow(grow([...line], 0).reverse(), -1).reverse()] : [],
  );
}

export function isRing(chain: ArrayLike<number>): boolean {
  return chain.length > 3 && chain[0] === chain[chain.length - 1];
}
