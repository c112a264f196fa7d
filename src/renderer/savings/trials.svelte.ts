import { SvelteMap } from 'svelte/reactivity';
import type { IsoDate } from '../../shared/basics/units';
import { type Scenario, totalOfTrials, type Trial } from '../../shared/savings/scenario';
import { api, json } from '../state/backend';
import { session } from '../state/session.svelte';
import { Task } from '../state/task.svelte';

export const AS_NOW: Scenario = {};

/** Runs scenarios a day at a time, and remembers what each came to for as long as the screen is open. */
export class Trials {
  span = $state<'day' | 'week'>('day');
  seconds = $state(5);
  /** The user's own, in the order of asking. */
  compared = $state.raw<Scenario[]>([]);
  progress = $state.raw<{ done: number; of: number } | null>(null);
  readonly task = new Task();
  private readonly results = new SvelteMap<string, Trial>();
  private isStopped = false;

  /** Null until every one of the dates has been run. */
  resultOf(dates: readonly IsoDate[], scenario: Scenario): Trial | null {
    const found = dates.flatMap((date) => this.results.get(this.keyOf(date, scenario)) ?? []);
    return found.length > 0 && found.length === dates.length ? totalOfTrials(found) : null;
  }

  async run(dates: readonly IsoDate[], scenarios: readonly Scenario[]): Promise<void> {
    const waiting = [AS_NOW, ...scenarios].flatMap((scenario) => dates.map((date) => ({ date, scenario })));
    this.isStopped = false;
    await this.task.run(async () => {
      for (const [done, { date, scenario }] of waiting.entries()) {
        const key = this.keyOf(date, scenario);
        if (this.isStopped || this.results.has(key)) continue;
        this.progress = { done, of: waiting.length };
        const { trial } = await json(
          api.savings.trial.$post({ json: { date, scenario, seconds: this.seconds } }),
        );
        if (trial) this.results.set(key, trial);
      }
    });
    this.progress = null;
  }

  stop(): void {
    this.isStopped = true;
    if (this.task.busy) void api.savings.trial.$delete().catch(() => undefined);
  }

  private keyOf(date: IsoDate, scenario: Scenario): string {
    return JSON.stringify([date, scenario, this.seconds, session.facts?.changes]);
  }
}
