// Searching by words, whatever their order, case and accents. Each is a parameter, never part of the SQL.
import { searchWords } from '../../../shared/basics/folding';

const MOST_WORDS = 20;

interface Condition {
  sql: string;
  parameters: Record<string, string>;
}

/** Holds where each word of the query is in `text`, which must be folded. */
export function everyWordIn(text: string, query: string): Condition {
  const { parameters, every } = wordsOf(query);
  return { sql: every(text), parameters };
}

/** The same for a table with a patient's number, where a word may be in the row's `own` text or in that patient's details. */
export function everyWordInOrOfPatient(
  table: string,
  query: string,
  own = `${table}.search_text`,
): Condition {
  const { parameters, every, some } = wordsOf(query);
  const theirs = `(SELECT search_text FROM patients WHERE patient_number = ${table}.patient_number)`;
  // The patients are read once, and looked up for a row only where a word is in the row itself.
  const sql = `(patient_number IN (SELECT patient_number FROM patients WHERE ${every('patients.search_text')})
    OR ((${some(own)}) AND ${every(`${own} || ' ' || coalesce(${theirs}, '')`)}))`;
  return { sql: searchWords(query).length > 0 ? sql : 'TRUE', parameters };
}

function wordsOf(
  query: string,
): Pick<Condition, 'parameters'> & Record<'every' | 'some', (text: string) => string> {
  // The longest rules out the most, and spares the others.
  const words = searchWords(query)
    .sort((a, b) => b.length - a.length)
    .slice(0, MOST_WORDS);
  const tests = (text: string): string[] => words.map((_, index) => `instr(${text}, :word${index})`);
  return {
    parameters: Object.fromEntries(words.map((word, index) => [`word${index}`, word])),
    every: (text) => tests(text).join(' AND ') || 'TRUE',
    some: (text) => tests(text).join(' OR '),
  };
}
