import { placeOf } from '../../../shared/model/day';
import type { Visit } from '../../../shared/model/plan';
import { DIRECTIONS } from '../../../shared/model/request';
import { drivesThrough, visitsOf } from '../../../shared/model/stops';
import type { JudgedService } from '../../../shared/rules/judge';
import type { Wording } from '../../../shared/text/wording';
import type { PlaceId } from '../../../shared/travel/place';
import { isEstimated } from '../../../shared/views/estimates';
import type { PlanView } from '../../../shared/views/plan-view';
import { pinsFor } from '../../../shared/views/stop-pins';
import { MapFrame, type PagePoint, trace } from '../../platform/documents/map-frame';
import { MapGround } from '../../platform/documents/map-ground';
import { MapLettering, PIN } from '../../platform/documents/map-lettering';
import { type Row, Sheet } from '../../platform/documents/sheet';
import { boxAround, type LonLat } from '../../platform/roads/common/degrees';
import type { RoadMap } from '../../platform/roads/road-map';

/** One run of a service. */
interface Panel {
  title: string;
  stops: Visit[];
  drives: { line: LonLat[]; isByRoad: boolean }[];
}

const HEIGHT = 130;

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
      const stops = visitsOf(service, direction);
      if (stops.length > 0)
        panels.push({
          title: this.words.t(`journey.${direction}`),
          stops,
          drives: await this.drivesAlong(stops),
        });
    }
    const width = Sheet.WIDTH / panels.length;
    return this.sheet.figure(HEIGHT, (pdf) => {
      for (const panel of panels) {
        pdf.save().rect(0, 0, width, HEIGHT).clip();
        this.paint(pdf, panel, visitsOf(service), width);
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

  private async drivesAlong(stops: Visit[]): Promise<Panel['drives']> {
    const { day } = this.plan;
    const drives = drivesThrough(stops);
    const paths = await this.roads.paths(drives.map(([from, to]) => [placeOf(day, from), placeOf(day, to)]));
    return drives.map((drive, index) => {
      const path = isEstimated(day.travel, ...drive) ? null : paths[index];
      return { line: path ?? drive.map((place) => this.lonLatOf(place)), isByRoad: path !== null };
    });
  }

  private paint(
    pdf: PDFKit.PDFDocument,
    { title, stops, drives }: Panel,
    allStops: Visit[],
    width: number,
  ): void {
    const frame = new MapFrame(boxAround(drives.flatMap(({ line }) => line)), width, HEIGHT);
    const labels = this.ground.paint(pdf.lineJoin('round').lineCap('round'), frame);
    for (const { line, isByRoad } of drives) {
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

    const onPage = (stop: Visit): PagePoint => frame.at(this.lonLatOf(stop.place));
    const pins = pinsFor(stops, allStops, (stop) => ({ x: onPage(stop)[0], y: onPage(stop)[1] }), PIN);
    const lettering = new MapLettering(pdf, this.sheet.typesetter, frame);
    for (const { stop, text } of pins) lettering.pin(text, onPage(stop), stop.kind === 'site');
    lettering.title(title);
    lettering.scale();
    lettering.places(
      labels,
      drives.flatMap(({ line }) => line.map((point) => frame.at(point))),
    );
  }

  private lonLatOf(place: PlaceId): LonLat {
    const { lat, lon } = placeOf(this.plan.day, place);
    return [lon, lat];
  }
}
