import { addDays } from '../../shared/basics/calendar';
import { clockFromMinutes, wallClock } from '../../shared/basics/clock';
import { type IsoDate, type Minutes, MINUTES_PER_DAY } from '../../shared/basics/units';
import { readDate, readTime } from '../../shared/import/dates';
import { session } from '../state/session.svelte';

/** How a value is typed and shown. What cannot be read becomes a value that the form's schema refuses. */
export interface Notation<Value> {
  read(text: string): Value;
  write(value: Value): string;
  isNumeric?: boolean;
}

const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
const LONGEST_RANGE_DAYS = 400;

function scaled(scale: number): Notation<number> {
  return {
    isNumeric: true,
    read(text) {
      const plain = text.trim().replace(',', '.').replace('−', '-');
      return /^-?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number((Number(plain) * scale).toFixed(8)) : NaN;
    },
    write(value) {
      const options = {
        useGrouping: false,
        minimumFractionDigits: scale === 1 ? 0 : 2,
        maximumFractionDigits: 8,
      };
      return Number.isNaN(value) ? '' : (value / scale).toLocaleString(session.words.locale, options);
    },
  };
}

export const NUMBER = scaled(1);
/** Cents, typed as euros. */
export const EUROS = scaled(100);

/** Cents, typed as euros that may run into thousands: "120 000", "120.000,50" or "120,000". */
export const LARGE_EUROS: Notation<number> = {
  ...EUROS,
  read: (text) => EUROS.read(text.replace(/[\s€]/g, '').replace(/[.,](?=\d{3}(?!\d))/g, '')),
};

export const OPTIONAL_NUMBER: Notation<number | null> = {
  isNumeric: true,
  read: (text) => (text.trim() ? NUMBER.read(text) : null),
  write: (value) => NUMBER.write(value ?? NaN),
};

export const DATE: Notation<IsoDate> = {
  read: (text) => readDate(text.trim()) ?? text,
  write: (date) => date.replace(ISO_DATE, '$3/$2/$1'),
};

export const TIME: Notation<Minutes | null> = {
  read: (text) => (text.trim() ? (readTime(text.trim().replace(/^\d\d?$/, '$&h')) ?? NaN) : null),
  write: (time) => (time === null || Number.isNaN(time) ? '' : clockFromMinutes(time)),
};

/** As the lists show it: "01:00 +1" on the next day. */
export const WALL_TIME: Notation<Minutes | null> = {
  read(text) {
    const clock = text.replace(/\+\s*1\s*$/, '');
    return clock === text ? TIME.read(text) : (TIME.read(clock) ?? NaN) + MINUTES_PER_DAY;
  },
  write: (time) => (time === null || Number.isNaN(time) ? '' : wallClock(time)),
};

/** A time that is kept as text. */
export const CLOCK: Notation<string> = {
  read: (text) => TIME.write(TIME.read(text)) || text,
  write: (clock) => clock,
};

export const NAMES: Notation<string[]> = {
  read: (text) =>
    text
      .split(/[,;]/)
      .map((name) => name.trim())
      .filter(Boolean),
  write: (names) => names.join(', '),
};

/** Dates and ranges of them: "24/12/2027, 02/08/2027 – 13/08/2027". */
export const DATES: Notation<IsoDate[]> = {
  read: (text) =>
    NAMES.read(text).flatMap((item) => {
      const [from, until = from] = item.split(/ *– *| (?:-|a|to) /).map(DATE.read);
      const days =
        ISO_DATE.test(from) && ISO_DATE.test(until)
          ? (Date.parse(until) - Date.parse(from)) / 86_400_000
          : NaN;
      return days >= 0 && days <= LONGEST_RANGE_DAYS
        ? Array.from({ length: days + 1 }, (_, day) => addDays(from, day))
        : [item];
    }),
  write(dates) {
    const runs = Map.groupBy(dates, (date, index) =>
      ISO_DATE.test(date) ? addDays(date, -index) : date,
    ).values();
    return NAMES.write(
      [...runs].map((run) =>
        (run.length > 1 ? [run[0], run[run.length - 1]] : run).map(DATE.write).join(' – '),
      ),
    );
  },
};
