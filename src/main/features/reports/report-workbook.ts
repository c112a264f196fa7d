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
  const cellsOf = ({ actual, driven, refused, missed, timed, punctual, ceiling }: CarrierRow) => ({
    actual: figure('cents', actual),
    share: figure('fraction', part(driven, report.performance.driven)),
    refused: figure('count', refused),
    missed: figure('count', missed),
    punctual: figure('fraction', part(punctual, timed)),
    timed: figure('count', timed),
    ceilingAmount: figure('cents', ceiling?.cents ?? null),
    ceilingFrom: ceiling?.from ?? '',
    ceilingUntil: ceiling?.until ?? '',
    ceilingSpent: figure('cents', ceiling?.spent ?? null),
    ceilingPart: figure('fraction', ceiling ? part(ceiling.spent, ceiling.cents) : null),
  });
  const rows = report.by.carrier;
  const columns = Object.keys(cellsOf(rows[0])) as (keyof ReturnType<typeof cellsOf>)[];
  return {
    name: words.t('topic.carriers'),
    rows: [
      [words.t('breakdown.carrier'), ...columns.map((column) => words.t(`measure.${column}`))],
      ...rows.map((row) => [rowName(report, 'carrier', row, words), ...Object.values(cellsOf(row))]),
    ],
  };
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
