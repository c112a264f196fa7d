import { create, type Font } from 'fontkit';
import { readFileSync } from 'node:fs';
import { resourceFile } from '../../files/app-files';

export interface Typeface {
  file: string;
  isRightToLeft?: boolean;
}

/** What a reader takes for one letter, with its accents, and the typeface that has it. */
export interface Letter {
  text: string;
  face: Typeface;
}

/** Printed for a letter that no typeface has. */
export const UNPRINTABLE = '[?]';

export const REGULAR: Typeface = { file: 'Inter_400Regular.ttf' };
export const BOLD: Typeface = { file: 'Inter_700Bold.ttf' };

/** In one weight, since these scripts clog when bold at a manifest's sizes. */
const FALLBACKS: (Typeface & { script: RegExp })[] = [
  { file: 'NotoSansArabic_400Regular.ttf', script: /\p{scx=Arabic}/u, isRightToLeft: true },
  { file: 'NotoSansHebrew_400Regular.ttf', script: /\p{scx=Hebrew}/u, isRightToLeft: true },
  { file: 'NotoSansDevanagari_400Regular.ttf', script: /\p{scx=Devanagari}/u },
  { file: 'NotoSansBengali_400Regular.ttf', script: /\p{scx=Bengali}/u },
  { file: 'NotoSansGurmukhi_400Regular.ttf', script: /\p{scx=Gurmukhi}/u },
  { file: 'NotoSansThai_400Regular.ttf', script: /\p{scx=Thai}/u },
  { file: 'NotoSansSC_400Regular.ttf', script: /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}]/u },
];

/** They steer the shaping of Arabic and Indic letters, and have no shape of their own. */
const JOINERS = /\p{Join_Control}/gu;
const GRAPHEMES = new Intl.Segmenter('en', { granularity: 'grapheme' });

/** Indic consonants can be chained into one grapheme without end, so the longest are split. */
export function graphemesOf(text: string): string[] {
  return [...GRAPHEMES.segment(text)].flatMap(({ segment }) => segment.match(/.{1,10}/gsu) ?? []);
}

/** One document's fonts. Each file is read when a text first needs it. */
export class Typefaces {
  private readonly fonts = new Map<Typeface, Font>();

  fontOf(face: Typeface): Font {
    const font = this.fonts.get(face) ?? (create(readFileSync(resourceFile(face.file))) as Font);
    this.fonts.set(face, font);
    return font;
  }

  /** Null where no typeface has it, even in a plainer form, as "A" is of "𝐀". */
  letterFor(grapheme: string, preferred: Typeface): Letter | null {
    for (const text of [grapheme, grapheme.normalize('NFKC')]) {
      const visible = text.replace(JOINERS, '');
      if (this.has(preferred, visible)) return { text: visible, face: preferred };
      const face = FALLBACKS.find((each) => each.script.test(visible) && this.has(each, visible));
      if (face) return { text, face };
    }
    return null;
  }

  /** What a font keeps under a private code is not what the writer meant by it. */
  private has(face: Typeface, text: string): boolean {
    return (
      !/\p{Private_Use}/u.test(text) &&
      [...text].every((character) => this.fontOf(face).hasGlyphForCodePoint(character.codePointAt(0) ?? 0))
    );
  }
}
