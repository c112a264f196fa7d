// The figures of a report, defined once for the screen, the PDF and the spreadsheet.
import type { Wording } from '../text/wording';
import type { Breakdown, Report, ReportRow } from './report';
import type { Tally } from './tally';

export type Unit = 'count' | 'cents' | 'metres' | 'fraction' | 'ratio' | 'minutes';

export const part = (some: number, whole: number): number | null => (whole === 0 ? null : some / whole);

export const MEASURES = {
  requests: ['count', (tally) => tally.requests],
  individual: ['cents', (tally) => tally.individual],
  planned: ['cents', (tally) => tally.planned],
  saving: ['cents', (tally) => tally.individual - tally.planned],
  savingPart: ['fraction', (tally) => part(tally.individual - tally.planned, tally.individual)],
  actual: ['cents', (tally) => tally.actual],
  noShows: ['count', (tally) => tally.noShows],
  metres: ['metres', (tally) => tally.metres],
  actualMetres: ['metres', (tally) => tally.actualMetres],
  occupancy: ['ratio', (tally) => part(tally.requests, tally.services)],
  grouped: ['fraction', (tally) => part(tally.grouped, tally.requests)],
  aboardMedian: ['minutes', (tally) => tally.aboard?.median ?? null],
  aboardWorst: ['minutes', (tally) => tally.aboard?.worst ?? null],
  earlyMedian: ['minutes', (tally) => tally.early?.median ?? null],
  earlyWorst: ['minutes', (tally) => tally.early?.worst ?? null],
  waitHomeMedian: ['minutes', (tally) => tally.waitHome?.median ?? null],
  waitHomeWorst: ['minutes', (tally) => tally.waitHome?.worst ?? null],
} satisfies Record<string, [Unit, (tally: Tally) => number | null]>;

export type Measure = keyof typeof MEASURES;

export const TOPICS = {
  money: ['individual', 'planned', 'saving', 'savingPart', 'actual'],
  fleet: ['requests', 'grouped', 'occupancy', 'metres', 'actualMetres', 'noShows'],
  patients: ['aboardMedian', 'aboardWorst', 'earlyMedian', 'earlyWorst', 'waitHomeMedian', 'waitHomeWorst'],
} as const satisfies Record<string, readonly Measure[]>;

export type Topic = keyof typeof TOPICS;
export const TOPIC_NAMES = Object.keys(TOPICS) as Topic[];

export function measureText(measure: Measure, tally: Tally, words: Wording): string {
  const [unit, valueIn] = MEASURES[measure];
  const value = valueIn(tally);
  if (value === null) return '–';
  switch (unit) {
    case 'cents':
      return words.money(value);
    case 'metres':
      return words.km(value);
    case 'fraction':
      return words.percent(value, 1);
    case 'ratio':
      return words.decimal(value);
    case 'minutes':
      return words.t('report.minutes', { count: value });
    case 'count':
      return words.t('report.count', { count: value });
  }
}

export function rowName(
  report: Report,
  breakdown: Breakdown | 'trend',
  row: ReportRow,
  words: Wording,
): string {
  if (breakdown === 'trend') return row.key.length > 7 ? words.shortDate(row.key) : words.month(row.key);
  if (row.name) return row.name;
  if (row.isCarriers) return words.t('report.carriers');
  if (breakdown === 'carrier') return words.t('report.noCarrier');
  if (breakdown === 'vehicle' || breakdown === 'base') return words.t('service.hired');
  if (breakdown === 'patient') return words.t('report.anonymised');
  return words.t(report.isAnonymous ? 'report.others' : 'report.unknown');
}

/** What the period's figures rest on. */
export function coverageText({ days, unpublishedDays }: Report, words: Wording): string {
  return words.t('report.coverage', { days, unpublished: unpublishedDays });
}
