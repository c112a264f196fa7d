// Each reader takes a tidy cell, and gives null for what it cannot read without guessing.
import { addDays, isoDate } from '../basics/calendar';
import { fold } from '../basics/folding';
import { type IsoDate, type Minutes, MINUTES_PER_DAY } from '../basics/units';

export type DateOrder = 'day' | 'month';

const MONTHS =
  'janeiro january,fevereiro february,marco march,abril april,maio may,junho june,julho july,agosto august,setembro september,outubro october,novembro november,dezembro december'
    .split(',')
    .map((names) => names.split(' '));

const WEEKDAY = /^(seg|ter|qua|qui|sex|s[aá]b|dom|mon|tue|wed|thu|fri|sat|sun)[\p{L}-]*\.?,? /iu;
const SEPARATOR = String.raw`(?: de |[-/., ]+)`;
const MONTH_NAME = String.raw`\p{L}{3,}`;
const YEAR = String.raw`(?<year>\d{4}|\d\d)`;
const THEN_TIME = String.raw`(?:(?:T|,? (?:às |at |- )?)(?<time>\d.*))?$`;
const NUMERIC = new RegExp(String.raw`^(?<day>\d\d?)[-/. ]+(?<month>\d\d?)[-/. ]+${YEAR}${THEN_TIME}`, 'u');
const OTHER_FORMS = [
  String.raw`(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)`,
  String.raw`(?<year>20\d\d)(?<month>[01]\d)(?<day>[0-3]\d)`,
  String.raw`(?<day>\d\d?)${SEPARATOR}?(?<month>${MONTH_NAME})${SEPARATOR}?${YEAR}`,
  String.raw`(?<month>${MONTH_NAME})\.? (?<day>\d\d?),? (?<year>\d{4})`,
].map((form) => new RegExp(`^${form}${THEN_TIME}`, 'u'));

/** A spreadsheet counts days from here, with the time of day as the fraction. */
const SERIAL_EPOCH: IsoDate = '1899-12-30';
const SERIAL = /^[3-7]\d{4}([.,]\d+)?$/;
/** "0.25" could as well be 00:25, so two decimals below 60 are not taken for a fraction. */
const FRACTION = /^0[.,](\d|[6-9]\d|\d{3,})$/;
const CLOCK = /^(\d{1,2}) ?(?:[:.h] ?([0-5]\d)(?::00(?:\.0+)?|h|m|min)?|h|(?=[ap]))(?: ?([ap])\.?m\.?)?$/i;
/** Hours may run past midnight into the small hours. Any later, and a slip of the fingers is likelier. */
const LATEST_HOUR = 29;

export interface DateAndTime {
  date: IsoDate;
  /** Null where the cell has none. */
  time: Minutes | null;
}

export function fromSerial(serial: number): DateAndTime {
  const minutes = Math.round(serial * MINUTES_PER_DAY);
  return {
    date: addDays(SERIAL_EPOCH, Math.floor(minutes / MINUTES_PER_DAY)),
    time: minutes % MINUTES_PER_DAY || null,
  };
}

export function readDateAndTime(cell: string, order: DateOrder = 'day'): DateAndTime | null {
  const text = cell.replace(WEEKDAY, '');
  const read = SERIAL.test(text) ? fromSerial(Number(text.replace(',', '.'))) : fromText(text, order);
  return read?.date.startsWith('20') ? read : null;
}

export function readDate(cell: string, order?: DateOrder): IsoDate | null {
  return readDateAndTime(cell, order)?.date ?? null;
}

/** A time of day, alone or after a date. */
export function readTime(cell: string, order?: DateOrder): Minutes | null {
  if (FRACTION.test(cell)) return Math.round(Number(cell.replace(',', '.')) * MINUTES_PER_DAY);
  if (/^0\.\d\d$/.test(cell)) return null;
  // Access and Excel put their day zero before a time that has no date.
  return (
    readClock(cell.replace(/^(1899-12-3[01]|3[01]\/12\/1899)[ T]/, '')) ??
    readDateAndTime(cell, order)?.time ??
    null
  );
}

export interface OrderEvidence {
  /** Dates that can be read in that order only. */
  only: Partial<Record<DateOrder, string>>;
  /** Dates that would be a month apart if the day came first, and consecutive days if the month did. */
  suspect?: string;
}

export function orderEvidence(cells: Iterable<string>): OrderEvidence {
  const evidence: OrderEvidence = { only: {} };
  const ambiguous = new Map<IsoDate, string>();
  for (const cell of cells) {
    const [dayFirst, monthFirst] = [readDate(cell, 'day'), readDate(cell, 'month')];
    if (dayFirst && monthFirst && NUMERIC.test(cell)) ambiguous.set(monthFirst, cell);
    else if (!dayFirst !== !monthFirst) evidence.only[dayFirst ? 'day' : 'month'] ??= cell;
  }
  const dates = [...ambiguous.keys()];
  if (dates.length > 1 && dates.every((date) => date.slice(0, 7) === dates[0].slice(0, 7)))
    evidence.suspect = ambiguous.get(dates[1]);
  return evidence;
}

function fromText(text: string, order: DateOrder): DateAndTime | null {
  const numeric = NUMERIC.exec(text)?.groups;
  const parts = numeric ?? OTHER_FORMS.map((form) => form.exec(text)?.groups).find(Boolean);
  if (!parts) return null;
  const [day, month] = numeric && order === 'month' ? [parts.month, parts.day] : [parts.day, parts.month];
  const named = MONTHS.findIndex((names) => names.some((name) => name.startsWith(fold(month)))) + 1;
  const date = isoDate(Number(parts.year.padStart(4, '20')), named || Number(month), Number(day));
  // Seconds are dropped, since they come with time stamps; a zone is refused, since it would move the hour.
  const time = parts.time ? readClock(parts.time.replace(/(:\d\d):\d\d(\.\d+)?/, '$1')) : 0;
  // Midnight is how a date with no time is written.
  return date && time !== null ? { date, time: time || null } : null;
}

function readClock(text: string): Minutes | null {
  const [, hourText, minutes = '0', half] = CLOCK.exec(text) ?? [];
  const hours = Number(hourText);
  if (!hourText || hours > (half ? 12 : LATEST_HOUR)) return null;
  return (half ? (hours % 12) + (fold(half) === 'p' ? 12 : 0) : hours) * 60 + Number(minutes);
}
