/** Rows as a plain-text table. The columns in `toTheRight` are aligned for figures. */
export function alignColumns(rows: string[][], toTheRight: number[] = []): string {
  const widths = (rows[0] ?? []).map((_, index) =>
    rows.reduce((widest, row) => Math.max(widest, row[index].length), 0),
  );
  const pad = (cell: string, index: number): string =>
    toTheRight.includes(index) ? cell.padStart(widths[index]) : cell.padEnd(widths[index]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
