import { fold } from '../basics/folding';
import { MUNICIPALITIES, OTHER_SPELLINGS } from './municipality-names';

const BY_FOLDED_NAME = new Map([...MUNICIPALITIES, ...OTHER_SPELLINGS].map((name) => [fold(name), name]));
const LINKING_WORDS = new Set(['a', 'o', 'de', 'do', 'da', 'dos', 'das']);

/** Its usual spelling, where the text differs only by case, accents or punctuation. */
export function municipalityNamed(text: string): string | undefined {
  return BY_FOLDED_NAME.get(fold(text));
}

/** Also takes a short form, such as "V. N. Gaia" or "Famalicão", where only one municipality fits it. */
export function municipalityMeant(text: string): string | undefined {
  const typed = wordsOf(text);
  const fitting = MUNICIPALITIES.filter((name) => {
    const words = wordsOf(name).slice(-typed.length);
    return words.at(-1) === typed.at(-1) && typed.every((word, index) => words.at(index)?.startsWith(word));
  });
  return municipalityNamed(text) ?? (fitting.length === 1 ? fitting[0] : undefined);
}

const areaKeys = new Map<string, string>();

/** What a patient's municipality is compared with a carrier's areas by. */
export function areaKey(text: string): string {
  let key = areaKeys.get(text);
  if (key === undefined) areaKeys.set(text, (key = fold((text && municipalityMeant(text)) || text)));
  return key;
}

/** A list as people type it, each name once. What is not a municipality is kept as typed, to be refused by name. */
export function areasIn(text: string): string[] {
  const names = text.split(/[,;/|\n]| e /).flatMap((name) => name.trim() || []);
  return [...new Set(names.map((name) => municipalityMeant(name) ?? name))];
}

function wordsOf(text: string): string[] {
  return text
    .split(/[\s.-]+/)
    .map(fold)
    .filter((word) => word && !LINKING_WORDS.has(word));
}
