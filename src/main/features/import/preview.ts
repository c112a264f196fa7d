import type { IsoDate } from '../../../shared/basics/units';
import type { RowRemark } from '../../../shared/import/held-row';
import { doubtsAbout } from './doubts';
import type { ImportPlan, PreviewRow } from './import-plan';

export interface ImportPreview extends Omit<ImportPlan, 'writes'> {
  /** In full, though `rows` may leave out some of the new and unchanged ones. */
  counts: Record<PreviewRow['status'], number>;
  dates: IsoDate[];
  doubts: RowRemark[];
  repeats: number;
}

/** Nobody reads more rows than this that ask nothing of them, and sending them all would stall the window. */
const MOST_PLAIN_ROWS = 5000;

export function previewOf(
  today: IsoDate,
  { rows, held, alreadyFixed, missing, moves }: ImportPlan,
  repeats: number,
): ImportPreview {
  const counts = { new: 0, changed: 0, unchanged: 0, cancelled: 0 };
  const listed: PreviewRow[] = [];
  for (const row of rows) {
    const { status, conflict, isStopped } = row;
    // A stopped row has a tab of its own, and is counted there alone.
    if (!isStopped) counts[status]++;
    const isPlain = !isStopped && !conflict && (status === 'new' || status === 'unchanged');
    if (!isPlain || counts[status] <= MOST_PLAIN_ROWS) listed.push(row);
  }
  const dates = [...new Set(rows.map((row) => row.prescription.date))].sort();
  return {
    rows: listed,
    held,
    alreadyFixed,
    missing,
    moves,
    counts,
    dates,
    repeats,
    doubts: doubtsAbout(rows, today),
  };
}
