import { EventEmitter, once } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import type { IsoDate, Minutes } from '../../../shared/basics/units';
import { reasonOf, Refusal } from '../../../shared/messages/refusal';
import { type Day, requestOf } from '../../../shared/model/day';
import { EMPTY_LOG } from '../../../shared/model/day-log';
import type { Plan } from '../../../shared/model/plan';
import { onlyLegs, type Request } from '../../../shared/model/request';
import { withRidingRules } from '../../../shared/model/riding-rules';
import type { JudgedService } from '../../../shared/rules/judge';
import { judgePlan } from '../../../shared/rules/judge-plan';
import { isRestricted } from '../../planning/repair/around-fixed';
import { placeAll, repairPlan } from '../../planning/repair/repair-plan';
import { isTooLate, NOTICE_MINUTES } from '../../planning/scheduling/availability';
import { GroupScheduler } from '../../planning/scheduling/group-scheduler';
import { WorkingPlan } from '../../planning/scheduling/working-plan';
import type { StoreContext } from '../../platform/store/context';
import { UNPUBLISHED } from '../../platform/store/plans';
import type { StartSolver } from '../../solver/process/protocol';
import { DEFAULT_SEED, type Outcome, runSolver } from '../../solver/process/run-solver';
import { requestsLeft } from './asked-requests';
import { withBoundFor } from './bound';
import { availabilityOf, type DayState, liveOf, readDayState } from './day-state';
import { keptFor } from './kept-drives';
import { type Distances, measureDay, NO_DISTANCES } from './measure-day';
import { reviewPlan } from './outdating';
import { savePlan, takeStep } from './save-plan';
import { solveAround } from './solve-around';

export interface PlanningRun {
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
  private planning: PlanningRun | null = null;
  private latest = new AbortController();
  private readonly events = new EventEmitter().setMaxListeners(0);

  constructor(private readonly startSolver: StartSolver) {}

  get running(): PlanningRun | null {
    return this.planning?.outcome === null ? this.planning : null;
  }

  start(
    context: StoreContext,
    date: IsoDate,
    seconds: number,
    distances: Distances = NO_DISTANCES,
  ): PlanningRun {
    if (this.running) throw new Refusal('solver.busy');
    const state = readDayState(context, date);
    if (liveOf(state.records).length === 0) throw new Refusal('day.nothingToPlan');
    if (state.stored?.publishedAt) throw new Refusal('publish.noReplan');

    const planning: PlanningRun = { date, seconds, startedAt: Date.now(), plansSaved: 0, outcome: null };
    const end = (outcome: Outcome): void => {
      planning.outcome ??= outcome;
      this.events.emit('change');
    };
    this.planning = planning;
    const { signal } = (this.latest = new AbortController());
    signal.addEventListener('abort', () => end({ ended: 'stopped' }));
    this.run(context, planning, state, distances, signal).then(end, (error: unknown) =>
      end({ ended: 'failed', reason: reasonOf(error) }),
    );
    return planning;
  }

  stop(): void {
    this.latest.abort();
  }

  /** The latest search as it stands and after each change, until it has an outcome. */
  async *progress(): AsyncGenerator<PlanningRun> {
    const { planning } = this;
    while (planning) {
      const changed = planning.outcome ? null : once(this.events, 'change');
      yield { ...planning };
      if (!changed) return;
      await changed;
    }
  }

  private async run(
    context: StoreContext,
    planning: PlanningRun,
    state: DayState,
    distances: Distances,
    signal: AbortSignal,
  ): Promise<Outcome> {
    const { date, seconds } = planning;
    const { setup, stored: earlier, ridingRules } = state;
    const prescriptions = liveOf(state.records);
    const log = {
      ...EMPTY_LOG,
      withdrawn: earlier?.log.withdrawn ?? [],
      decided: earlier?.log.decided ?? [],
    };
    // The last plan of the search must still lie ahead when it arrives.
    const availability = availabilityOf({ ...state, now: state.now + Math.ceil(seconds / 60) });
    const judged = earlier && judgePlan(earlier.day, earlier.plan);
    const locked = judged?.services.filter(({ isLocked }) => isLocked) ?? [];
    const measured = await measureDay(setup, date, prescriptions, distances);
    const requests = stillInTime(
      measured,
      requestsLeft(measured.requests, [], log),
      locked,
      availability.now,
    );
    const day = withRidingRules({ ...measured, requests }, prescriptions, ridingRules);

    const onPlan = (plan: Plan): void => {
      const stored = { ...UNPUBLISHED, log, setup, day: keptFor(day, plan), plan };
      // All of a search's plans are one step to undo.
      if (planning.plansSaved++ === 0) takeStep(context, date, 'plan', stored);
      else savePlan(context.store, date, stored);
      this.events.emit('change');
    };
    // Planning the same day again carries on from its plan, on a new seed, and so can only improve it.
    const isAgain =
      earlier !== null &&
      judged !== null &&
      !reviewPlan(state, earlier, judged, distances).outdatedBy &&
      isDeepStrictEqual(earlier.day.requests, day.requests);
    const options = { seed: isAgain ? Date.now() % 2 ** 31 : DEFAULT_SEED, timeLimitSeconds: seconds };
    planning.startedAt = Date.now();
    const aroundFixed = (): WorkingPlan => {
      const working = new WorkingPlan(new GroupScheduler(day), 0, availability);
      const others = isAgain
        ? judged.services.filter(
            ({ isLocked, start }) => !isLocked && start >= availability.now + NOTICE_MINUTES,
          )
        : [];
      const { waiting, touched } = repairPlan(working, [...locked, ...others]);
      // Whoever a locked service has had to give up may be past what the search can place.
      const late = waiting.filter((id) => isTooLate(day, requestOf(day, id), availability.now));
      placeAll(working, { waiting: late, touched });
      return working;
    };
    // A bound that was proven around fixed services says nothing of a search without them.
    const start = isAgain
      ? { ...withBoundFor(earlier, day), ...(earlier.plan.boundAssumesFixed && { lowerBound: null }) }
      : undefined;
    const run =
      locked.length > 0 || isRestricted(day, availability)
        ? solveAround(this.startSolver, aroundFixed(), options, signal, onPlan)
        : runSolver(this.startSolver, { day, options: { ...options, start } }, signal, onPlan);
    return (await run).outcome;
  }
}

/** Ways that can no longer be on time are left for the coordinator, unless a locked service has them. */
function stillInTime(
  day: Day,
  requests: Request[],
  locked: readonly JudgedService[],
  now: Minutes,
): Request[] {
  const kept = new Set(locked.flatMap((service) => service.requests));
  return requests.flatMap((request) =>
    onlyLegs(request, (leg) => kept.has(request.id) || !isTooLate(day, request, now, leg)),
  );
}
