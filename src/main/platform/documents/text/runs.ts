import bidiFactory from 'bidi-js';
import type { Letter, Typeface } from './typefaces';

/** A stretch of a line that one font shapes at once. */
export interface Run {
  text: string;
  face: Typeface;
}

const bidi = bidiFactory();

/** A line's letters as runs, from left to right on the page. */
export function runsOf(letters: readonly Letter[]): Run[] {
  const probe = forOrdering(letters.map(({ text }) => text).join(''));
  const embedding = bidi.getEmbeddingLevels(probe, 'ltr');
  const runs: (Run & { start: number; isOpen: boolean })[] = [];
  let start = 0;
  for (const { text, face } of letters) {
    const isBackwards = embedding.levels[start] % 2 === 1;
    // A font lays a run out in its script's direction, so what goes the other way is placed a letter at a time.
    const isOpen = isBackwards === !!face.isRightToLeft;
    const shown = (isBackwards && bidi.getMirroredCharacter(text)) || text;
    const last = runs.at(-1);
    if (
      isOpen &&
      last?.isOpen &&
      last.face === face &&
      embedding.levels[last.start] === embedding.levels[start]
    )
      last.text += shown;
    else runs.push({ text: shown, face, start, isOpen });
    start += text.length;
  }
  const places = new Map(bidi.getReorderedIndices(probe, embedding).map((index, place) => [index, place]));
  return runs.sort((a, b) => (places.get(a.start) ?? 0) - (places.get(b.start) ?? 0));
}

/**
 * After an Arabic name, Unicode's ordering would turn 4730-001 into 001-4730, and draw in whatever follows a "·".
 * So it is shown a text of the same length in which a number is all digits and the dot is a Latin letter.
 */
function forOrdering(text: string): string {
  return text.replace(/(?<=\d)[- ](?=\d)/g, '0').replaceAll('·', 'a');
}
