import { heightOf } from './page-layout';
import type { Row, Sheet } from './sheet';

/** On this page if they all fit, and otherwise on the next, under the rows `onNewPage`. */
export function drawTogether(sheet: Sheet, rows: Row[], onNewPage: Row[] = []): void {
  const isTooLong = heightOf(rows) > sheet.room;
  if (isTooLong) sheet.newPage();
  for (const row of isTooLong ? [...onNewPage, ...rows] : rows) row.draw();
}
