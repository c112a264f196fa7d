import { type Minutes, MINUTES_PER_DAY } from './units';

const twoDigits = (value: number): string => String(value).padStart(2, '0');

export function minutesFromClock(clock: string): Minutes {
  const [hours, minutes] = clock.split(':').map(Number);
  return hours * 60 + minutes;
}

/** For files: hours run past 24 into the next day, and "-01:40" is 23:40 on the evening before. */
export function clockFromMinutes(time: Minutes): string {
  const hours = Math.floor(time / 60);
  return `${hours < 0 ? '-' : ''}${twoDigits(Math.abs(hours))}:${twoDigits(time - hours * 60)}`;
}

/** For people: what the clock on the wall shows, with "+1" or "−1" on another day. */
export function wallClock(time: Minutes): string {
  const days = Math.floor(time / MINUTES_PER_DAY);
  const clock = clockFromMinutes(time - days * MINUTES_PER_DAY);
  return days === 0 ? clock : `${clock}\u00a0${days > 0 ? '+' : '−'}${Math.abs(days)}`;
}
