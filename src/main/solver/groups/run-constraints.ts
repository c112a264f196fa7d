import type { Metres, Minutes } from '../../../shared/basics/units';
import { handlingMinutes, limitsOf, siteWindow } from '../../../shared/model/limits';
import { type Direction, legFor } from '../../../shared/model/request';
import { GroupDay } from './group-day';
import type { PlaceIndex, TravelMatrix } from './travel-matrix';

/**
 * A day's limits for runs in one direction, always as "homes, then sites". A return run played backwards is an
 * outward run: its drives are reversed, and a stop from a to d becomes a stop from -d to -a.
 */
export class RunConstraints {
  readonly home: Int32Array;
  readonly site: Int32Array;
  readonly handling: Int32Array;
  readonly opens: Int32Array;
  readonly closes: Int32Array;
  readonly mostMetres: Int32Array;
  readonly mostMinutes: Int32Array;
  readonly siteMinutes: Minutes;
  private readonly fromStride: number;
  private readonly toStride: number;

  constructor(
    day: GroupDay,
    private readonly matrix: TravelMatrix,
    direction: Direction,
  ) {
    const { siteMinutes } = day.source.rules;
    const outward = direction === 'outward';
    const column = (): Int32Array => new Int32Array(day.requests.length);
    [this.home, this.site, this.handling] = [column(), column(), column()];
    [this.opens, this.closes, this.mostMetres, this.mostMinutes] = [column(), column(), column(), column()];
    day.requests.forEach(({ source, home, site }, index) => {
      const leg = legFor(source, direction);
      if (!leg) return;
      const limits = limitsOf(day.source, leg);
      const [opens, closes] = siteWindow(day.source, leg);
      this.home[index] = home;
      this.site[index] = site;
      this.handling[index] = handlingMinutes(day.source, source);
      this.opens[index] = outward ? opens : -closes - siteMinutes;
      this.closes[index] = outward ? closes : -opens - siteMinutes;
      this.mostMetres[index] = limits.maxMetres;
      this.mostMinutes[index] = limits.maxMinutes;
    });
    this.siteMinutes = siteMinutes;
    this.fromStride = outward ? matrix.size : 1;
    this.toStride = outward ? 1 : matrix.size;
  }

  metres(from: PlaceIndex, to: PlaceIndex): Metres {
    return this.matrix.metres[from * this.fromStride + to * this.toStride];
  }

  minutes(from: PlaceIndex, to: PlaceIndex): Minutes {
    return this.matrix.minutes[from * this.fromStride + to * this.toStride];
  }
}
