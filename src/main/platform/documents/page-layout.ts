import { sumOf } from '../../../shared/basics/units';
import type { DayLog } from '../../../shared/model/day-log';
import type { Wording } from '../../../shared/text/wording';
import type { PlanView } from '../../../shared/views/plan-view';
import type { Cell } from './cell';
import { type Row, Sheet } from './sheet';
import { UNPRINTABLE } from './text/typefaces';
import { CUT } from './text/wrap';

/** What every document of a day is made from. */
export interface Printing {
  plan: PlanView;
  log: DayLog;
  words: Wording;
  isSample: boolean;
}

/** All that a page's heading needs of it. */
export type Dated = Pick<Printing, 'words'> & { plan: Pick<PlanView, 'date'> };

export interface Heading {
  title: string;
  name: string;
  details: string;
  counts: string;
}

export const SMALL = 7.5;
/** The most height for a heading or a summary, which must share its page with the tallest of rows. */
export const LOW_ROW = 80;
/** A heading's name of more letters than this, as carriers have, is set smaller. */
const LONG_NAME = 28;

export function newSheet({ plan, words }: Dated, title: string): Sheet {
  return new Sheet(`${title} ${plan.date}`, words.locale);
}

export function pageHeading(
  sheet: Sheet,
  { plan, words }: Dated,
  { title, name, details, counts }: Heading,
): Row {
  return sheet.row(
    [
      {
        width: 320,
        lines: [
          { text: title },
          { text: name, bold: true, size: name.length > LONG_NAME ? 13 : 20 },
          { text: details },
        ],
      },
      {
        width: Sheet.WIDTH - 320,
        align: 'right',
        lines: [
          { text: words.weekday(plan.date) },
          { text: words.shortDate(plan.date), bold: true, size: 20 },
          { text: counts },
        ],
      },
    ],
    { mostHeight: LOW_ROW },
  );
}

/** Ends a run of pages, each with the notes, the meaning of any stand-in for text, and its number. */
export function closePages(
  sheet: Sheet,
  { words, isSample }: Pick<Printing, 'words' | 'isSample'>,
  ...notes: string[]
): void {
  const { marksDrawn } = sheet.typesetter;
  const remarks = [
    isSample && words.t('sample.invented'),
    marksDrawn.has(UNPRINTABLE) && words.t('paper.unprintable', { mark: UNPRINTABLE }),
    marksDrawn.has(CUT) && words.t('paper.cut', { mark: CUT }),
  ];
  const lines = [remarks.filter(Boolean).join(' '), ...notes].map((text) => ({ text, size: SMALL }));
  sheet.closeSection((page, pages) => [
    { width: Sheet.WIDTH - 90, lines },
    { width: 90, align: 'right', lines: [{ text: words.t('manifest.page', { page, pages }), size: SMALL }] },
  ]);
}

export function labelCell(width: number, text: string): Cell {
  return { width, lines: [{ text, size: SMALL }] };
}

/** Equal boxes across the page, each with a small label and room to write under it, unless that is filled in. */
export function blanks(sheet: Sheet, labels: string[], height = 32, filled: string[] = []): Row {
  const cells = labels.map((text, index) => ({
    width: Sheet.WIDTH / labels.length,
    lines: [{ text, size: SMALL }, { text: filled[index] ?? '' }],
  }));
  return sheet.row(cells, { ruled: true, leastHeight: height, mostHeight: LOW_ROW });
}

export function heightOf(rows: readonly Row[]): number {
  return sumOf(rows, (row) => row.height);
}

/** Starts a page, and another whenever it fills, each with the `top` rows. */
export function drawOnPages(sheet: Sheet, top: readonly Row[], rows: readonly Row[]): void {
  const startPage = (): void => {
    sheet.newPage();
    for (const row of top) row.draw();
  };
  startPage();
  for (const row of rows) {
    if (row.height > sheet.room) startPage();
    row.draw();
  }
}
