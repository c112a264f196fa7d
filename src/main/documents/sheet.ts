import PDFDocument from 'pdfkit';
import { resourceFile } from '../app-files';

export interface Text {
  text: string;
  size?: number;
  bold?: boolean;
}

export interface Cell {
  width: number;
  lines: Text[];
  align?: 'left' | 'center' | 'right';
}

export interface RowStyle {
  shaded?: boolean;
  /** Lines between the cells, and around them. */
  ruled?: boolean;
  /** A dashed line around the whole row, to cut along. */
  isCutOut?: boolean;
  leastHeight?: number;
}

/** A row that knows its height before it is drawn, so that pages can break between rows and never inside one. */
export interface Row {
  height: number;
  draw(): void;
}

// Always asked for by path: under a second name, pdfkit would parse the file again at every use.
export const REGULAR = resourceFile('Inter_400Regular.ttf');
export const BOLD = resourceFile('Inter_700Bold.ttf');

const MARGIN = 36;
const FOOTER = 22;
const PADDING = 4;
const CUT_MARGIN = 8;
const TEXT_SIZE = 9;
const SHADE = '#ececec';

/** A4 pages filled from the top with rows of cells, in black, white and one light grey. */
export class Sheet {
  static readonly WIDTH = 523;
  private readonly pdf: PDFKit.PDFDocument;
  private y = MARGIN;

  constructor(title: string, language: string) {
    this.pdf = new PDFDocument({
      size: 'A4',
      margin: 0,
      autoFirstPage: false,
      bufferPages: true,
      font: REGULAR,
      lang: language,
      info: { Title: title, Creator: 'Boleia' },
    });
  }

  /** The height still free on this page. */
  get room(): number {
    return this.pdf.page.height - MARGIN - FOOTER - this.y;
  }

  newPage(): void {
    this.pdf.addPage();
    this.y = MARGIN;
  }

  gap(height: number): Row {
    return { height, draw: () => (this.y += height) };
  }

  row(cells: Cell[], style: RowStyle = {}): Row {
    const contents = cells.map((cell) => this.layOut(cell));
    const height = Math.max(
      style.leastHeight ?? 0,
      ...contents.map((content) => content.height + 2 * PADDING),
    );
    const draw = (): void => {
      if (style.shaded) this.pdf.rect(MARGIN, this.y, Sheet.WIDTH, height).fill(SHADE);
      if (style.isCutOut)
        this.pdf
          .lineWidth(0.5)
          .dash(3, { space: 3 })
          .rect(MARGIN - CUT_MARGIN, this.y - CUT_MARGIN, Sheet.WIDTH + 2 * CUT_MARGIN, height)
          .stroke('black')
          .undash();
      let x = MARGIN;
      cells.forEach((cell, at) => {
        if (style.ruled) this.pdf.lineWidth(0.5).rect(x, this.y, cell.width, height).stroke('black');
        contents[at].drawAt(x + PADDING, this.y + PADDING);
        x += cell.width;
      });
      this.y += height;
    };
    return { height, draw };
  }

  /** A drawing across the page, with its origin at its own top left corner. */
  figure(height: number, paint: (pdf: PDFKit.PDFDocument) => void): Row {
    const draw = (): void => {
      paint(this.pdf.save().translate(MARGIN, this.y));
      this.pdf.restore();
      this.y += height;
    };
    return { height, draw };
  }

  underHeavyLine(row: Row): Row {
    const draw = (): void => {
      this.pdf.rect(MARGIN, this.y - 1, Sheet.WIDTH, 2).fill('black');
      row.draw();
    };
    return { height: row.height, draw };
  }

  /** Ends the pages added since the last call, giving each a footer that knows how many there are. */
  closeSection(footer: (page: number, pages: number) => Cell[]): void {
    const { start, count } = this.pdf.bufferedPageRange();
    for (let page = 0; page < count; page++) {
      this.pdf.switchToPage(start + page);
      this.y = this.pdf.page.height - MARGIN - FOOTER + PADDING;
      this.row(footer(page + 1, count)).draw();
    }
    this.pdf.flushPages();
  }

  async finish(): Promise<Uint8Array<ArrayBuffer>> {
    this.pdf.end();
    const chunks: Buffer[] = [];
    for await (const chunk of this.pdf) chunks.push(chunk as Buffer);
    return new Uint8Array(Buffer.concat(chunks));
  }

  private layOut({ width, lines, align }: Cell): { height: number; drawAt(x: number, y: number): void } {
    const options = { width: width - 2 * PADDING, align };
    const styled = ({ bold, size }: Text): PDFKit.PDFDocument =>
      this.pdf.font(bold ? BOLD : REGULAR).fontSize(size ?? TEXT_SIZE);
    const shown = lines.filter((line) => line.text !== '');
    const heights = shown.map((line) => styled(line).heightOfString(line.text, options));
    return {
      height: heights.reduce((total, height) => total + height, 0),
      drawAt(x, y) {
        shown.forEach((line, at) => {
          styled(line).fillColor('black').text(line.text, x, y, options);
          y += heights[at];
        });
      },
    };
  }
}
