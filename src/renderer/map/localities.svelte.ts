import type { Point } from '../../shared/basics/units';
import { type Locality, nearestLocality } from '../../shared/setup/localities';
import { api, json } from '../state/backend';

/** The bundled towns and villages, which never change and so are fetched once. */
class Localities {
  /** Empty until they have loaded. */
  all = $state.raw<Locality[]>([]);

  async load(): Promise<Locality[]> {
    if (this.all.length === 0) this.all = await json(api.map.localities.$get());
    return this.all;
  }

  /** Null until they have loaded, and for a place that has no position yet. */
  nearest(point: Point): Locality | null {
    return this.all.length > 0 && Number.isFinite(point.lat + point.lon)
      ? nearestLocality(this.all, point)
      : null;
  }
}

export const localities = new Localities();
