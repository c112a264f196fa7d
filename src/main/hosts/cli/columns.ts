/** Rows as a plain-text table. The columns in `toTheRight` are aligned for figures. */
export function alignColumns(rows: string[][], toTheRight: number[] = []): string {
  const widths = (rows[0] ?? []).map((_, at) =>
    rows.reduce((widest, row) => Math.max(widest, row[at].length), 0),
  );
  const pad = (cell: string, at: number): string =>
    toTheRight.includes(at) ? cell.padStart(widths[at]) : cell.padEnd(widths[at]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
