import type { SparseMatrix } from 'highs';

export type Entry = [index: number, value: number];

/** `lines` are the columns of a CSC matrix or the rows of a CSR one, each `length` long. */
export function sparse(format: SparseMatrix['format'], length: number, lines: Entry[][]): SparseMatrix {
  const starts = new Int32Array(lines.length + 1);
  lines.forEach((line, index) => (starts[index + 1] = starts[index] + line.length));
  const indices = new Int32Array(starts[lines.length]);
  const values = new Float64Array(indices.length);
  let index = 0;
  for (const line of lines) for (const entry of line) [indices[index], values[index++]] = entry;
  const [numCols, numRows] = format === 'csc' ? [lines.length, length] : [length, lines.length];
  return { format, numCols, numRows, starts, indices, values };
}
