import type { Best } from '../common/best';
import type { Budget } from '../common/budget';
import type { Bounding, Model, Trip } from '../common/model';

/** What the exact search shares with the rest. */
export interface SearchContext {
  model: Model;
  bounding: Bounding;
  best: Best;
  budget: Budget;
  /** Lets the rest of the search have its turn. It throws when the search is to end. */
  checkpoint(): void;
  /** Improves feasible trips by local search, and offers the result as the best. */
  polish(trips: readonly Trip[], steps: number): void;
}
