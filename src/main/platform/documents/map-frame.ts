import type { Box, LonLat } from '../roads/common/degrees';
import { project, unproject } from '../roads/tiles/tile-grid';

export type PagePoint = [x: number, y: number];

const PADDING = 16;
const EQUATOR_METRES = 40_075_000;
/** In points across the world: the closest view has about five metres to a point. */
const LARGEST_WORLD = 6e6;

/** A rectangle of the page that shows all of some lines. */
export class MapFrame {
  /** In points across the world. */
  readonly scale: number;
  private readonly left: number;
  private readonly top: number;

  constructor(
    [west, south, east, north]: Box,
    readonly width: number,
    readonly height: number,
  ) {
    const [[left, top], [right, bottom]] = [project([west, north]), project([east, south])];
    this.scale = Math.min(
      LARGEST_WORLD,
      (width - 2 * PADDING) / (right - left),
      (height - 2 * PADDING) / (bottom - top),
    );
    this.left = (left + right - width / this.scale) / 2;
    this.top = (top + bottom - height / this.scale) / 2;
  }

  get box(): Box {
    const corner = (x: number, y: number): LonLat =>
      unproject(this.left + x / this.scale, this.top + y / this.scale);
    return [...corner(0, this.height), ...corner(this.width, 0)];
  }

  get metresPerPoint(): number {
    return (EQUATOR_METRES * Math.cos((this.box[1] * Math.PI) / 180)) / this.scale;
  }

  /** From Web Mercator. Tenths of a point keep the file small. */
  onPage(x: number, y: number): PagePoint {
    return [
      Math.round(10 * (x - this.left) * this.scale) / 10,
      Math.round(10 * (y - this.top) * this.scale) / 10,
    ];
  }

  at(point: LonLat): PagePoint {
    return this.onPage(...project(point));
  }

  mayShow(line: PagePoint[]): boolean {
    const reaches = (axis: number, most: number): boolean =>
      line.some((point) => point[axis] >= 0) && line.some((point) => point[axis] <= most);
    return reaches(0, this.width) && reaches(1, this.height);
  }
}

/** Adds a line to the path, less the corners too close together to see. */
export function trace(pdf: PDFKit.PDFDocument, line: PagePoint[]): void {
  let last = line[0];
  pdf.moveTo(...last);
  line.forEach((point, index) => {
    if (index === line.length - 1 || Math.hypot(point[0] - last[0], point[1] - last[1]) > 0.8)
      pdf.lineTo(...(last = point));
  });
}
