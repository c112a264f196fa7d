import { EventEmitter, once } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import type { Day } from '../../shared/day';
import type { Plan } from '../../shared/plan';
import type { Prescription } from '../../shared/prescription';
import { reasonOf, Refusal } from '../../shared/refusal';
import type { Setup } from '../../shared/setup';
import type { IsoDate } from '../../shared/units';
import { withWishes } from '../../shared/wishes';
import { Board } from '../editing/board';
import { mend } from '../editing/mend';
import { sketchesOf } from '../editing/sketch';
import { Workbench } from '../editing/workbench';
import type { StartSolver } from '../solver/protocol';
import type { Store } from '../store/database';
import { takeStep } from '../store/plan-steps';
import { readPlan, savePlan, type StoredPlan, UNPUBLISHED } from '../store/plans';
import { readPrescriptions } from '../store/prescriptions';
import { requireSetup } from '../store/setup';
import { readWishes } from '../store/wishes';
import { keptFor } from './kept-legs';
import { type Distances, measureDay, NO_DISTANCES } from './measure-day';
import { demandOf, whatChanged } from './outdating';
import { DEFAULT_SEED, type Outcome, runSolver } from './run-solver';
import { solveAround } from './solve-around';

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
    const [prescriptions, earlier] = [readPrescriptions(store, date), readPlan(store, date)];
    if (prescriptions.length === 0) throw new Refusal('day.nothingToPlan');
    if (earlier?.publishedAt) throw new Refusal('publish.noReplan');

    const search: Search = { date, seconds, startedAt: Date.now(), plansSaved: 0, outcome: null };
    const end = (outcome: Outcome): void => {
      search.outcome ??= outcome;
      this.events.emit('change');
    };
    this.search = search;
    this.stopSearch = () => end({ ended: 'stopped' });
    this.run(store, search, prescriptions, earlier, distances).then(end, (error: unknown) =>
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
    earlier: StoredPlan | null,
    distances: Distances,
  ): Promise<Outcome> {
    const { date, seconds } = search;
    const [setup, wishes] = [requireSetup(store), readWishes(store)];
    const day = withWishes(
      await measureDay(setup, date, prescriptions, distances),
      setup,
      prescriptions,
      wishes,
    );
    if (search.outcome) return search.outcome;

    const onPlan = (plan: Plan): void => {
      const stored = { ...UNPUBLISHED, setup, day: keptFor(day, plan), plan };
      // All of a search's plans are one step to undo.
      if (search.plansSaved++ === 0) takeStep(store, date, 'plan', stored);
      else savePlan(store, date, stored);
      this.events.emit('change');
    };
    // Planning the same day again carries on from its plan, on a new seed, and so can only improve it.
    // A past plan that still carries an erased patient is not outdated, and yet it is for other requests.
    const isAgain =
      earlier !== null &&
      !whatChanged(date, earlier, setup, prescriptions, distances) &&
      demandOf(earlier.day) === demandOf(day);
    const options = { seed: isAgain ? Date.now() % 2 ** 31 : DEFAULT_SEED, timeLimitSeconds: seconds };
    search.startedAt = Date.now();
    const run = earlier?.plan.services.some(({ isLocked }) => isLocked)
      ? solveAround(this.startSolver, boardWithLocks(day, setup, earlier, isAgain), options, onPlan)
      : runSolver(
          this.startSolver,
          { day, options: { ...options, start: isAgain ? startFrom(earlier, day) : undefined } },
          onPlan,
        );
    this.stopSearch = run.stop;
    return run.outcome;
  }
}

function boardWithLocks(day: Day, setup: Setup, earlier: StoredPlan, keepsOthers: boolean): Board {
  const board = new Board(new Workbench(day));
  mend(
    board,
    setup,
    sketchesOf(earlier).filter(({ isLocked }) => isLocked || keepsOthers),
  );
  return board;
}

/** Its bound is of use only if it was proven on the same terms. */
function startFrom({ plan, day }: StoredPlan, { wishes }: Day): Plan {
  return plan.boundAssumesFixed || !isDeepStrictEqual(day.wishes, wishes)
    ? { ...plan, lowerBound: null }
    : plan;
}
