import type { PlanningRun } from '../../main/features/plans/planner';
import type { IsoDate } from '../../shared/basics/units';
import type { Message } from '../../shared/messages';
import { reasonOf, Refusal } from '../../shared/messages/refusal';
import { api, json, jsonLines } from './backend';
import { session } from './session.svelte';

/** The search for a plan, which goes on in the main process whatever screen is showing. */
class PlanningState {
  running = $state.raw<PlanningRun | null>(null);
  failure = $state.raw<{ date: IsoDate; reason: Message } | null>(null);
  /** Goes up whenever a stored plan may have changed. */
  revision = $state(0);
  private queue: IsoDate[] = [];

  /** One day after another, each for the time that the user prefers. */
  async start(...dates: IsoDate[]): Promise<void> {
    this.failure = null;
    this.queue = dates;
    for (let date; !this.failure && (date = this.queue.shift());) {
      const seconds = session.facts?.searchSeconds ?? 1;
      await this.follow(await json(api.planning.$post({ json: { date, seconds } })));
    }
  }

  async stop(): Promise<void> {
    this.queue = [];
    await api.planning.$delete();
  }

  async follow(planning: PlanningRun): Promise<void> {
    this.running = planning;
    try {
      for await (const { outcome, plansSaved } of jsonLines<PlanningRun>(
        await api.planning.progress.$get(),
      )) {
        if (plansSaved > 0) this.revision++;
        if (outcome?.ended === 'failed') throw new Refusal(outcome.reason.key, outcome.reason.values);
      }
    } catch (error) {
      this.failure = { date: planning.date, reason: reasonOf(error) };
    }
    this.running = null;
    await session.refresh();
  }
}

export const planning = new PlanningState();
