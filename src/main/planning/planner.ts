import { EventEmitter, once } from 'node:events';
import type { Prescription } from '../../shared/prescription';
import { reasonOf, Refusal } from '../../shared/refusal';
import type { IsoDate } from '../../shared/units';
import type { StartSolver } from '../solver/protocol';
import type { Store } from '../store/database';
import { readPlan, savePlan } from '../store/plans';
import { readPrescriptions } from '../store/prescriptions';
import { requireSetup } from '../store/setup';
import { keptFor } from './kept-legs';
import { type Distances, measureDay, NO_DISTANCES } from './measure-day';
import { whatChanged } from './outdating';
import { DEFAULT_SEED, type Outcome, runSolver } from './run-solver';

export interface Search {
  date: IsoDate;
  seconds: number;
  /** Milliseconds since 1970. */
  startedAt: number;
  plansSaved: number;
  /** Null while it runs. */
  outcome: Outcome | null;
}

/** Plans one day at a time, and saves each better plan as it arrives. */
export class Planner {
  private search: Search | null = null;
  private stopSearch: (() => void) | null = null;
  private readonly events = new EventEmitter().setMaxListeners(0);

  constructor(private readonly startSolver: StartSolver) {}

  get running(): Search | null {
    return this.search?.outcome === null ? this.search : null;
  }

  start(store: Store, date: IsoDate, seconds: number, distances: Distances = NO_DISTANCES): Search {
    if (this.running) throw new Refusal('solver.busy');
    const prescriptions = readPrescriptions(store, date);
    if (prescriptions.length === 0) throw new Refusal('day.nothingToPlan');

    const search: Search = { date, seconds, startedAt: Date.now(), plansSaved: 0, outcome: null };
    const end = (outcome: Outcome): void => {
      search.outcome ??= outcome;
      this.events.emit('change');
    };
    this.search = search;
    this.stopSearch = () => end({ ended: 'stopped' });
    this.run(store, search, prescriptions, distances).then(end, (error: unknown) =>
      end({ ended: 'failed', reason: reasonOf(error) }),
    );
    return search;
  }

  stop(): void {
    this.stopSearch?.();
  }

  /** The latest search as it stands and after each change, until it has an outcome. */
  async *progress(): AsyncGenerator<Search> {
    const { search } = this;
    while (search) {
      const changed = search.outcome ? null : once(this.events, 'change');
      yield { ...search };
      if (!changed) return;
      await changed;
    }
  }

  private async run(
    store: Store,
    search: Search,
    prescriptions: Prescription[],
    distances: Distances,
  ): Promise<Outcome> {
    const { date, seconds } = search;
    const setup = requireSetup(store);
    // Planning the same day again carries on from its plan, on a new seed, and so can only improve it.
    const earlier = readPlan(store, date);
    const start =
      earlier && !whatChanged(date, earlier, setup, prescriptions, distances) ? earlier.plan : undefined;
    const options = { seed: start ? Date.now() % 2 ** 31 : DEFAULT_SEED, timeLimitSeconds: seconds, start };

    const day = await measureDay(setup, date, prescriptions, distances);
    if (search.outcome) return search.outcome;
    search.startedAt = Date.now();
    const run = runSolver(this.startSolver, { day, options }, (plan) => {
      savePlan(store, date, { setup, day: keptFor(day, plan), plan });
      search.plansSaved++;
      this.events.emit('change');
    });
    this.stopSearch = run.stop;
    return run.outcome;
  }
}
