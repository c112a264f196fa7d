import PDFDocument from 'pdfkit';
import { type Cell, layOutCell, PADDING } from './cell';
import { Typesetter } from './text/typesetter';

export interface RowStyle {
  shaded?: boolean;
  /** Lines between the cells, and around them. */
  ruled?: boolean;
  /** A dashed line around the whole row, to cut along. */
  isCutOut?: boolean;
  leastHeight?: number;
  /** Texts that would make the row taller than this are cut. */
  mostHeight?: number;
}

/** A row that knows its height before it is drawn, so that pages can break between rows and never inside one. */
export interface Row {
  height: number;
  draw(): void;
}

const MARGIN = 36;
const FOOTER = 22;
const CUT_MARGIN = 8;
/** Leaves a page room for its headings, and holds the longest notes that can be imported. */
const TALLEST_ROW = 570;
const SHADE = '#ececec';

/** A4 pages filled from the top with rows of cells, in black, white and one light grey. */
export class Sheet {
  static readonly WIDTH = 523;
  readonly typesetter: Typesetter;
  private readonly pdf: PDFKit.PDFDocument;
  private y = MARGIN;

  constructor(title: string, language: string) {
    this.pdf = new PDFDocument({
      size: 'A4',
      margin: 0,
      autoFirstPage: false,
      bufferPages: true,
      // No default, which would only be loaded and never used.
      font: '',
      lang: language,
      info: { Title: title, Creator: 'Boleia' },
    });
    this.typesetter = new Typesetter(this.pdf);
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
    const contents = cells.map((cell) => layOutCell(this.typesetter, cell, style.mostHeight ?? TALLEST_ROW));
    const height = Math.max(
      style.leastHeight ?? 0,
      ...contents.map((content) => content.height + (style.isCutOut ? CUT_MARGIN : 0)),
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
      cells.forEach((cell, index) => {
        if (style.ruled) this.pdf.lineWidth(0.5).rect(x, this.y, cell.width, height).stroke('black');
        this.pdf.fillColor('black');
        contents[index].drawAt(x, this.y);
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
    this.typesetter.marksDrawn.clear();
  }

  async finish(): Promise<Uint8Array<ArrayBuffer>> {
    this.pdf.end();
    const chunks: Buffer[] = [];
    for await (const chunk of this.pdf) chunks.push(chunk as Buffer);
    return new Uint8Array(Buffer.concat(chunks));
  }
}
