import { COLUMNS_KEPT, type Grid, tidy } from './grid';
import { readTags } from './html-tags';

interface OpenTable {
  rows: string[][];
  /** By column: a cell from above that still spans so many rows. */
  spans: { text: string; rowsLeft: number }[];
  cell: { text: string; columns: number; rows: number } | null;
}

const HIDDEN = ['style', 'script'];
const SPACED = ['br', 'p', 'div'];

/** The tables of a web page, which is what many older systems save as ".xls". */
export function readHtmlTables(html: string): Grid[] {
  const grids: Grid[] = [];
  const open: OpenTable[] = [];
  let isHidden = false;
  const append = (text: string): void => {
    const cell = open.at(-1)?.cell;
    if (cell && !isHidden) cell.text += text;
  };
  const closeTable = (): void => {
    const table = open.pop();
    if (!table) return;
    startRow(table);
    const rows = table.rows.slice(0, -1).map((cells, index) => ({ line: index + 1, cells }));
    grids.push({ name: `#${grids.length + 1}`, rows, canShift: false });
  };

  readTags(html, {
    open(name, attributes) {
      if (name === 'table') open.push({ rows: [], spans: [], cell: null });
      const table = open.at(-1);
      if (HIDDEN.includes(name)) isHidden = true;
      else if (SPACED.includes(name)) append(' ');
      else if (table && name === 'tr') startRow(table);
      else if (table && (name === 'td' || name === 'th')) {
        endCell(table);
        const [columns, rows] = ['colspan', 'rowspan'].map((span) =>
          Math.max(1, Number(attributes.get(span)) || 1),
        );
        table.cell = { text: '', columns, rows };
      }
    },
    close(name) {
      if (HIDDEN.includes(name)) isHidden = false;
      else if (SPACED.includes(name)) append(' ');
      else if (name === 'table') closeTable();
    },
    text: append,
  });
  while (open.length > 0) closeTable();
  return grids;
}

function startRow(table: OpenTable): void {
  endCell(table);
  if (table.rows.length > 0) fillSpans(table);
  table.rows.push([]);
}

function endCell(table: OpenTable): void {
  const { cell } = table;
  if (!cell) return;
  table.cell = null;
  if (table.rows.length === 0) table.rows.push([]);
  const row = fillSpans(table);
  for (let column = 0; column < cell.columns && row.length < COLUMNS_KEPT; column++) {
    const text = column === 0 ? tidy(cell.text) : '';
    table.spans[row.length] = { text, rowsLeft: cell.rows - 1 };
    row.push(text);
  }
}

function fillSpans({ rows, spans }: OpenTable): string[] {
  const row = rows[rows.length - 1];
  for (let span = spans[row.length]; span?.rowsLeft > 0; span = spans[row.length]) {
    span.rowsLeft--;
    row.push(span.text);
  }
  return row;
}
