import { sumOf } from '../../../shared/basics/units';
import {
  CARRIER_COLUMNS,
  type CarrierFigure,
  carrierFiguresFor,
  carrierMethod,
  ceilingWarnings,
} from '../../../shared/savings/carrier-figures';
import { breakdownChart, MOST_BARS, trendChart } from '../../../shared/savings/charts';
import {
  coverageText,
  type Measure,
  measureText,
  rowName,
  TOPIC_NAMES,
  TOPICS,
} from '../../../shared/savings/measures';
import { type Breakdown, BREAKDOWNS, type Report } from '../../../shared/savings/report';
import type { Tally } from '../../../shared/savings/tally';
import type { Wording } from '../../../shared/text/wording';
import type { Cell } from '../../platform/documents/cell';
import { chartRow } from '../../platform/documents/chart';
import { drawTogether } from '../../platform/documents/draw-together';
import { closePages, LOW_ROW, SMALL } from '../../platform/documents/page-layout';
import { type Row, Sheet } from '../../platform/documents/sheet';

const COLUMNS: Measure[] = ['requests', 'individual', 'planned', 'saving', 'actual', 'grouped'];
const FIGURE_WIDTH = 64;
const CARRIER_WIDTHS: Record<CarrierFigure, number> = {
  actual: 64,
  share: 42,
  refused: 42,
  missed: 44,
  punctual: 62,
  ceiling: 80,
  contract: 62,
};

export function writeReport(
  report: Report,
  words: Wording,
  isSample: boolean,
): Promise<Uint8Array<ArrayBuffer>> {
  const { t } = words;
  const period = t('week.of', { from: words.shortDate(report.from), until: words.shortDate(report.until) });
  const sheet = new Sheet(`${t('report.title')} ${report.from} ${report.until}`, words.locale);
  const heading = (text: string): Row[] => [
    sheet.gap(12),
    sheet.row([{ width: Sheet.WIDTH, lines: [{ text, bold: true, size: 12 }] }]),
  ];

  sheet.newPage();
  drawTogether(sheet, [
    sheet.row([
      {
        width: Sheet.WIDTH,
        lines: [
          { text: t('report.title'), bold: true, size: 20 },
          { text: period, size: 11 },
          { text: coverageText(report, words) },
        ],
      },
    ]),
    ...TOPIC_NAMES.flatMap((topic) => [
      ...heading(t(`topic.${topic}`)),
      ...figureRows(sheet, TOPICS[topic], report.total, words),
    ]),
    sheet.gap(6),
    sheet.row([{ width: Sheet.WIDTH, lines: [{ text: t('report.method'), size: SMALL }] }]),
  ]);

  const sections: (Breakdown | 'trend')[] = [
    'trend',
    ...BREAKDOWNS.filter((breakdown) => report.by[breakdown].length > 0),
  ];
  for (const section of sections) {
    const rows = section === 'trend' ? report.trend : report.by[section];
    const line = (name: string, texts: string[], isEdge = false): Row =>
      tableRow(
        sheet,
        name,
        texts.map((text) => [text, FIGURE_WIDTH]),
        isEdge,
      );
    const figuresOf = (tally: Tally): string[] =>
      COLUMNS.map((measure) => measureText(measure, tally, words));
    const header = line(
      t(`breakdown.${section}`),
      COLUMNS.map((measure) => t(`measure.${measure}`)),
      true,
    );
    const [first, ...rest] = [
      ...rows.map((row) => line(rowName(report, section, row, words), figuresOf(row))),
      line(t('column.total'), figuresOf(report.total), true),
    ];
    const chart =
      section === 'trend'
        ? chartRow(sheet, trendChart(report, words), 170)
        : chartRow(sheet, breakdownChart(report, section, words), 52 + 14 * Math.min(MOST_BARS, rows.length));
    drawTogether(sheet, [...heading(t(`breakdown.${section}.title`)), chart, sheet.gap(6), header, first]);
    for (const row of rest) drawTogether(sheet, [row], [header]);
    if (section !== 'carrier') continue;
    const [labels, top, ...others] = carrierRows(sheet, report, words);
    drawTogether(sheet, [...heading(t('topic.carriers')), labels, top]);
    for (const row of others) drawTogether(sheet, [row], [labels]);
  }
  closePages(
    sheet,
    { words, isSample },
    `${period} · ${t(report.isAnonymous ? 'report.anonymousNote' : 'report.personalNote')}`,
  );
  return sheet.finish();
}

/** The name takes the width that the figures leave. */
function tableRow(
  sheet: Sheet,
  name: string,
  figures: [text: string, width: number][],
  isEdge: boolean,
): Row {
  const cells = [[name, Sheet.WIDTH - sumOf(figures, ([, width]) => width)] as const, ...figures];
  return sheet.row(
    cells.map(([text, width], index): Cell => ({
      width,
      align: index === 0 ? 'left' : 'right',
      lines: [{ text, size: SMALL, bold: isEdge }],
    })),
    { shaded: isEdge, mostHeight: LOW_ROW },
  );
}

/** The labels, a row for each carrier, the total and the notes. */
function carrierRows(sheet: Sheet, report: Report, words: Wording): Row[] {
  const { performance, total, by } = report;
  const figures = carrierFiguresFor(by.carrier);
  const line = (name: string, textOf: (figure: CarrierFigure) => string, isEdge = false): Row =>
    tableRow(
      sheet,
      name,
      figures.map((figure) => [textOf(figure), CARRIER_WIDTHS[figure]]),
      isEdge,
    );
  const note = (text: string, bold = false): Row =>
    sheet.row([{ width: Sheet.WIDTH, lines: [{ text, size: SMALL, bold }] }]);
  return [
    line(words.t('breakdown.carrier'), (figure) => words.t(`measure.${figure}`), true),
    ...by.carrier.map((row) =>
      line(rowName(report, 'carrier', row, words), (figure) =>
        CARRIER_COLUMNS[figure].text(row, performance, words),
      ),
    ),
    line(
      words.t('column.total'),
      (figure) => CARRIER_COLUMNS[figure].text({ ...total, ...performance }, performance, words),
      true,
    ),
    ...ceilingWarnings(by.carrier, words).map((warning) => note(warning, true)),
    note(carrierMethod(words)),
  ];
}

/** The figures side by side, each over its label. */
function figureRows(sheet: Sheet, measures: readonly Measure[], total: Tally, words: Wording): Row[] {
  const cells = measures.map((measure) => ({
    width: Sheet.WIDTH / measures.length,
    lines: [
      { text: measureText(measure, total, words), bold: true, size: 10.5 },
      { text: words.t(`measure.${measure}`), size: SMALL },
    ],
  }));
  return [sheet.row(cells, { shaded: true })];
}
