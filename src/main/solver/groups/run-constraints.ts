import type { Metres, Minutes } from '../../../shared/basics/units';
import type { Day, Request } from '../../../shared/model/day';
import { longestRide, siteWindow } from '../../../shared/model/limits';
import type { Direction } from '../../../shared/model/plan';
import type { Place } from '../../../shared/travel/travel';
import type { TravelMatrix } from './travel-matrix';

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
    day: Day,
    private readonly matrix: TravelMatrix,
    direction: Direction,
  ) {
    const { rules } = day;
    const outward = direction === 'outward';
    const column = (value: (request: Request) => number): Int32Array => Int32Array.from(day.requests, value);
    const windowOf = (request: Request): Minutes[] => {
      const [opens, closes] = siteWindow(rules, request, direction);
      return outward ? [opens, closes] : [-closes - rules.siteMinutes, -opens - rules.siteMinutes];
    };
    this.home = column((request) => request.home);
    this.site = column((request) => request.site);
    this.handling = column((request) => rules.handlingMinutes[request.mobility]);
    this.opens = column((request) => windowOf(request)[0]);
    this.closes = column((request) => windowOf(request)[1]);
    this.mostMetres = column((request) => longestRide(day, request, direction).metres);
    this.mostMinutes = column((request) => longestRide(day, request, direction).minutes);
    this.siteMinutes = rules.siteMinutes;
    this.fromStride = outward ? matrix.size : 1;
    this.toStride = outward ? 1 : matrix.size;
  }

  metres(from: Place, to: Place): Metres {
    return this.matrix.metres[from * this.fromStride + to * this.toStride];
  }

  minutes(from: Place, to: Place): Minutes {
    return this.matrix.minutes[from * this.fromStride + to * this.toStride];
  }
}
