// Finds a patient in text that was typed about something else.
import { fold, searchWords } from '../../../shared/basics/folding';
import { ANONYMOUS } from '../../../shared/records/prescription';

const PARTICLES = new Set(['de', 'da', 'do', 'das', 'dos', 'e']);

export interface Mentions {
  /** For any text: two of their names in a row, or one of their numbers. */
  remove(text: string): string;
  /** For text about a day on which they travelled: any one of their names too. */
  removeAnyName(text: string): string;
}

/** `names` are all that the patient has gone by, and `numbers` their own, their phones and their requisitions. */
export function mentionsOf(names: readonly string[], numbers: readonly string[]): Mentions {
  const own = new Set(names.flatMap(searchWords).filter((word) => word.length > 1 && !PARTICLES.has(word)));
  const firsts = new Set(names.flatMap((name) => searchWords(name).slice(0, 1)));
  const patterns = [...new Set(numbers.map(fold))]
    .filter((number) => number.length > 3)
    .map(
      (number) => new RegExp(`(?<![\\p{L}\\p{N}])${[...number].join('[ ./-]?')}(?![\\p{L}\\p{N}])`, 'giu'),
    );
  const without = (text: string, isNamed: (run: string[]) => boolean): string => {
    const parts = patterns
      .reduce((rest, pattern) => rest.replace(pattern, ANONYMOUS), text)
      .split(/([\p{L}\p{M}]+)/u);
    // The words are at the odd positions. A run is of their names, and of the particles between them.
    for (let from = 1; from < parts.length; from += 2) {
      if (!own.has(fold(parts[from]))) continue;
      let until = from;
      for (let next = from + 2; next < parts.length && /^[\s'’-]+$/.test(parts[next - 1]); next += 2) {
        if (own.has(fold(parts[next]))) until = next;
        else if (!PARTICLES.has(fold(parts[next]))) break;
      }
      const run = parts
        .slice(from, until + 1)
        .map(fold)
        .filter((word) => own.has(word));
      if (isNamed(run)) parts.fill('', from, until + 1)[from] = ANONYMOUS;
      from = until;
    }
    return parts.join('');
  };
  return {
    remove: (text) => without(text, (run) => run.length >= Math.min(2, own.size) && firsts.has(run[0])),
    removeAnyName: (text) => without(text, () => true),
  };
}
