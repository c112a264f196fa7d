import type { MapFrame, PagePoint } from './map-frame';
import type { MapLabel } from './map-ground';
import type { Line, Typesetter } from './text/typesetter';

type Rectangle = [x: number, y: number, width: number, height: number];

export const PIN = { width: 20, height: 11 };
const LABEL_SIZE = 6.5;
const MOST_LABELS = 7;
const SCALE_BARS = [100, 200, 500, 1000, 2000, 5000, 10_000, 20_000, 50_000, 100_000];
const LONGEST_SCALE_BAR = 55;

/** What is written on one map. Each thing keeps later names off its ground. */
export class MapLettering {
  private readonly taken: Rectangle[] = [];

  constructor(
    private readonly pdf: PDFKit.PDFDocument,
    private readonly typesetter: Typesetter,
    private readonly frame: MapFrame,
  ) {}

  pin(text: string, [x, y]: PagePoint, isSite: boolean): void {
    const line = this.typesetter.line(text, { size: 7, bold: true });
    const width = Math.max(PIN.height, line.width + 5);
    const box: Rectangle = [x - width / 2, y - PIN.height / 2, width, PIN.height];
    this.pdf
      .lineWidth(0.8)
      .fillColor(isSite ? 'black' : 'white')
      .strokeColor('black')
      .roundedRect(...box, isSite ? 1.5 : PIN.height / 2)
      .fillAndStroke()
      .fillColor(isSite ? 'white' : 'black');
    line.drawAt(x - line.width / 2, y - line.height / 2);
    this.taken.push(box);
  }

  title(text: string): void {
    this.caption(this.typesetter.line(text, { size: LABEL_SIZE, bold: true }), 2, 2);
  }

  scale(): void {
    const { metresPerPoint } = this.frame;
    const metres = SCALE_BARS.findLast((bar) => bar <= LONGEST_SCALE_BAR * metresPerPoint) ?? SCALE_BARS[0];
    const line = this.typesetter.line(metres < 1000 ? `${metres} m` : `${metres / 1000} km`, {
      size: LABEL_SIZE,
    });
    const [x, y, , height] = this.caption(line, 2, this.frame.height - 15);
    this.pdf.rect(x + 2, y + height, metres / metresPerPoint, 1).fill('black');
    this.taken.push([x, y, LONGEST_SCALE_BAR, height]);
  }

  /** Each goes above or below its place, clear of the route, or is left out. */
  places(labels: MapLabel[], route: PagePoint[]): void {
    for (const point of route) this.taken.push([...point, 0, 0]);
    const most = this.taken.length + MOST_LABELS;
    for (const { text, position } of labels) {
      if (this.taken.length === most) return;
      const line = this.typesetter.line(text, { size: LABEL_SIZE });
      const box = [-15, 6]
        .map((down) => boxOf(line, position[0] - line.width / 2 - 2, position[1] + down))
        .find((each) => this.isFree(each));
      if (box) this.caption(line, box[0], box[1]);
    }
  }

  /** Text on a white ground. */
  private caption(line: Line, x: number, y: number): Rectangle {
    const box = boxOf(line, x, y);
    this.pdf
      .fillColor('white')
      .rect(...box)
      .fill()
      .fillColor('#333');
    line.drawAt(x + 2, y + 1);
    this.taken.push(box);
    return box;
  }

  private isFree([x, y, width, height]: Rectangle): boolean {
    return (
      x > 0 &&
      y > 0 &&
      x + width < this.frame.width &&
      y + height < this.frame.height &&
      this.taken.every(
        ([left, top, wide, high]) =>
          x > left + wide || left > x + width || y > top + high || top > y + height,
      )
    );
  }
}

function boxOf({ width, height }: Line, x: number, y: number): Rectangle {
  return [x, y, width + 4, height + 1.6];
}
