/** As Markdown, ready for docs/benchmarks.md. */
export function printTable(headings: string[], rows: (string | number)[][]): void {
  for (const cells of [headings, headings.map((_, at) => (at === 0 ? '---' : '--:')), ...rows]) {
    console.log(`| ${cells.join(' | ')} |`);
  }
  console.log();
}

export function quantile(values: number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * fraction))];
}

export function percentAbove(value: number, base: number | null): string {
  return base ? `${(100 * (value / base - 1)).toFixed(2)}%` : 'none';
}

export async function secondsTaken(work: () => unknown): Promise<number> {
  const began = performance.now();
  await work();
  return (performance.now() - began) / 1000;
}
