import { graphemesOf } from './typefaces';

/** Printed where the middle of a text is left out. */
export const CUT = '[…]';

/** In UTF-16 units: more than any line holds. What could never be shown is not even measured. */
const LONGEST_LINE = 200;
const BREAK = /(?<= )|(?<=\p{L}[-/])(?=\p{L})/u;

/** A text broken into lines of one width: between words, or inside a word too long for a line. */
export class WrappedText {
  private readonly lines: string[];
  private readonly isWhole: boolean;

  constructor(
    private readonly text: string,
    private readonly width: number,
    mostLines: number,
    private readonly widthOf: (text: string) => number,
  ) {
    const start = text.slice(0, mostLines * LONGEST_LINE);
    const lines = this.wrap(start)
      .take(mostLines + 1)
      .toArray();
    this.lines = lines.slice(0, mostLines);
    this.isWhole = start === text && lines.length <= mostLines;
  }

  get lineCount(): number {
    return this.lines.length;
  }

  /** It is the middle that goes, because the end has the surname, the town or the time. */
  within(mostLines: number): string[] {
    if (this.isWhole && this.lines.length <= mostLines) return this.lines;
    const backwards = graphemesOf(this.text.slice(-LONGEST_LINE)).reverse();
    const lineOf = (count: number): string => `${CUT} ${backwards.slice(0, count).reverse().join('').trim()}`;
    const kept = this.lines.slice(0, Math.min(mostLines, this.lines.length) - 1);
    return [...kept, lineOf(this.countThatFits(backwards, 0, lineOf))];
  }

  private *wrap(text: string): Generator<string> {
    let [line, used] = ['', 0];
    for (const word of text
      .split(BREAK)
      .values()
      .flatMap((each) => this.pieces(each))) {
      if (line && used + this.widthOf(word.trimEnd()) > this.width) {
        yield line.trimEnd();
        [line, used] = ['', 0];
      }
      line += word;
      used += this.widthOf(word);
    }
    yield line.trimEnd();
  }

  private *pieces(word: string): Generator<string> {
    if (word.length <= LONGEST_LINE && this.widthOf(word.trimEnd()) <= this.width) return yield word;
    const graphemes = graphemesOf(word);
    for (let start = 0; start < graphemes.length;) {
      const lineOf = (count: number): string => graphemes.slice(start, start + count).join('');
      const count = this.countThatFits(graphemes, start, lineOf);
      yield lineOf(count);
      start += count;
    }
  }

  /** At least one. Single letters give an estimate, which shaping them together may prove too many. */
  private countThatFits(graphemes: string[], start: number, lineOf: (count: number) => string): number {
    let [count, used] = [0, this.widthOf(lineOf(0))];
    while (start + count < graphemes.length && (used += this.widthOf(graphemes[start + count])) <= this.width)
      count++;
    while (count > 1 && this.widthOf(lineOf(count)) > this.width) count--;
    return Math.max(1, count);
  }
}
