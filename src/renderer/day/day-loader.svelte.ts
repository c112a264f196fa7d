import type { DayView } from '../../main/planning/day-view';
import type { IsoDate } from '../../shared/units';
import { api, json } from '../backend';
import { Task } from '../state/task.svelte';

/** Loads a day again on request. Requests that arrive during a load become one more load, never a queue. */
export class DayLoader {
  view = $state.raw<DayView | null>(null);
  readonly task = new Task();
  private isLoading = false;
  private isStale = false;

  constructor(private readonly date: IsoDate) {}

  async load(): Promise<void> {
    this.isStale = true;
    if (this.isLoading) return;
    this.isLoading = true;
    while (this.isStale) {
      this.isStale = false;
      await this.task.run(
        async () => (this.view = await json(api.days[':date'].$get({ param: { date: this.date } }))),
      );
    }
    this.isLoading = false;
  }
}
