import type { Snippet } from 'svelte';

export interface TableColumn<Row> {
  label: string;
  /** In pixels. Columns without one share what is left. */
  width?: number;
  isFigure?: boolean;
  text(row: Row): string;
  /** In place of the text, for sorting. */
  rank?(row: Row): number;
  /** In place of the text, for showing. */
  cell?: Snippet<[Row]>;
}

export function sortRows<Row>(
  rows: readonly Row[],
  column: TableColumn<Row>,
  sign: number,
  locale: string,
): Row[] {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const { rank, text } = column;
  return rows.toSorted((a, b) => sign * (rank ? rank(a) - rank(b) : compare(text(a), text(b))));
}
