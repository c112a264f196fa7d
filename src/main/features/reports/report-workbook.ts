import type { MessageKey } from '../../../shared/messages';
import { carrierMethod } from '../../../shared/savings/carrier-figures';
import {
  coverageText,
  type Measure,
  MEASURES,
  part,
  rowName,
  TOPICS,
  type Unit,
} from '../../../shared/savings/measures';
import { type Breakdown, BREAKDOWNS, type CarrierRow, type Report } from '../../../shared/savings/report';
import type { Tally } from '../../../shared/savings/tally';
import type { Wording } from '../../../shared/text/wording';
import type { DataSheet, Figure } from '../../platform/table-files/spreadsheet';

const FORMATS: Record<Unit, [divisor: number, format: string]> = {
  count: [1, '#,##0'],
  cents: [100, '#,##0.00\\ "€"'],
  metres: [1000, '#,##0.0\\ "km"'],
  fraction: [1, '0.0%'],
  ratio: [1, '0.0'],
  minutes: [1, '0\\ "min"'],
};

const ALL_MEASURES: Measure[] = Object.values(TOPICS).flat();

export function reportTables(report: Report, words: Wording, isSample: boolean): DataSheet[] {
  const { t } = words;
  const figuresOf = (tally: Tally): (Figure | string)[] =>
    ALL_MEASURES.map((measure) => figure(MEASURES[measure][0], MEASURES[measure][1](tally)));
  const labels = ALL_MEASURES.map((measure) => t(`measure.${measure}`));
  const sheetOf = (breakdown: Breakdown | 'trend'): DataSheet => {
    const numbered = (number: string): string[] => (breakdown === 'patient' ? [number] : []);
    const rows = breakdown === 'trend' ? report.trend : report.by[breakdown];
    return {
      name: t(`breakdown.${breakdown}`),
      rows: [
        [t(`breakdown.${breakdown}`), ...numbered(t('column.patientNumber')), ...labels],
        ...rows.map((row) => [
          breakdown === 'trend' ? row.key : rowName(report, breakdown, row, words),
          ...numbered(row.key),
          ...figuresOf(row),
        ]),
      ],
    };
  };
  const hasCarriers = report.by.carrier.length > 0;
  const notes = [
    coverageText(report, words),
    t('report.method'),
    ...(hasCarriers ? [carrierMethod(words)] : []),
    ...(isSample ? [t('sample.invented')] : []),
  ];
  const summary: DataSheet = {
    name: t('column.total'),
    rows: [
      [t('report.title'), `${report.from} – ${report.until}`],
      ...figuresOf(report.total).map((value, index) => [labels[index], value]),
      ...notes.map((note) => [note, '']),
    ],
  };
  return [
    summary,
    sheetOf('trend'),
    ...BREAKDOWNS.filter((breakdown) => report.by[breakdown].length > 0).map(sheetOf),
    ...(hasCarriers ? [carrierTable(report, words)] : []),
  ];
}

function carrierTable(report: Report, words: Wording): DataSheet {
  const columns: [MessageKey, (row: CarrierRow) => Figure | string][] = [
    ['breakdown.carrier', (row) => rowName(report, 'carrier', row, words)],
    ['measure.actual', ({ actual }) => figure('cents', actual)],
    ['measure.share', ({ driven }) => figure('fraction', part(driven, report.performance.driven))],
    ['measure.refused', ({ refused }) => figure('count', refused)],
    ['measure.missed', ({ missed }) => figure('count', missed)],
    ['measure.punctual', ({ punctual, timed }) => figure('fraction', part(punctual, timed))],
    ['measure.timed', ({ timed }) => figure('count', timed)],
    ['measure.ceilingAmount', ({ ceiling }) => figure('cents', ceiling?.cents ?? null)],
    ['measure.ceilingFrom', ({ ceiling }) => ceiling?.from ?? ''],
    ['measure.ceilingUntil', ({ ceiling }) => ceiling?.until ?? ''],
    ['measure.ceilingSpent', ({ ceiling }) => figure('cents', ceiling?.spent ?? null)],
    [
      'measure.ceilingPart',
      ({ ceiling }) => figure('fraction', ceiling ? ceiling.spent / ceiling.cents : null),
    ],
  ];
  return {
    name: words.t('topic.carriers'),
    rows: [
      columns.map(([key]) => words.t(key)),
      ...report.by.carrier.map((row) => columns.map(([, cellOf]) => cellOf(row))),
    ],
  };
}

export function figure(unit: Unit, value: number | null): Figure | string {
  const [divisor, format] = FORMATS[unit];
  return value === null ? '' : { value: value / divisor, format };
}
