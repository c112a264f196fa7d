import { EventEmitter, once } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import { buildDay } from '../../shared/day';
import { Refusal } from '../../shared/refusal';
import type { IsoDate } from '../../shared/units';
import type { StartSolver } from '../solver/protocol';
import type { Store } from '../store/database';
import { readPlan, savePlan } from '../store/plans';
import { readPrescriptions } from '../store/prescriptions';
import { requireSetup } from '../store/setup';
import { DEFAULT_SEED, type Outcome, runSolver, type SolverRun } from './run-solver';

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
  private run: SolverRun | null = null;
  private readonly events = new EventEmitter().setMaxListeners(0);

  constructor(private readonly startSolver: StartSolver) {}

  get running(): Search | null {
    return this.search?.outcome === null ? this.search : null;
  }

  start(store: Store, date: IsoDate, seconds: number): Search {
    if (this.running) throw new Refusal('solver.busy');
    const setup = requireSetup(store);
    const day = buildDay(setup, date, readPrescriptions(store, date));
    if (day.requests.length === 0) throw new Refusal('day.nothingToPlan');

    // Planning the same day again carries on from its plan, on a new seed, and so can only improve it.
    const earlier = readPlan(store, date);
    const start = earlier && isDeepStrictEqual(earlier.day, day) ? earlier.plan : undefined;
    const options = { seed: start ? Date.now() % 2 ** 31 : DEFAULT_SEED, timeLimitSeconds: seconds, start };

    const search: Search = { date, seconds, startedAt: Date.now(), plansSaved: 0, outcome: null };
    this.run = runSolver(this.startSolver, { day, options }, (plan) => {
      savePlan(store, date, { setup, day, plan });
      search.plansSaved++;
      this.events.emit('change');
    });
    this.search = search;
    void this.run.outcome.then((outcome) => {
      search.outcome = outcome;
      this.events.emit('change');
    });
    return search;
  }

  stop(): void {
    this.run?.stop();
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
}
