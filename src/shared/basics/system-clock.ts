// Only the edges read the clock: the window, and whatever starts a use case. The linter keeps the rest from it.
import { dateOf } from './calendar';
import type { IsoDate, Moment } from './units';

export function nowByWallClock(): Moment {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

export function today(): IsoDate {
  return dateOf(nowByWallClock());
}
