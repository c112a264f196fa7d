import { placeName } from '../../../shared/import/held-row';
import type { Message } from '../../../shared/messages';
import {
  type PlacedLine,
  readStatementLine,
  type StatementColumn,
  statementColumnNamed,
  type StatementMapping,
  type UnreadableLine,
} from '../../../shared/savings/statement';
import { type ExportTable, tableOf } from '../../platform/table-files/export-table';
import type { GridRow } from '../../platform/table-files/grid';
import { readGrids } from '../../platform/table-files/grids';
import { headerScore } from '../../platform/table-files/header';

export interface ReadLines {
  lines: PlacedLine[];
  unreadable: UnreadableLine[];
}

export async function readStatement(bytes: Uint8Array): Promise<ExportTable> {
  return tableOf(await readGrids(bytes, statementScore), statementScore);
}

/** A statement may have fewer columns than any export, if their names are familiar. */
function statementScore(row: GridRow): number {
  const familiar = new Set(row.cells.map(statementColumnNamed).filter(Boolean)).size;
  return headerScore(row) + (familiar > 1 ? 4 * familiar : 0);
}

/** A row that cannot be read is a finding of its own, so that no charge passes unseen. */
export function statementLines({ headers, rows }: ExportTable, mapping: StatementMapping): ReadLines {
  const lines: PlacedLine[] = [];
  const unreadable: UnreadableLine[] = [];
  for (const row of rows) {
    const place = placeName(row);
    const cellOf = (column: StatementColumn): string =>
      row.cells[headers.indexOf(mapping.columns[column] ?? '')] ?? '';
    const hold = (detail: Message): void =>
      void unreadable.push({ place, plate: cellOf('plate'), requisitions: cellOf('requisition'), detail });
    const line = readStatementLine(cellOf, mapping);
    if ((row.found ?? 0) > headers.length) hold({ key: 'invoice.slipped' });
    else if (typeof line !== 'string') lines.push({ ...line, place });
    else
      hold({
        key: 'invoice.badCell',
        values: { column: { key: `statement.${line}` }, value: cellOf(line).slice(0, 40) },
      });
  }
  return { lines, unreadable };
}
