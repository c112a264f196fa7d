// The findings as a letter to the carrier. It names no patient and no other carrier, and has none of the hospital's notes.
import type { IsoDate } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import {
  amountsShown,
  amountText,
  differenceOf,
  differenceText,
  type Finding,
  findingsForLetter,
} from '../../../shared/savings/findings';
import type { Wording } from '../../../shared/text/wording';
import type { Cell, Text } from '../../platform/documents/cell';
import { drawTogether } from '../../platform/documents/draw-together';
import { blanks, closePages, LOW_ROW, SMALL } from '../../platform/documents/page-layout';
import { type Row, Sheet } from '../../platform/documents/sheet';
import type { StatementView } from './view-statements';

const AMOUNT_WIDTH = 56;
const HIGHEST_ROW = 160;

export function writeLetter(
  view: StatementView,
  printing: { words: Wording; sender: string; isSample: boolean; today: IsoDate },
): Promise<Uint8Array<ArrayBuffer>> {
  const { words, today } = printing;
  const { t } = words;
  const findings = findingsForLetter(view.findings).sort((a, b) =>
    a.place.localeCompare(b.place, words.locale, { numeric: true }),
  );
  if (findings.length === 0) throw new Refusal('letter.nothing');
  const month = words.language === 'pt' ? words.month(view.month).toLowerCase() : words.month(view.month);
  const subject = t('letter.subject', { month });
  const sheet = new Sheet(subject, words.locale);
  const paragraph = (...lines: Text[]): Row =>
    sheet.row([{ width: Sheet.WIDTH, lines: lines.map((line) => ({ size: 10, ...line })) }]);
  const [header, ...rows] = tableOf(sheet, findings, words);
  const difference = differenceOf(findings);

  sheet.newPage();
  drawTogether(sheet, [
    sheet.row(
      [
        {
          width: 360,
          lines: [
            { text: t('letter.to') },
            { text: view.name || t('letter.anyCarrier'), bold: true, size: 14 },
          ],
        },
        { width: Sheet.WIDTH - 360, align: 'right', lines: [{ text: words.shortDate(today), size: 10 }] },
      ],
      { mostHeight: LOW_ROW },
    ),
    sheet.gap(18),
    paragraph({ text: subject, bold: true, size: 12 }),
    sheet.gap(6),
    paragraph({ text: t('letter.greeting') }),
    paragraph({
      text: t('letter.opening', {
        month,
        lines: view.lines,
        billed: words.money(view.billed),
        count: findings.length,
      }),
    }),
    sheet.gap(8),
    header,
  ]);
  for (const row of rows) drawTogether(sheet, [row], [header]);
  const outcome = difference > 0 ? 'letter.deduct' : 'letter.add';
  drawTogether(sheet, [
    sheet.gap(10),
    ...(difference === 0
      ? []
      : [paragraph({ text: t(outcome, { amount: words.money(Math.abs(difference)) }), bold: true })]),
    paragraph({ text: t('letter.request') }),
    paragraph({ text: t('letter.closing') }, { text: printing.sender, bold: true }),
    sheet.gap(8),
    blanks(sheet, [t('letter.signature')], 48),
  ]);
  closePages(sheet, printing, t('letter.confidential'));
  return sheet.finish();
}

/** The headings, a row for each finding, and the total. */
function tableOf(sheet: Sheet, findings: Finding[], words: Wording): Row[] {
  const { t } = words;
  const amounts = amountsShown(findings);
  const widths = [40, 54, 84, Sheet.WIDTH - 178 - amounts.length * AMOUNT_WIDTH];
  const row = (texts: Text[][], figures: string[], isEdge = false): Row =>
    sheet.row(
      [
        ...texts.map((lines, index): Cell => ({ width: widths[index], lines })),
        ...figures.map((text): Cell => ({ width: AMOUNT_WIDTH, align: 'right', lines: [{ text }] })),
      ].map((cell) => ({
        ...cell,
        lines: cell.lines.map((line) => ({ size: SMALL, bold: isEdge, ...line })),
      })),
      { ruled: true, shaded: isEdge, mostHeight: HIGHEST_ROW },
    );
  return [
    row(
      (['column.line', 'column.date', 'letter.identifiers', 'invoice.finding'] as const).map((key) => [
        { text: t(key) },
      ]),
      amounts.map((amount) => t(`invoice.${amount}`)),
      true,
    ),
    ...findings.map((finding) =>
      row(
        [
          [{ text: finding.place }],
          [{ text: finding.date ? words.shortDate(finding.date) : '' }],
          [{ text: finding.requisitions }, { text: finding.plate }],
          [{ text: t(`finding.${finding.kind}`), bold: true }, { text: words.say(finding.detail) }],
        ],
        amounts.map((amount) => amountText(finding, amount, words)),
      ),
    ),
    row(
      [[{ text: t('column.total') }], [], [], []],
      amounts.map((amount) => (amount === 'difference' ? differenceText(differenceOf(findings), words) : '')),
      true,
    ),
  ];
}
