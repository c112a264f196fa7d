import { meanCost, type Model, totalSaving, type Trip } from './model';

/** Relative to the total cost alone. It covers the linear program's tolerances, summed over all requests. */
const TOLERANCE = 3e-8;
/** Covers the rounding in a bound's own sum, before it is cut down to whole units. */
const ROUNDING = 1e-3;

/** The best trips known, and the least ceiling proven on what any could save. */
export class Best {
  trips: readonly Trip[] = [];
  saving = 0;
  ceiling = Infinity;
  private readonly tolerance: number;

  constructor(private readonly model: Model) {
    this.tolerance = TOLERANCE * model.size * meanCost(model);
  }

  get isProven(): boolean {
    return this.ceiling <= this.saving;
  }

  /** Whether the trips were better than the best. */
  offer(trips: readonly Trip[]): boolean {
    const saving = totalSaving(trips);
    if (saving <= this.saving + this.tolerance * 1e-3) return false;
    this.trips = trips;
    this.saving = saving;
    this.prove(this.ceiling);
    return true;
  }

  prove(ceiling: number): void {
    const least = Math.min(this.ceiling, this.model.hasWholeCosts ? Math.floor(ceiling + ROUNDING) : ceiling);
    this.ceiling = this.canBeBeatenUnder(least) ? least : this.saving;
  }

  canBeBeatenUnder(ceiling: number): boolean {
    return this.model.hasWholeCosts
      ? ceiling + ROUNDING >= this.saving + 1
      : ceiling > this.saving + this.tolerance;
  }
}
