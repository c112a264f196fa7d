// The whole calendar periods that can be chosen with one press.
import { addDays, mondayOf, monthsAround } from '../basics/calendar';
import type { IsoDate } from '../basics/units';
import type { Period } from './report';

export const SPANS = ['week', 'month', 'quarter', 'year'] as const;
export type Span = (typeof SPANS)[number];

const MONTHS = { month: 1, quarter: 3, year: 12 };

export function spanAround(date: IsoDate, span: Span): Period {
  if (span !== 'week') return monthsAround(date, MONTHS[span]);
  const from = mondayOf(date);
  return { from, until: addDays(from, 6) };
}

export function spanOf({ from, until }: Period): Span | undefined {
  return SPANS.find((span) => {
    const whole = spanAround(from, span);
    return whole.from === from && whole.until === until;
  });
}
