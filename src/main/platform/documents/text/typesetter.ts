import { sumOf } from '../../../../shared/basics/units';
import { type Run, runsOf } from './runs';
import { BOLD, graphemesOf, type Letter, REGULAR, type Typeface, Typefaces, UNPRINTABLE } from './typefaces';
import { CUT, WrappedText } from './wrap';

export interface TextStyle {
  size: number;
  bold?: boolean;
}

export interface Line {
  width: number;
  height: number;
  /** From its top left corner, in the page's fill colour. */
  drawAt(x: number, y: number): void;
}

/** A line of any size, in ems. */
interface Shape {
  runs: (Run & { width: number })[];
  width: number;
  hasUnprintable: boolean;
}

/** Nearly every text, which needs no choice of font or direction. */
const PLAIN = /^[ -~\u00a0-\u00ac\u00ae-\u00ff–’…€]*$/;
/** Among these are the marks that reverse the direction of what follows. */
const INVISIBLE = /(?!\p{Join_Control})\p{Default_Ignorable_Code_Point}/gu;
const HEAPED_ACCENTS = /(?<=\p{M}{4})\p{M}+/gu;

/** Measures and draws text of any script. pdfkit alone knows one font at a time, and one direction. */
export class Typesetter {
  /** The stand-ins drawn so far, for a footnote to explain. */
  readonly marksDrawn = new Set<typeof CUT | typeof UNPRINTABLE>();
  private readonly faces = new Typefaces();
  private readonly shapes = new Map<string, Shape>();

  constructor(private readonly pdf: PDFKit.PDFDocument) {}

  line(text: string, { size, bold }: TextStyle): Line {
    const { runs, width, hasUnprintable } = this.shapeOf(text, bold);
    const { above, below } = this.reachOf(runs);
    const drawAt = (x: number, y: number): void => {
      if (hasUnprintable) this.marksDrawn.add(UNPRINTABLE);
      if (text.includes(CUT)) this.marksDrawn.add(CUT);
      for (const run of runs) {
        this.using(run.face, size).text(run.text, x, y + above * size, {
          lineBreak: false,
          baseline: 'alphabetic',
        });
        x += run.width * size;
      }
    };
    return { width: width * size, height: (above + below) * size, drawAt };
  }

  wrap(text: string, { size, bold }: TextStyle, width: number, mostLines: number): WrappedText {
    const spaced = text.replace(/[^\S\u00a0\u202f]+/g, ' ');
    return new WrappedText(spaced, width, mostLines, (part) => this.shapeOf(part, bold).width * size);
  }

  private shapeOf(text: string, isBold = false): Shape {
    const key = `${Number(isBold)}${text}`;
    const shape = this.shapes.get(key) ?? this.shape(text, isBold ? BOLD : REGULAR);
    this.shapes.set(key, shape);
    return shape;
  }

  private shape(text: string, face: Typeface): Shape {
    const letters = PLAIN.test(text) ? null : this.lettersOf(text, face);
    const runs = (
      letters ? runsOf(letters.map((letter) => letter ?? { text: UNPRINTABLE, face })) : [{ text, face }]
    ).map((run) => ({ ...run, width: this.using(run.face, 1).widthOfString(run.text) }));
    return { runs, width: sumOf(runs, (run) => run.width), hasUnprintable: !!letters?.includes(null) };
  }

  private lettersOf(text: string, face: Typeface): (Letter | null)[] {
    const visible = text
      .replace(INVISIBLE, '')
      .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ')
      .normalize()
      .replace(HEAPED_ACCENTS, '\ufffd');
    return graphemesOf(visible).flatMap((grapheme) => {
      const letter = this.faces.letterFor(grapheme, face);
      // An accent that is missing need not take its letter with it.
      const bare = !letter && /^\p{L}\p{M}/u.test(grapheme) && this.faces.letterFor([...grapheme][0], face);
      return bare ? [bare, null] : [letter];
    });
  }

  /** From the baseline, in ems: as for Inter, or as far as the ink goes where letters are stacked. */
  private reachOf(runs: readonly Run[]): { above: number; below: number } {
    const inter = this.faces.fontOf(REGULAR);
    let [above, below] = [inter.ascent / inter.unitsPerEm, -inter.descent / inter.unitsPerEm];
    for (const { text, face } of runs.filter((run) => !PLAIN.test(run.text))) {
      const font = this.faces.fontOf(face);
      const { minY, maxY } = font.layout(text).bbox;
      above = Math.max(above, maxY / font.unitsPerEm);
      below = Math.max(below, -minY / font.unitsPerEm);
    }
    return { above, below };
  }

  /** pdfkit takes an open font, though its published types do not say so. */
  private using(face: Typeface, size: number): PDFKit.PDFDocument {
    return this.pdf.font(this.faces.fontOf(face) as unknown as Buffer, size);
  }
}
