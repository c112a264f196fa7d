// How a form shows care that ends after midnight.
import { type Minutes, MINUTES_PER_DAY } from '../basics/units';
import type { Transport } from './prescription';

type Times = Pick<Transport, 'appointment' | 'end'>;

/** The end as the clock shows it, where its being before the appointment is enough to tell the day. */
export function endAsTyped({ appointment, end }: Times): Minutes | null {
  if (appointment === null || end === null) return end;
  const clock = end - MINUTES_PER_DAY;
  return clock >= 0 && clock < appointment ? clock : end;
}

/** Null unless the end will be taken for the next day. There is no `stay` without an appointment. */
export function overnight({ appointment, end }: Times): { stay: Minutes | null } | null {
  if (end === null || Number.isNaN(end) || Number.isNaN(appointment)) return null;
  const settled = end < (appointment ?? 0) ? end + MINUTES_PER_DAY : end;
  if (settled < MINUTES_PER_DAY) return null;
  return { stay: appointment === null ? null : settled - appointment };
}
