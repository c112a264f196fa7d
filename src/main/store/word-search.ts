// Searching by words, whatever their order, case and accents. Each is a parameter, never part of the SQL.
import { searchWords } from '../../shared/text';

const MOST_WORDS = 20;

interface Condition {
  sql: string;
  parameters: Record<string, string>;
}

/** Holds where each word of the query is in `text`, which must be folded. */
export function everyWordIn(text: string, query: string): Condition {
  return forEveryWord(query, (word) => `instr(${text}, ${word})`);
}

/** The same for a table with a patient's number, where a word may be in that patient's details instead. */
export function everyWordInOrOfPatient(text: string, query: string): Condition {
  return forEveryWord(
    query,
    (word) => `(instr(${text}, ${word})
      OR patient_number IN (SELECT patient_number FROM patients WHERE instr(patients.search_text, ${word})))`,
  );
}

function forEveryWord(query: string, holds: (word: string) => string): Condition {
  // The longest rules out the most, and spares the others.
  const words = searchWords(query)
    .sort((a, b) => b.length - a.length)
    .slice(0, MOST_WORDS);
  return {
    sql: words.map((_, at) => holds(`:word${at}`)).join(' AND ') || 'TRUE',
    parameters: Object.fromEntries(words.map((word, at) => [`word${at}`, word])),
  };
}
