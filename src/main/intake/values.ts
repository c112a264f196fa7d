// Each reader takes a tidy, non-empty cell, and gives null for what it cannot read without guessing.
import { isoDate } from '../../shared/calendar';
import type { Journey, Mobility } from '../../shared/prescription';
import { fold } from '../../shared/text';
import type { IsoDate, Minutes } from '../../shared/units';

export type Reader<Value> = (cell: string) => Value | null;

const MONTHS = [
  'janeiro january',
  'fevereiro february',
  'marco march',
  'abril april',
  'maio may',
  'junho june',
  'julho july',
  'agosto august',
  'setembro september',
  'outubro october',
  'novembro november',
  'dezembro december',
].map((names) => names.split(' '));

const MIDNIGHT = /[ T]0?0:00(:00(\.0+)?)?$/;
const YEAR_FIRST = /^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})$/;
const DAY_FIRST = /^(\d{1,2})(?: de |[-/. ]+)(\d{1,2}|\p{L}{3,})(?: de |[-/. ]+)(\d{4}|\d{2})$/u;

export const readDate: Reader<IsoDate> = (cell) => {
  const text = cell.replace(MIDNIGHT, '');
  const iso = YEAR_FIRST.exec(text);
  const [, day, month, year] = iso ? [text, iso[3], iso[2], iso[1]] : (DAY_FIRST.exec(text) ?? []);
  if (!year || !month) return null;
  const fullYear = Number(year.length === 2 ? `20${year}` : year);
  const named = MONTHS.findIndex((names) => names.some((name) => name.startsWith(fold(month)))) + 1;
  return fullYear < 2000 || fullYear > 2099 ? null : isoDate(fullYear, named || Number(month), Number(day));
};

/** Whether a date can only be read with its month first, as 1/13/2027. */
export function isMonthFirst(cell: string): boolean {
  const swapped = cell.replace(/^(\d{1,2})([-/.])(\d{1,2})\b/, '$3$2$1');
  return readDate(cell) === null && readDate(swapped) !== null;
}

const TIME = /^(\d{1,2}) ?(?:[:.h] ?([0-5]\d)(?::00|h|m|min)?|h|(?=[ap]))(?: ?([ap])\.?m\.?)?$/i;

/** Hours may run past midnight into the small hours. Any later, and a slip of the fingers is likelier. */
export const readTime: Reader<Minutes> = (cell) => {
  const [, hourText, minutes = '0', half] = TIME.exec(cell) ?? [];
  const hours = Number(hourText);
  if (!hourText || hours > (half ? 12 : 29)) return null;
  return (half ? (hours % 12) + (fold(half) === 'p' ? 12 : 0) : hours) * 60 + Number(minutes);
};

export function readDegrees(limit: number): Reader<number> {
  return (cell) => {
    const text = cell.replace(',', '.').replace(/^[−–]/, '-').replace(/°$/, '');
    return /^[-+]?\d+(\.\d+)?$/.test(text) && Math.abs(Number(text)) <= limit ? Number(text) : null;
  };
}

function oneOf<Value>(...meanings: [Value, ...string[]][]): Reader<Value> {
  const byWord = new Map(
    meanings.flatMap(([value, ...words]) => words.map((word) => [fold(word), value] as const)),
  );
  // Folding drops punctuation, but "Sim?" and "-1" are not a yes.
  return (cell) => (/\?|^-/.test(cell) ? null : (byWord.get(fold(cell)) ?? null));
}

export const readYesNo = oneOf(
  [true, 'Sim', 'S', 'X', '1', 'Yes', 'Y', 'True', 'Verdadeiro'],
  [false, 'Não', 'N', '0', 'No', 'False', 'Falso'],
);

export const readCompanions: Reader<number> = (cell) => {
  if (/^[0-4]$/.test(cell)) return Number(cell);
  const yes = readYesNo(cell);
  return yes === null ? null : Number(yes);
};

export const JOURNEY_WORDS: Record<Journey, string> = {
  round: 'Ida e volta',
  outward: 'Ida',
  return: 'Volta',
};
export const MOBILITY_WORDS: Record<Mobility, string> = {
  walking: 'Autónomo',
  wheelchair: 'Cadeira de rodas',
  stretcher: 'Maca',
};

export const readJourney = oneOf<Journey>(
  ['round', JOURNEY_WORDS.round, 'Ida/volta'],
  ['outward', JOURNEY_WORDS.outward],
  ['return', JOURNEY_WORDS.return],
);

export const readMobility = oneOf<Mobility>(
  ['walking', MOBILITY_WORDS.walking, 'Autónoma'],
  ['wheelchair', MOBILITY_WORDS.wheelchair],
  ['stretcher', MOBILITY_WORDS.stretcher],
);

export const readAmbulance = oneOf([true, 'Ambulância'], [false, 'VDTD', 'VTSD']);
