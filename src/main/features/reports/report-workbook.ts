import {
  coverageText,
  type Measure,
  MEASURES,
  rowName,
  TOPICS,
  type Unit,
} from '../../../shared/savings/measures';
import { type Breakdown, BREAKDOWNS, type Report } from '../../../shared/savings/report';
import type { Tally } from '../../../shared/savings/tally';
import type { Wording } from '../../../shared/text/wording';
import type { DataSheet, Figure } from '../../platform/table-files/spreadsheet';
import type { InvoiceCheck } from '../invoices/invoice-check';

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
  const notes = [
    coverageText(report, words),
    t('report.method'),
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
  ];
}

export function findingsTable({ findings }: InvoiceCheck, words: Wording): DataSheet {
  const headings = [
    'invoice.finding',
    'column.line',
    'column.date',
    'statement.plate',
    'statement.requisition',
    'column.details',
    'invoice.billed',
    'invoice.due',
    'invoice.difference',
  ] as const;
  return {
    name: words.t('invoice.title'),
    rows: [
      headings.map((key) => words.t(key)),
      ...findings.map(({ kind, place, date, plate, requisitions, detail, billed, due, difference }) => [
        words.t(`finding.${kind}`),
        place,
        date ?? '',
        plate,
        requisitions,
        words.say(detail),
        ...[billed, due, difference].map((amount) => figure('cents', amount)),
      ]),
    ],
  };
}

function figure(unit: Unit, value: number | null): Figure | string {
  const [divisor, format] = FORMATS[unit];
  return value === null ? '' : { value: value / divisor, format };
}
