import { isEstimated } from '../../shared/estimates';
import { DIRECTIONS } from '../../shared/plan';
import type { PlanView } from '../../shared/plan-view';
import { type JudgedService, legsThrough, stopsInOrder } from '../../shared/rules/judge';
import type { Stop } from '../../shared/rules/judge-run';
import { pinsFor } from '../../shared/stop-pins';
import type { Wording } from '../../shared/wording';
import { boxAround, type LonLat } from '../roads/degrees';
import type { RoadMap } from '../roads/road-map';
import { MapFrame, type PagePoint, trace } from './map-frame';
import { MapGround, type MapLabel } from './map-ground';
import { BOLD, REGULAR, type Row, Sheet } from './sheet';

/** One run of a service. */
interface Panel {
  title: string;
  stops: Stop[];
  legs: { line: LonLat[]; isByRoad: boolean }[];
}

type Rectangle = [x: number, y: number, width: number, height: number];

const HEIGHT = 130;
const PIN = { width: 20, height: 11 };
const LABEL_SIZE = 6.5;
const MOST_LABELS = 7;
const SCALE_BARS = [100, 200, 500, 1000, 2000, 5000, 10_000, 20_000, 50_000, 100_000];
const LONGEST_SCALE_BAR = 55;

/** A small map for each run, with the stops numbered as in the table above it. */
export class RouteMaps {
  private readonly ground: MapGround;

  constructor(
    private readonly sheet: Sheet,
    private readonly plan: PlanView,
    private readonly roads: RoadMap,
    private readonly words: Wording,
  ) {
    this.ground = new MapGround(roads);
  }

  async of(service: JudgedService): Promise<Row> {
    const panels: Panel[] = [];
    for (const direction of DIRECTIONS) {
      const stops = service[direction]?.stops;
      if (stops)
        panels.push({
          title: this.words.t(`journey.${direction}`),
          stops,
          legs: await this.legsAlong(stops),
        });
    }
    const width = Sheet.WIDTH / panels.length;
    return this.sheet.figure(HEIGHT, (pdf) => {
      for (const panel of panels) {
        pdf.save().rect(0, 0, width, HEIGHT).clip();
        this.paint(pdf, panel, stopsInOrder(service), width);
        pdf
          .restore()
          .lineWidth(0.5)
          .strokeColor('black')
          .rect(0, 0, width, HEIGHT)
          .stroke()
          .translate(width, 0);
      }
    });
  }

  private async legsAlong(stops: Stop[]): Promise<Panel['legs']> {
    const { travel } = this.plan.day;
    const legs = legsThrough(stops);
    const paths = await this.roads.paths(legs.map(([from, to]) => [travel.points[from], travel.points[to]]));
    return legs.map((leg, at) => {
      const path = isEstimated(travel, ...leg) ? null : paths[at];
      return { line: path ?? leg.map((place) => this.lonLatOf(place)), isByRoad: path !== null };
    });
  }

  private paint(
    pdf: PDFKit.PDFDocument,
    { title, stops, legs }: Panel,
    allStops: Stop[],
    width: number,
  ): void {
    const frame = new MapFrame(boxAround(legs.flatMap(({ line }) => line)), width, HEIGHT);
    const labels = this.ground.paint(pdf.lineJoin('round').lineCap('round'), frame);
    for (const { line, isByRoad } of legs) {
      pdf
        .save()
        .strokeColor('black')
        .lineWidth(isByRoad ? 1.7 : 1);
      if (!isByRoad) pdf.dash(2.5, { space: 2.5 });
      trace(
        pdf,
        line.map((point) => frame.at(point)),
      );
      pdf.stroke().restore();
    }

    const placeOf = (stop: Stop): PagePoint => frame.at(this.lonLatOf(stop.place));
    const pins = pinsFor(stops, allStops, (stop) => ({ x: placeOf(stop)[0], y: placeOf(stop)[1] }), PIN);
    const taken = pins.map(({ stop, text }) => paintPin(pdf, text, placeOf(stop), stop.at === 'site'));
    taken.push(caption(pdf.font(BOLD), title, 2, 2), this.paintScale(pdf.font(REGULAR), frame));
    const route = legs.flatMap(({ line }) => line.map((point): Rectangle => [...frame.at(point), 0, 0]));
    paintLabels(pdf, labels, [...taken, ...route], width);
  }

  private paintScale(pdf: PDFKit.PDFDocument, { metresPerPoint }: MapFrame): Rectangle {
    const metres = SCALE_BARS.findLast((bar) => bar <= LONGEST_SCALE_BAR * metresPerPoint) ?? SCALE_BARS[0];
    const [x, y, , height] = caption(
      pdf,
      metres < 1000 ? `${metres} m` : `${metres / 1000} km`,
      2,
      HEIGHT - 15,
    );
    pdf.rect(x + 2, y + height, metres / metresPerPoint, 1).fill('black');
    return [x, y, LONGEST_SCALE_BAR, height];
  }

  private lonLatOf(place: number): LonLat {
    const { lat, lon } = this.plan.day.travel.points[place];
    return [lon, lat];
  }
}

function paintPin(pdf: PDFKit.PDFDocument, text: string, [x, y]: PagePoint, isSite: boolean): Rectangle {
  const textWidth = pdf.font(BOLD).fontSize(7).widthOfString(text);
  const width = Math.max(PIN.height, textWidth + 5);
  const box: Rectangle = [x - width / 2, y - PIN.height / 2, width, PIN.height];
  pdf
    .lineWidth(0.8)
    .fillColor(isSite ? 'black' : 'white')
    .strokeColor('black');
  pdf.roundedRect(...box, isSite ? 1.5 : PIN.height / 2).fillAndStroke();
  pdf.fillColor(isSite ? 'white' : 'black').text(text, x - textWidth / 2, y - 4.3, { lineBreak: false });
  return box;
}

/** Text on a white ground. */
function caption(pdf: PDFKit.PDFDocument, text: string, x: number, y: number): Rectangle {
  const box: Rectangle = [x, y, pdf.fontSize(LABEL_SIZE).widthOfString(text) + 4, LABEL_SIZE + 3];
  pdf
    .fillColor('white')
    .rect(...box)
    .fill();
  pdf.fillColor('#333').text(text, x + 2, y + 1, { lineBreak: false });
  return box;
}

/** Each goes above or below its place, clear of the route, or is left out. */
function paintLabels(
  pdf: PDFKit.PDFDocument,
  labels: MapLabel[],
  taken: Rectangle[],
  frameWidth: number,
): void {
  const isFree = ([x, y, width, height]: Rectangle): boolean =>
    x > 0 &&
    y > 0 &&
    x + width < frameWidth &&
    y + height < HEIGHT &&
    taken.every(
      ([left, top, wide, high]) => x > left + wide || left > x + width || y > top + high || top > y + height,
    );
  const most = taken.length + MOST_LABELS;
  for (const { text, at } of labels) {
    if (taken.length === most) return;
    const width = pdf.widthOfString(text) + 4;
    const box = [-15, 6]
      .map((down): Rectangle => [at[0] - width / 2, at[1] + down, width, LABEL_SIZE + 3])
      .find(isFree);
    if (!box) continue;
    taken.push(caption(pdf, text, box[0], box[1]));
  }
}
