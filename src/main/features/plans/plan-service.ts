import { randomUUID } from 'node:crypto';
import type { IsoDate } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import { type Day, hasLeg } from '../../../shared/model/day';
import type { DayLog } from '../../../shared/model/day-log';
import { plainService, type Plan } from '../../../shared/model/plan';
import type { LegId } from '../../../shared/model/request';
import type { Violation } from '../../../shared/model/violation';
import { type JudgedPlan, judgePlan } from '../../../shared/rules/judge-plan';
import type { Travel } from '../../../shared/travel/travel';
import { isUnusable } from '../../../shared/views/plan-view';
import { GroupScheduler } from '../../planning/scheduling/group-scheduler';
import { WorkingPlan } from '../../planning/scheduling/working-plan';
import type { StoreContext } from '../../platform/store/context';
import { changeCount, type Store } from '../../platform/store/database';
import { readNextStep, type Side, type Step, type TripChange } from '../../platform/store/plan-steps';
import type { StoredPlan } from '../../platform/store/plans';
import { type TravelMatrix, travelMatrixOf } from '../../solver/groups/travel-matrix';
import { availabilityOf, type DayState, isSamePlan, readDayState } from './day-state';
import { keptFor, travelAfter } from './kept-drives';
import { basisOf, type Distances } from './measure-day';
import { reviewPlan } from './outdating';
import { requirePastKept } from './past';
import { takeStep, undoOrRedo } from './save-plan';

export interface PlanRevision {
  date: IsoDate;
  revision: string;
}

/** A stored plan, ready to be changed. */
export interface OpenPlan extends DayState {
  stored: StoredPlan;
  working: WorkingPlan;
}

/** What a plan is to become, and the prescriptions that change with it. The rest stays as it is. */
export type PlanChanges = Partial<StoredPlan> & { day: Day; plan: Plan; trips?: TripChange[] };

/** Its context is read anew for each change, since an offer may be accepted long after it was made. */
export interface PlanSource {
  readonly context: StoreContext;
  readonly distances: Distances;
}

/** Enough for a day's opportunities and a proposal to be open in each of two windows. */
const MOST_OFFERS = 64;

/** Where stored plans are changed. It keeps the last one open, with its table of drives, so that a drag is answered at once. */
export class PlanService {
  private last: { store: Store; key: string; open: Promise<OpenPlan> } | null = null;
  private table: { key: string; travel: Travel; matrix: TravelMatrix } | null = null;
  private readonly offers = new Map<string, (reason: string) => void>();

  constructor(
    readonly workspace: PlanSource,
    private readonly isBeingPlanned: (date: IsoDate) => boolean = () => false,
  ) {}

  /** For a change that is saved at once. The window must have seen the day exactly as it is. */
  async open(seen: PlanRevision): Promise<OpenPlan> {
    const open = await this.look(seen);
    if (open.revision !== seen.revision) throw new Refusal('edit.stale');
    return open;
  }

  /** For an answer or an offer, which shows what else has changed. Only the plan must be the one that was seen. */
  async look({ date, revision }: PlanRevision): Promise<OpenPlan> {
    const { store, now } = this.workspace.context;
    if (this.isBeingPlanned(date)) throw new Refusal('edit.whilePlanning');
    const key = [date, changeCount(store), now].join();
    if (this.last?.store !== store || this.last.key !== key)
      this.last = { store, key, open: this.read(date) };
    const open = await this.last.open.catch((error: unknown) => {
      this.last = null;
      throw error;
    });
    if (!isSamePlan(open.revision, revision)) throw new Refusal('edit.stale');
    return open;
  }

