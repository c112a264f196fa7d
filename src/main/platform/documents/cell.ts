import { sumOf } from '../../../shared/basics/units';
import type { Line, Typesetter } from './text/typesetter';

export interface Text {
  text: string;
  size?: number;
  bold?: boolean;
  mostLines?: number;
}

export interface Cell {
  width: number;
  lines: Text[];
  align?: 'left' | 'center' | 'right';
}

export const PADDING = 4;
const TEXT_SIZE = 9;
/** Enough for the longest name or address that can be imported. */
const MOST_LINES = 12;
/** A text that is cut keeps a line of its start and one of its end. */
const FEWEST_LINES = 2;
const INDENT = { left: 0, center: 0.5, right: 1 };

/** A cell's texts, one under another. If they are too tall together, the longest are cut first. */
export function layOutCell(
  typesetter: Typesetter,
  { width, lines: texts, align = 'left' }: Cell,
  mostHeight: number,
): Omit<Line, 'width'> {
  const inner = width - 2 * PADDING;
  const paragraphs = texts
    .filter(({ text }) => text !== '')
    .map(({ text, size = TEXT_SIZE, bold, mostLines = MOST_LINES }) => ({
      style: { size, bold },
      wrapped: typesetter.wrap(text, { size, bold }, inner, mostLines),
    }));
  const linesWithin = (most: number): Line[] =>
    paragraphs.flatMap(({ style, wrapped }) =>
      wrapped.within(most).map((text) => typesetter.line(text, style)),
    );
  const heightOf = (lines: Line[]): number => 2 * PADDING + sumOf(lines, (line) => line.height);

  let most = Math.max(FEWEST_LINES, ...paragraphs.map(({ wrapped }) => wrapped.lineCount));
  let lines = linesWithin(most);
  while (heightOf(lines) > mostHeight && most > FEWEST_LINES) lines = linesWithin(--most);
  return {
    height: heightOf(lines),
    drawAt(x, y) {
      for (const line of lines) {
        line.drawAt(x + PADDING + INDENT[align] * (inner - line.width), y + PADDING);
        y += line.height;
      }
    },
  };
}
