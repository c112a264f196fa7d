// The whole calendar periods that can be chosen with one press.
import { addDays, mondayOf, monthsAround } from '../basics/calendar';
import type { IsoDate } from '../basics/units';
import type { Period } from './report';

export const PERIOD_LENGTHS = ['week', 'month', 'quarter', 'year'] as const;
export type PeriodLength = (typeof PERIOD_LENGTHS)[number];

const MONTHS = { month: 1, quarter: 3, year: 12 };

export function periodAround(date: IsoDate, length: PeriodLength): Period {
  if (length !== 'week') return monthsAround(date, MONTHS[length]);
  const from = mondayOf(date);
  return { from, until: addDays(from, 6) };
}

export function lengthOf({ from, until }: Period): PeriodLength | undefined {
  return PERIOD_LENGTHS.find((length) => {
    const whole = periodAround(from, length);
    return whole.from === from && whole.until === until;
  });
}
