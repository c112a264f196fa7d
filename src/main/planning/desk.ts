import { randomUUID } from 'node:crypto';
import { minutesInto } from '../../shared/calendar';
import type { Day } from '../../shared/day';
import { isUnderWay } from '../../shared/day-log';
import type { Plan } from '../../shared/plan';
import { isUnusable } from '../../shared/plan-view';
import type { Prescription } from '../../shared/prescription';
import { Refusal } from '../../shared/refusal';
import { judgePlan } from '../../shared/rules/judge-plan';
import type { Travel } from '../../shared/travel';
import type { IsoDate } from '../../shared/units';
import { Board } from '../editing/board';
import { Workbench } from '../editing/workbench';
import { type Legs, tabulateLegs } from '../solver/day/legs';
import { changeCount, type Store } from '../store/database';
import { retrace, type Side, type Step, takeStep } from '../store/plan-steps';
import { readPlan, type RevisedPlan, type StoredPlan } from '../store/plans';
import { prescriptionOf, readRecordsOn } from '../store/prescriptions';
import { requireSetup } from '../store/setup';
import { readWishes } from '../store/wishes';
import { underWishes } from './day-view';
import { keptFor, travelAfter } from './kept-legs';
import { basisOf, type Distances } from './measure-day';
import { demandOf, whatChanged } from './outdating';

export interface Seen {
  date: IsoDate;
  revision: string;
}

/** A stored plan, ready to be changed. */
export interface OpenPlan extends Seen {
  stored: RevisedPlan;
  board: Board;
  /** Cancelled ones too. */
  prescriptions: Prescription[];
}

/** What a plan is to become. The rest stays as it is. */
export type Changes = Partial<StoredPlan> & { day: Day; plan: Plan };

const MOST_OFFERS = 24;

/** Where stored plans are changed. It keeps the last one open, with its table of legs, so that a drag is answered at once. */
export class Desk {
  private last: { store: Store; key: string; open: Promise<OpenPlan> } | null = null;
  private table: { key: string; travel: Travel; legs: Legs } | null = null;
  private readonly offers = new Map<string, (reason: string) => void>();

  constructor(
    readonly place: { readonly store: Store; readonly distances: Distances },
    private readonly isBeingPlanned: (date: IsoDate) => boolean = () => false,
  ) {}

  async open({ date, revision }: Seen): Promise<OpenPlan> {
    const { store } = this.place;
    if (this.isBeingPlanned(date)) throw new Refusal('edit.whilePlanning');
    const key = [date, changeCount(store), minutesInto(date)].join();
    if (this.last?.store !== store || this.last.key !== key)
      this.last = { store, key, open: this.read(date) };
    const open = await this.last.open.catch((error: unknown) => {
      this.last = null;
      throw error;
    });
    if (open.revision !== revision) throw new Refusal('edit.stale');
    return open;
  }

  /** Nothing is stored unjudged, or over a plan other than the one that was opened. */
  save({ date, revision, stored }: OpenPlan, step: Step, changes: Changes): void {
    const { store } = this.place;
    if (this.isBeingPlanned(date) || readPlan(store, date)?.revision !== revision)
      throw new Refusal('edit.stale');
    const { violations, cost, services } = judgePlan(changes.day, changes.plan);
    if (violations.length > 0) throw new Refusal('solver.illegal', { rule: violations[0].rule });
    const { lowerBound, lastNumber = 0 } = changes.plan;
    const plan: Plan = {
      ...changes.plan,
      services: services.map(({ at, number }) => ({ ...changes.plan.services[at], number })),
      lastNumber: services.reduce((most, { number }) => Math.max(most, number), lastNumber),
      lowerBound: lowerBound !== null && lowerBound <= cost ? lowerBound : null,
    };
    const demand = stored.demand ?? demandOf(stored.day);
    takeStep(store, date, step, { ...stored, demand, ...changes, day: keptFor(changes.day, plan), plan });
  }

  retrace({ date, revision }: Seen, side: Side): void {
    const { store } = this.place;
    if (this.isBeingPlanned(date)) throw new Refusal('edit.whilePlanning');
    if ((readPlan(store, date)?.revision ?? '') !== revision) throw new Refusal('edit.stale');
    retrace(store, date, side);
  }

  /** Keeps a change that has been shown, so that exactly that one is made if it is accepted. */
  offer(open: OpenPlan, step: Step, changesFor: (reason: string) => Changes): string {
    const id = randomUUID();
    this.offers.set(id, (reason) => this.save(open, step, changesFor(reason)));
    for (const oldest of [...this.offers.keys()].slice(0, -MOST_OFFERS)) this.offers.delete(oldest);
    return id;
  }

  accept(id: string, reason: string): void {
    const make = this.offers.get(id);
    if (!make) throw new Refusal('edit.stale');
    make(reason);
    this.offers.clear();
  }

  private async read(date: IsoDate): Promise<OpenPlan> {
    const { store, distances } = this.place;
    const saved = readPlan(store, date);
    if (!saved) throw new Refusal('manifests.noPlan');
    const prescriptions = readRecordsOn(store, date).map(prescriptionOf);
    const stored = underWishes(saved, prescriptions, readWishes(store));
    const { day, setup, plan, log, revision, publishedAt } = stored;

    // Under another map than the plan's own, the table depends on which legs this very revision kept.
    const basis = basisOf(setup, distances);
    const key = JSON.stringify([
      date,
      { ...day.travel, legs: null },
      day.travel.kind === 'kept' && day.travel.basis !== basis && revision,
    ]);
    if (this.table?.key !== key) {
      const travel = await travelAfter(stored, day, setup, prescriptions, distances);
      this.table = { key, travel, legs: tabulateLegs(travel) };
    }
    const bench = new Workbench({ ...day, travel: this.table.travel }, this.table.legs);
    const now = publishedAt ? minutesInto(date) : -Infinity;
    return {
      date,
      revision,
      stored,
      prescriptions,
      board: Board.of(bench, plan, now, (service) => isUnderWay(day, log, service, now)),
    };
  }
}

/** The board as the plan's new state. Its day is the same, so the bound holds still. */
export function withBound({ stored }: OpenPlan, board: Board): Changes {
  const { lowerBound, boundAssumesFixed } = stored.plan;
  return { day: board.day, plan: { ...board.plan, lowerBound, boundAssumesFixed } };
}

/** The prescriptions that are not cancelled, provided that the plan still answers them and its vehicles can go. */
export function requireUpToDate({ place }: Desk, { date, stored, prescriptions }: OpenPlan): Prescription[] {
  const live = prescriptions.filter(({ cancelled }) => !cancelled);
  const outdatedBy = whatChanged(date, stored, requireSetup(place.store), live, place.distances);
  if (isUnusable(outdatedBy)) throw new Refusal(`day.outdated.${outdatedBy}`);
  return live;
}
