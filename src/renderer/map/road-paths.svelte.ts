import type { LonLat } from '../../main/platform/roads/common/degrees';
import type { Point } from '../../shared/basics/units';
import { api, json } from '../state/backend';

export type Ends = [from: Point, to: Point];

const DRIVES_PER_REQUEST = 200;
const REDRAW_EVERY_MS = 1500;

/** The lines that drives follow along the roads. A better plan shares most drives with the last, so only new ones are fetched. */
export class RoadPaths {
  private revision = $state(0);
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- thousands of drives change as one, through `revision`.
  private known = new Map<string, LonLat[] | null>();
  private missing: Ends[] = [];
  private isFetching = false;

  /** Null where no road leads, and undefined until that is known. */
  between(ends: Ends): LonLat[] | null | undefined {
    void this.revision;
    return this.known.get(keyOf(ends));
  }

  /** Replaces what was wanted before. */
  want(drives: { ends: Ends; isByRoad: boolean }[]): void {
    const wanted = Object.fromEntries(
      drives.filter(({ isByRoad }) => isByRoad).map(({ ends }) => [keyOf(ends), ends]),
    );
    for (const key of this.known.keys())
      if (!(key in wanted) && this.known.size > 2 * drives.length + DRIVES_PER_REQUEST)
        this.known.delete(key);
    this.missing = Object.values(wanted);
    if (!this.isFetching) void this.fetchMissing();
  }

  private async fetchMissing(): Promise<void> {
    this.isFetching = true;
    for (let drawnAt = performance.now(); this.dropKnown() > 0;) {
      const drives = this.missing.slice(0, DRIVES_PER_REQUEST);
      // Without its path a drive is drawn as a straight line, and the plan is no less right.
      const paths = await json(api.roads.paths.$post({ json: { drives } })).catch(() => []);
      drives.forEach((ends, index) => this.known.set(keyOf(ends), paths[index] ?? null));
      if (this.dropKnown() > 0 && performance.now() < drawnAt + REDRAW_EVERY_MS) continue;
      drawnAt = performance.now();
      this.revision++;
    }
    this.isFetching = false;
  }

  /** Gives how many are still missing. */
  private dropKnown(): number {
    this.missing = this.missing.filter((ends) => !this.known.has(keyOf(ends)));
    return this.missing.length;
  }
}

function keyOf([from, to]: Ends): string {
  return `${from.lat} ${from.lon} ${to.lat} ${to.lon}`;
}
