import { createContext } from 'svelte';
import type { CarrierOrder } from '../../../main/features/follow-up/carrier-orders';
import type { Mark } from '../../../main/features/live-day/ride-marks';
import type { DayView } from '../../../main/features/overview/day-view';
import type { Side } from '../../../main/platform/store/plan-steps';
import { minutesInto } from '../../../shared/basics/calendar';
import { wallClock } from '../../../shared/basics/clock';
import { nowByWallClock, today } from '../../../shared/basics/system-clock';
import { requestWithLeg } from '../../../shared/model/day';
import { isMadeOrMissed } from '../../../shared/model/day-log';
import type { Edit, Subject, Target, Verdict } from '../../../shared/model/edits';
import type { RequestId } from '../../../shared/model/request';
import type { NumberedService } from '../../../shared/rules/judge-plan';
import { isUnusable } from '../../../shared/views/plan-view';
import { api, json } from '../../state/backend';
import { saveFile } from '../../state/files';
import { planning } from '../../state/planning.svelte';
import { questions } from '../../state/question.svelte';
import { session, t } from '../../state/session.svelte';
import { Task } from '../../state/task.svelte';

export type DayDialog =
  | { kind: 'move' | 'ready' | 'ridingRules'; request: RequestId }
  | { kind: 'change' | 'actuals' | 'rescue' | 'miss'; service: NumberedService }
  | { kind: 'accept'; order: CarrierOrder; services: number[] }
  | { kind: 'refuse'; order: CarrierOrder }
  | { kind: 'override'; edit: Edit; verdict: Verdict }
  | { kind: 'otherRide'; requisition: string; name: string }
  | { kind: 'proposal' };

/** A driver may well come this many minutes before the planned time. */
const EARLY_PICKUP = 30;

/** Changes the day on screen, one change after another. Each is saved, and the day loaded again, before the next. */
export class DayEditor {
  dialog = $state.raw<DayDialog | null>(null);
  /** What came of the last edit: that it was saved, or why it was not. */
  outcome = $state.raw<{ saved: string } | { refused: Verdict } | null>(null);
  isSavingOrders = $state(false);
  readonly task = new Task();
  private last = Promise.resolve();

  constructor(
    private readonly shown: () => DayView,
    private readonly reload: () => Promise<void>,
  ) {}

  get view(): DayView {
    return this.shown();
  }

  get seen(): { date: string; revision: string } {
    return { date: this.view.date, revision: this.view.revision };
  }

  get isOpen(): boolean {
    return planning.running?.date !== this.view.date;
  }

  /** Throws, for a dialog to show the error in its own place. */
  async change(action: () => Promise<unknown>): Promise<void> {
    this.outcome = null;
    try {
      await action();
    } finally {
      await this.reload();
    }
  }

  run(action: () => Promise<unknown>): Promise<void> {
    return (this.last = this.last.then(() => this.task.run(() => this.change(action))));
  }

  /** Waits for the change in hand, or the dialog would ask about a day that has already moved on. */
  async open(dialog: DayDialog): Promise<void> {
    await this.last;
    this.dialog = dialog;
  }

  targets(subject: Subject): Promise<Target[]> {
    return json(api.edits.targets.$post({ json: { ...this.seen, subject } }));
  }

  verdict(edit: Edit): Promise<Verdict> {
    return json(api.edits.verdict.$post({ json: { ...this.seen, edit } }));
  }

  /** Makes the edit if it is legal, asks for a reason if it needs one, and otherwise says what forbids it. */
  async attempt(edit: Edit): Promise<void> {
    // It names what is on screen, which the change in hand is about to replace.
    if (this.task.busy) return;
    await this.run(async () => {
      const verdict = await this.verdict(edit);
      if (verdict.answer === 'fine') await this.save(edit, verdict, '');
      else if (verdict.answer === 'refused') this.outcome = { refused: verdict };
      else this.dialog = { kind: 'override', edit, verdict };
    });
  }

  async save(edit: Edit, { costChange }: Verdict, reason: string): Promise<void> {
    await api.edits.$post({ json: { ...this.seen, edit, reason } });
    if (edit.kind !== 'lock')
      this.outcome = {
        saved: t('edit.done', { step: t(`step.${edit.kind}`), change: session.words.change(costChange) }),
      };
  }

  undoOrRedo(side: Side): Promise<void> {
    return this.run(() => api.edits['undo-or-redo'].$post({ json: { ...this.seen, side } }));
  }

  async mark(marks: Mark[]): Promise<void> {
    const { seen, view } = this;
    if (this.task.busy || !(await this.mayMark(marks))) return;
    await this.run(() => api.changes.marks.$post({ json: { ...seen, marks } }));
    // The patient has just vanished from the screen.
    const { plan } = view;
    if (plan && (this.view.plan?.day.requests.length ?? 0) < plan.day.requests.length) {
      const { name } = plan.patients[requestWithLeg(plan.day, marks[0].leg).id];
      this.outcome = { saved: t('status.wasWithdrawn', { name }) };
    }
  }

  /** A mark on a ride yet to come is more likely a slip, and would hide whatever then goes wrong with that ride. */
  private async mayMark(marks: Mark[]): Promise<boolean> {
    const { date, log, plan } = this.view;
    const marked = marks.flatMap(({ leg, status }) => (isMadeOrMissed(status) ? leg : []));
    const pickups = (plan?.services ?? []).flatMap(({ rides }) =>
      rides.flatMap(({ leg, pickup }) => (marked.includes(leg) ? pickup : [])),
    );
    const latest = Math.max(...pickups);
    if (latest <= minutesInto(date, nowByWallClock()) + EARLY_PICKUP) return true;
    const action = t('status.early.action');
    if (date <= today())
      return questions.ask({
        title: t('status.notYet.title'),
        text: t('status.notYet', { time: wallClock(latest) }),
        action,
      });
    const text = t('status.early', { date: session.words.shortDate(date) });
    return (
      Object.values(log.rides).some(isMadeOrMissed) ||
      questions.ask({ title: t('status.early.title'), text, action })
    );
  }

  /** Takes a cancellation back, and goes on to the trip's place in the plan. */
  async putBack(requisition: string): Promise<void> {
    await this.run(() => api.changes['put-back'].$post({ json: { ...this.seen, requisition } }));
    if (!this.task.error && isUnusable(this.view.outdatedBy)) this.dialog = { kind: 'proposal' };
  }

  /** Those of the carriers named, or else all that are due. */
  async saveOrders(carriers?: string[]): Promise<void> {
    if (this.isSavingOrders) return;
    this.isSavingOrders = true;
    await this.run(async () => {
      const { seen } = this;
      const response = await api.orders.send.$post({
        json: { ...seen, carriers, language: session.words.language },
      });
      saveFile(await response.blob(), `${t('order.file.all')}-${seen.date}.zip`);
      this.outcome = { saved: t('order.saved') };
    });
    this.isSavingOrders = false;
  }

  /** Records a carrier's refusal, and goes on to the next best offer. It throws, as `change` does. */
  async refuse(services: number[], seen = this.seen): Promise<void> {
    await this.change(() => api.orders.refuse.$post({ json: { ...seen, services } }));
    this.dialog = { kind: 'proposal' };
  }

  /** Changes the setup, so the whole session is loaded again. */
  setOutOfService(vehicle: string, isOut: boolean): Promise<void> {
    return this.run(async () => {
      await api.setup['out-of-service'].$put({ json: { date: this.view.date, vehicle, isOut } });
      await session.refresh();
    });
  }
}

export const [getEditor, provideEditor] = createContext<DayEditor>();