  /** Nothing is stored unjudged, against the clock, or over a day other than the one that was opened. */
  save(seen: PlanRevision, step: Step, { trips = [], ...changes }: PlanChanges): void {
    const { context } = this.workspace;
    const { stored, now } = this.current(context, seen);
    if (!stored) throw new Refusal('edit.stale');
    const { violations, cost, services } = judgePlan(changes.day, changes.plan);
    const known = new Set(judgePlan(stored.day, stored.plan).violations.map(violationKey));
    // What the plan broke already has made it outdated, and must not stop a ride from being marked.
    // A refusal is a fact too, and is saved although it makes its service illegal.
    const isExcused = ({ rule }: Violation): boolean =>
      step === 'mark' || (step === 'refuse' && rule === 'refused');
    const broken = violations.find((each) => !isExcused(each) && !known.has(violationKey(each)));
    if (broken) throw new Refusal('solver.illegal', { rule: broken.rule });
    const { lowerBound, lastNumber = 0 } = changes.plan;
    const plan: Plan = {
      ...changes.plan,
      services: services.map(plainService),
      lastNumber: services.reduce((most, { number }) => Math.max(most, number), lastNumber),
      lowerBound: lowerBound !== null && lowerBound <= cost ? lowerBound : null,
    };
    const log = withMarksOf(changes.day, changes.log ?? stored.log);
    const after = { ...stored, ...changes, day: keptFor(changes.day, plan), plan, log };
    requirePastKept(stored, after, step, now);
    takeStep(context, seen.date, step, after, trips);
  }

  undoOrRedo(seen: PlanRevision, side: Side): void {
    const { context } = this.workspace;
    const { stored, now } = this.current(context, seen);
    const kept = readNextStep(context.store, seen.date, side);
    if (!kept) return;
    if (stored?.publishedAt) requirePastKept(stored, kept.state, kept.step, now);
    undoOrRedo(context, seen.date, side, kept);
  }

  /** Keeps a change that has been shown, so that exactly that one is made if it is accepted. */
  offer({ date, revision }: PlanRevision, step: Step, changesFor: (reason: string) => PlanChanges): string {
    const id = randomUUID();
    this.offers.set(id, (reason) => this.save({ date, revision }, step, changesFor(reason)));
    for (const oldest of [...this.offers.keys()].slice(0, -MOST_OFFERS)) this.offers.delete(oldest);
    return id;
  }

  accept(id: string, reason: string): void {
    const make = this.offers.get(id);
    if (!make) throw new Refusal('edit.stale');
    make(reason);
    this.offers.clear();
  }

  /** Read again, since the clock may have moved on while the change was being considered. */
  private current(context: StoreContext, { date, revision }: PlanRevision): DayState {
    if (this.isBeingPlanned(date)) throw new Refusal('edit.whilePlanning');
    const state = readDayState(context, date);
    if (state.revision !== revision) throw new Refusal('edit.stale');
    return state;
  }

  private async read(date: IsoDate): Promise<OpenPlan> {
    const { context, distances } = this.workspace;
    const state = readDayState(context, date);
    const { stored, records, revision } = state;
    if (!stored) throw new Refusal('manifests.noPlan');
    const { day, setup, plan } = stored;
    // Under another map than the plan's own, the table depends on which drives this very revision kept.
    const basis = basisOf(setup, distances);
    const key = JSON.stringify([
      date,
      { ...day.travel, drives: null },
      day.travel.kind === 'kept' && day.travel.basis !== basis && revision,
    ]);
    if (this.table?.key !== key) {
      const travel = await travelAfter(day, day, setup, records, distances);
      this.table = { key, travel, matrix: travelMatrixOf(travel) };
    }
    const scheduler = new GroupScheduler({ ...day, travel: this.table.travel }, this.table.matrix);
    return { ...state, stored, working: WorkingPlan.of(scheduler, plan, availabilityOf(state)) };
  }
}

function violationKey({ rule, request }: Violation): string {
  return `${rule} ${request}`;
}

/** A mark goes with its leg, or it would be waiting for the trip should that come back. */
function withMarksOf(day: Day, log: DayLog): DayLog {
  const rides = Object.entries(log.rides).filter(([leg]) => hasLeg(day, leg as LegId));
  return { ...log, rides: Object.fromEntries(rides) };
}

export function judgedOf({ stored }: OpenPlan): JudgedPlan {
  return judgePlan(stored.day, stored.plan);
}

export function requireUpToDate({ workspace }: PlanService, open: OpenPlan): void {
  const { outdatedBy } = reviewPlan(open, open.stored, judgedOf(open), workspace.distances);
  if (isUnusable(outdatedBy)) throw new Refusal(`day.outdated.${outdatedBy}`);
}

export function requirePublished(open: OpenPlan): OpenPlan {
  if (!open.stored.publishedAt) throw new Refusal('publish.first');
  return open;
}
