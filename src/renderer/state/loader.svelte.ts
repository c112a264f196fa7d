import { untrack } from 'svelte';
import { session } from './session.svelte';
import { Task } from './task.svelte';

/**
 * Keeps a value loaded for as long as the component that made it lives. `prepare` reads what the value depends on
 * and gives the request. Changes that arrive during a load become one more load, never a queue.
 */
export class Loader<Value> {
  value = $state.raw<Value | null>(null);
  readonly task = new Task();
  private request: (() => Promise<Value>) | null = null;
  private loading: Promise<void> | null = null;
  private isStale = false;

  constructor(prepare: () => () => Promise<Value>) {
    $effect(() => {
      void session.revision;
      this.request = prepare();
      untrack(() => void this.load());
    });
  }

  /** Resolves once the value is as new as this call. */
  readonly load = (): Promise<void> => {
    this.isStale = true;
    return (this.loading ??= this.loadUntilFresh());
  };

  /** For the clock: it shows no wait and no error, and leaves a value that is still the same alone. */
  async renew(): Promise<void> {
    const { request, value } = this;
    const fresh = this.loading ? null : await request?.().catch(() => null);
    const isOvertaken = this.loading || request !== this.request || value !== this.value;
    if (fresh && !isOvertaken && JSON.stringify(fresh) !== JSON.stringify(value)) this.value = fresh;
  }

  private async loadUntilFresh(): Promise<void> {
    while (this.isStale) {
      this.isStale = false;
      await this.task.run(async () => (this.value = (await this.request?.()) ?? null));
    }
    this.loading = null;
  }
}
