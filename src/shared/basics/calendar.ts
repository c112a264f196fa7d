import type { IsoDate, Minutes, Moment } from './units';

// Dates are reckoned in UTC so that neither the system's zone nor a clock change can move one.

/** Null where the calendar has no such day. */
export function isoDate(year: number, month: number, day: number): IsoDate | null {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists =
    date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.toISOString().slice(0, 10) : null;
}

export function addDays(date: IsoDate, days: number): IsoDate {
  const moved = new Date(date);
  moved.setUTCDate(moved.getUTCDate() + days);
  return moved.toISOString().slice(0, 10);
}

/** 0 is Sunday. */
export function weekday(date: IsoDate): number {
  return new Date(date).getUTCDay();
}

export function dateOf(moment: Moment): IsoDate {
  return moment.slice(0, 10);
}

/** Counted from the midnight that starts a date: negative before it, and past 24:00 after it. */
export function minutesInto(date: IsoDate, moment: Moment): Minutes {
  return (Date.parse(`${moment}Z`) - Date.parse(date)) / 60_000;
}

export function mondayOf(date: IsoDate): IsoDate {
  return addDays(date, -((weekday(date) + 6) % 7));
}

/** The first and last days of the calendar month (1), quarter (3) or year (12) that a date is in. */
export function monthsAround(date: IsoDate, months: number): { from: IsoDate; until: IsoDate } {
  const [year, month] = date.split('-').map(Number);
  const first = month - 1 - ((month - 1) % months);
  const dayOf = (monthIndex: number, day: number): IsoDate =>
    new Date(Date.UTC(year, monthIndex, day)).toISOString().slice(0, 10);
  return { from: dayOf(first, 1), until: dayOf(first + months, 0) };
}

/** The same day of the month, or that month's last. */
export function monthsBefore(date: IsoDate, months: number): IsoDate {
  const [year, month, day] = date.split('-').map(Number);
  const instant = Math.min(Date.UTC(year, month - 1 - months, day), Date.UTC(year, month - months, 0));
  return new Date(instant).toISOString().slice(0, 10);
}
